package mixplan.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mixplan.solver.internal.relaxation.CheckedLp;
import mixplan.solver.internal.structure.Substitution;
import mixplan.solver.lpsolve.LpSolveEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubstitutionTest {
    private static final int PERIODS = 12;

    /** For each period what is made, sold and left, of which the last is continuous. */
    private static Model seasons(Random random) {
        List<Row> rows = new ArrayList<>();
        double[] upper = new double[3 * PERIODS];
        double[] worth = new double[upper.length];
        boolean[] whole = new boolean[upper.length];
        for (int made = 0; made < upper.length; made += 3) {
            double[] balance = new double[upper.length];
            System.arraycopy(new double[] {1, -1, -1}, 0, balance, made, 3);
            if (made > 0) {
                balance[made - 1] = 1;
            }
            rows.add(Row.of("balance " + made, balance, 0, 0));
            rows.add(new Row("hours " + made, new int[] {made}, new double[] {3}, 0, 100 + random.nextInt(50), 0));
            System.arraycopy(new double[] {99, 10 + 2 * made, 500}, 0, upper, made, 3);
            System.arraycopy(new double[] {-4, 20 + random.nextInt(9), -1}, 0, worth, made, 3);
            Arrays.fill(whole, made, made + 2, true);
        }
        return new Model(rows, new double[upper.length], upper, whole).withObjective(worth, 7);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aStepCarriesTheBalancesAlongAndIsWorthTheSame(long seed) {
        Random random = new Random(seed * 104_729);
        Model model = seasons(random);
        Relaxed root =
                CheckedLp.solveOnce(Engines.only(new LpSolveEngine()), model.divisible(), null, Deadline.in(3600));
        Substitution substitution = Substitution.of(model, root);
        Model free = substitution.model();
        assertThat(free.rows()).noneMatch(row -> row.lower() == row.upper());

        double[] at = new double[model.width()];
        int taken = 0;
        for (int trial = 0; trial < 2000; trial++) {
            double[] next = at.clone();
            next[random.nextInt(next.length)] += random.nextInt(3) == 0 ? -1 : 1;
            next = free.nearest(next);
            double[] restored = substitution.restore(next);
            assertThat(model.value(restored)).isCloseTo(free.value(next), within(1e-9));
            assertThat(model.allows(restored)).isEqualTo(free.allows(next));
            if (free.allows(next) && !Arrays.equals(next, at)) {
                at = next;
                taken++;
            }
        }
        assertThat(taken).isGreaterThan(100);
    }
}
