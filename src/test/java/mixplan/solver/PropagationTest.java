package mixplan.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import mixplan.solver.internal.structure.Restriction;
import org.junit.jupiter.api.Test;

class PropagationTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int WIDTH = 6;
    private static final int MOST = 200;

    /** Each row holds at the point in exact decimals. Fixing the whole columns leaves their rounding in the sides. */
    @Test
    void noPointThatKeepsTheRowsExactlyIsCutOff() {
        SplittableRandom random = new SplittableRandom(1);
        int drawnIn = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] point = random.ints(WIDTH, 0, MOST).asDoubleStream().toArray();
            boolean[] whole = {true, true, true, false, false, false};
            double[] lower = {point[0], point[1], point[2], 0, 0, 0};
            double[] upper = {point[0], point[1], point[2], MOST, MOST, MOST};
            List<Row> rows = new ArrayList<>();
            for (int size = 4; size <= WIDTH; size++) {
                rows.add(equalityAt(point, size, random));
            }
            Model part = Restriction.of(new Model(rows, lower, upper, whole), lower, upper)
                    .part();
            double[] from = part.lower().clone();
            double[] to = part.upper().clone();

            assertThat(Propagation.tighten(part, from, to))
                    .as("trial %d", trial)
                    .isTrue();

            for (int j = 0; j < part.width(); j++) {
                assertThat(point[3 + j]).as("trial %d", trial).isBetween(from[j] - 1e-11, to[j] + 1e-11);
                drawnIn += to[j] - from[j] < 1 ? 1 : 0;
            }
        }
        assertThat(drawnIn).isGreaterThan(3000);
    }

    @Test
    void aBoundThatLosesNoDigitsStaysAsItIs() {
        double[] lower = {0, 0};
        double[] upper = {NONE, NONE};
        Model model = new Model(List.of(Row.of("r", new double[] {4, 3}, -NONE, 10)), lower, upper, new boolean[2]);

        assertThat(Propagation.tightenLoosely(model, lower, upper)).isTrue();

        assertThat(upper).containsExactly(2.5, 10.0 / 3);
    }

    @Test
    void aPaddedBoundLeavesItToTheRowToBind() {
        double[] lower = {1000, 0};
        double[] upper = {1000, 50};
        Model model = new Model(
                List.of(Row.of("r", new double[] {1000.1, 0.4}, -NONE, 1_000_101)), lower, upper, new boolean[2]);

        assertThat(Propagation.tightenLoosely(model, lower, upper)).isTrue();

        assertThat(upper).containsExactly(1000, 3);
    }

    /** Opening stock + made - sold - closing stock = 0, as in a plan over periods. */
    @Test
    void aBalanceOfWholeFiguresFixesItsStockExactly() {
        double[] lower = {5000, 4993, 0};
        double[] upper = {5000, 4993, NONE};
        Row balance = Row.of("balance", new double[] {1, -1, -1}, -40, -40).withNoise(4e-13);
        Model model = new Model(List.of(balance), lower, upper, new boolean[] {true, true, false});

        assertThat(Propagation.tightenLoosely(model, lower, upper)).isTrue();

        assertThat(new double[] {lower[2], upper[2]}).containsExactly(47, 47);
    }

    private static Row equalityAt(double[] point, int size, SplittableRandom random) {
        BigDecimal sum = BigDecimal.ZERO;
        double[] values = new double[size];
        for (int j = 0; j < size; j++) {
            BigDecimal value = new BigDecimal(Math.pow(10, random.nextDouble(-3, 6))).round(new MathContext(4));
            values[j] = value.doubleValue();
            sum = sum.add(value.multiply(BigDecimal.valueOf(point[j])));
        }
        return Row.of("row " + size, Arrays.copyOf(values, WIDTH), sum.doubleValue(), sum.doubleValue());
    }
}
