package mixplan.plant.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import mixplan.problem.Field;
import mixplan.problem.Formula.Measure;
import mixplan.problem.NoResult;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Derived;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShelfLifeTest {

    private static final int MOST = 4;

    private static SmallWorks kefir(int life) {
        return new SmallWorks(4, "Kefir")
                .with(0, Field.SHELF_LIFE, life)
                .earning(Measure.SOLD, 7)
                .earning(Measure.MADE, -3);
    }

    @ParameterizedTest
    @CsvSource({"0, 840", "1, 1080", "2, 1320", "3, 1360", "4, 1360"})
    void stockForAPeakCanBeBuiltOnlyWithinTheShelfLife(int life, double profit) throws NoResult {
        SmallWorks plant = kefir(life).with(0, Field.DEMAND, 50, 50, 50, 200).with(0, Field.MAX, 160, 60, 60, 60);

        assertThat(plant.solve().profit()).isCloseTo(profit, within(1e-6));
    }

    @Test
    void theOpeningStockIsThrownAwayWhenItExpiresAndNoSooner() throws NoResult {
        SmallWorks.Best best = kefir(2).with(0, Field.OPENING_STOCK, 100)
                .with(0, Field.DEMAND, 10)
                .solve();

        assertThat(best.of(Role.STOCK, 0)).containsExactly(90, 80, 0, 0);
        assertThat(best.of(Role.WASTE, 0)).containsExactly(0, 0, 70, 0);
        assertThat(best.of(Role.MADE, 0)).containsExactly(0, 0, 0, 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 365})
    void whatDoesNotFitTheStoreIsThrownAwayHoweverLongItKeeps(int life) throws NoResult {
        SmallWorks.Best best = kefir(life)
                .with(0, Field.OPENING_STOCK, 100)
                .with(0, Field.MAX_STOCK, 50)
                .with(0, Field.DEMAND, 30)
                .solve();

        assertThat(best.of(Role.WASTE, 0)).containsExactly(20, 0, 0, 0);
    }

    @Test
    void whatIsGivenOffArrivesAndCanBeKept() throws NoResult {
        SmallWorks.Best best = new SmallWorks(3, "Cheese", "Whey")
                .using(0, -5, 1)
                .with(0, Field.ORDERS, 2, 0, 0)
                .with(0, Field.MAX, 2, 0, 0)
                .with(1, Field.MAX, 0)
                .with(1, Field.SHELF_LIFE, 1)
                .with(1, Field.DEMAND, 3)
                .earning(Measure.SOLD, 0, 1)
                .solve();

        assertThat(best.of(Role.SOLD, 1)).containsExactly(3, 3, 0);
        assertThat(best.of(Role.WASTE, 1)).containsExactly(0, 4, 0);
    }

    @Test
    void aRoundedBlendThrowsAwayJustWhatHasExpired() {
        Problem problem = kefir(1).with(0, Field.DEMAND, 10).problem();
        Ledger ledger = new Ledger(problem);
        double[] decided = new double[problem.program().size()];
        decided[ledger.index(Role.MADE, 0, 0)] = 25;
        decided[ledger.index(Role.SOLD, 0, 1)] = 10;
        decided[ledger.index(Role.WASTE, 0, 0)] = 2.5;

        Plan plan = Derived.all(problem.program(), decided);

        assertThat(problem.allows(plan)).isTrue();
        assertThat(new SmallWorks.Best(0, ledger, plan).of(Role.WASTE, 0)).containsExactly(0, 15, 0, 0);
    }

    @Test
    void aConflictNamesTheShelfLife() {
        SmallWorks plant = kefir(1).with(0, Field.MAX, 50, 0, 0, 0).with(0, Field.ORDERS, 0, 0, 10, 0);

        assertThat(catchThrowableOfType(NoResult.class, plant::solve).getMessage())
                .contains("Shelf life of Kefir (W2)", "clear Shelf life of Kefir (W2)");
    }

    @Test
    void aShelfLifeOfNothingIsDoubted() {
        assertThat(kefir(0).findings()).containsExactly("plant.noShelfLife");
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 60));
    }

    /** The listing keeps each arrival apart, as a storekeeper would, and ships the oldest first. */
    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithAListingOfAllPlans(int seed) throws NoResult {
        Random random = new Random(31L * seed + 5);
        Shop shop = new Shop(
                random.nextInt(3),
                random.nextInt(2),
                random.nextBoolean() ? 0.5 : 1,
                random.nextInt(6),
                1 + random.nextInt(MOST),
                random.nextInt(9),
                random.ints(4, 0, 3).asDoubleStream().toArray());
        SmallWorks plant = kefir(shop.life())
                .with(0, Field.LEAD_TIME, shop.leadTime())
                .with(0, Field.YIELD, shop.good())
                .with(0, Field.OPENING_STOCK, shop.opening())
                .with(0, Field.MIN_LOT, shop.lot())
                .with(0, Field.MAX, MOST)
                .with(0, Field.DEMAND, shop.demand())
                .earning(Measure.SOLD, 8)
                .earning(Measure.SETUPS, -shop.setup())
                .earning(Measure.WASTE, -1);

        assertThat(plant.solve().profit())
                .isCloseTo(shop.best(0, new double[] {shop.opening(), 0, 0, 0}), within(1e-6));
    }

    private record Shop(int life, int leadTime, double good, int opening, int lot, int setup, double[] demand) {

        /** @param shelves by period of arrival, what is left of it */
        double best(int t, double[] shelves) {
            double best = t == demand.length ? 0 : Double.NEGATIVE_INFINITY;
            for (int made = 0;
                    t < demand.length && made <= (t + leadTime < demand.length ? MOST : 0);
                    made = Math.max(made + 1, lot)) {
                for (int sold = 0; sold <= demand[t]; sold++) {
                    double[] left = shelves.clone();
                    left[Math.min(demand.length - 1, t + leadTime)] += good * made;
                    if (ship(left, t, sold)) {
                        double waste = t < life ? 0 : left[t - life];
                        left[Math.max(0, t - life)] -= waste;
                        best = Math.max(
                                best, 15 * sold - 3 * made - (made > 0 ? setup : 0) - waste + best(t + 1, left));
                    }
                }
            }
            return best;
        }

        private static boolean ship(double[] shelves, int t, double sold) {
            double lacking = sold;
            for (int arrived = 0; arrived <= t; arrived++) {
                double taken = Math.min(lacking, shelves[arrived]);
                shelves[arrived] -= taken;
                lacking -= taken;
            }
            return lacking == 0;
        }
    }
}
