package mixplan.plant.internal.feature;

import static org.assertj.core.api.Assertions.assertThat;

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

class YieldTest {

    private static SmallWorks tiles(int periods) {
        return new SmallWorks(periods, "Tile", "Clay")
                .using(0, 2, 1)
                .earning(Measure.SOLD, 10)
                .earning(Measure.MADE, -3, -1);
    }

    @ParameterizedTest
    @CsvSource({"YIELD, 0.8", "LOSS, 0.2"})
    void componentsCountForAllThatIsMadeAndOnlyTheGoodPartIsSold(Field field, double share) throws NoResult {
        SmallWorks.Best best =
                tiles(0).with(0, field, share).with(0, Field.DEMAND, 80).solve();

        assertThat(best.of(Role.MADE, 0)).containsExactly(100);
        assertThat(best.of(Role.MADE, 1)).containsExactly(200);
        assertThat(best.profit()).isEqualTo(800 - 300 - 200);
    }

    @Test
    void aFractionOfAGoodUnitIsDroppedAndForcesNoMultiple() throws NoResult {
        SmallWorks.Best best =
                tiles(0).with(0, Field.YIELD, 0.95).with(0, Field.ORDERS, 10).solve();

        assertThat(best.of(Role.MADE, 0)).containsExactly(11);
        assertThat(best.of(Role.GOOD, 0)).containsExactly(10.45);
        assertThat(best.of(Role.SOLD, 0)).containsExactly(10);
    }

    @Test
    void overPeriodsTheFractionIsKeptUnlessNoStockIsAllowed() throws NoResult {
        SmallWorks.Best best = tiles(2).with(0, Field.YIELD, 0.95)
                .with(0, Field.ORDERS, 10)
                .with(0, Field.MAX_STOCK, 0, 5)
                .solve();

        assertThat(best.of(Role.MADE, 0)).containsExactly(11, 11);
        assertThat(best.of(Role.STOCK, 0)).containsExactly(0, 0.45);
    }

    @Test
    void aRoundedBlendMakesEnough() {
        Problem problem =
                tiles(0).with(0, Field.YIELD, 0.9).with(0, Field.DEMAND, 50).problem();
        Ledger ledger = new Ledger(problem);
        double[] decided = new double[problem.program().size()];
        decided[ledger.index(Role.SOLD, 0, 0)] = 10;

        Plan plan = Derived.all(problem.program(), decided);

        assertThat(problem.allows(plan)).isTrue();
        assertThat(ledger.made(plan)).containsExactly(12, 24);
    }

    @Test
    void theShareIsThatOfThePeriodOfMaking() throws NoResult {
        SmallWorks.Best best = tiles(3).with(0, Field.YIELD, 0.75, 0.5, 1)
                .with(0, Field.LEAD_TIME, 1)
                .with(0, Field.ORDERS, 0, 0, 30)
                .solve();

        assertThat(best.of(Role.MADE, 0)).containsExactly(40, 0, 0);
        assertThat(best.of(Role.STOCK, 0)).containsExactly(0, 30, 0);
    }

    @Test
    void oneLotWithNoMaxCoversTheRejectsToo() throws NoResult {
        SmallWorks.Best best = tiles(3).with(0, Field.YIELD, 0.6)
                .with(0, Field.DEMAND, 300)
                .earning(Measure.SETUPS, -500)
                .solve();

        assertThat(best.of(Role.MADE, 0)).containsExactly(1500, 0, 0);
    }

    @Test
    void aYieldAndALossMustAgreeAndLeaveSomething() {
        assertThat(tiles(0).with(0, Field.YIELD, 0.9).with(0, Field.LOSS, 0.1).findings())
                .isEmpty();
        assertThat(tiles(0).with(0, Field.YIELD, 0.9).with(0, Field.LOSS, 0.2).findings())
                .containsExactly("plant.yieldAndLoss");
        assertThat(tiles(2).with(0, Field.LOSS, 1).findings()).containsExactly("plant.nothingGood");
        assertThat(tiles(0).with(0, Field.YIELD, 0.045).findings()).containsExactly("plant.lowYield");
    }
}
