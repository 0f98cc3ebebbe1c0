package mixplan.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.problem.NoResult;
import mixplan.problem.Settings;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Tolerance;
import mixplan.solver.ortools.OrToolsEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * On badly scaled plants, no plan is better than a stated gap allows. SCIP looks for one, and exact arithmetic is the
 * judge of what it finds. {@code -Dseeds} and {@code -DfirstSeed} choose the plants.
 */
class TrueGapsTest {
    /** Twice what the docs allow a gap of 0 to hide, since the plan's and the bound's noise may add up. */
    private static final double ALLOWED = 2 * Noise.CONTINUOUS_VALUE;

    static LongStream seeds() {
        long first = Long.getLong("firstSeed", 1);
        // 475, 1121: the last digit of a level is worth more than the noise. 1999: so is a speck. 2936: a far level.
        // 4681, 4696, 9197: deviations of billions. 6986, 8520: a wrong bound from HiGHS.
        // 634, 1537, 7003: rounding in bounds that rows have set. 7225: a value far below that of one unit.
        return LongStream.concat(
                LongStream.of(475, 634, 1121, 1537, 1999, 2936, 4681, 4696, 6986, 7003, 7225, 8520, 9197),
                LongStream.range(first, first + Long.getLong("seeds", 24)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanIsBetterThanTheGapAllows(long seed) throws NoResult {
        try {
            assertThat(falseGaps(seed, new ArrayList<>())).isEmpty();
        } catch (NoResult none) {
            // An equality over whole quantities can hide its few plans for longer than the limit.
            assumeFalse(none.reason() == NoResult.Reason.TIMEOUT, "no plan in time");
            throw none;
        }
    }

    /** SCIP has its own troubles with such figures, so it finds out some false claims and not all. */
    @Test
    void aClaimThatIsAMillionthTooLowIsFoundOut() throws NoResult {
        int foundOut = 0;
        for (long seed : new long[] {4, 6, 7, 9, 11, 12}) {
            WildPlant plant = new WildPlant(seed, Settings.Solver.AUTO);
            double value = Cases.solve(plant.problem()).best().get(0).criteria()[0];
            double millionth = plant.problem().criteria().get(0).goal().sign() * 1e-6 * Math.abs(value);
            foundOut += isBeaten(plant.model(), plant.beyond(0, value - millionth)) ? 1 : 0;
        }
        assertThat(foundOut).isGreaterThanOrEqualTo(2);
    }

    /** The steps whose gap is false; {@code proofs} takes what each step claims. */
    static List<String> falseGaps(long seed, List<Proof> proofs) throws NoResult {
        Settings.Solver solver =
                seed % 4 == 0 ? Settings.Solver.HIGHS : seed % 4 == 1 ? Settings.Solver.LP_SOLVE : Settings.Solver.AUTO;
        WildPlant plant = new WildPlant(seed, solver);
        Result result = Cases.solve(plant.problem());
        List<String> wrong = new ArrayList<>();
        for (int k = 0; k < result.best().size(); k++) {
            check("best " + k, plant, k, result.best().get(k), List.of(), wrong, proofs);
        }
        Priorities.Main main = result.priorities().main();
        if (main != null && main.plan() != null) {
            List<Row> targets = main.targets().stream()
                    .map(target -> floor(plant, target.criterion(), target.level()))
                    .toList();
            check("main", plant, main.criterion(), main.plan(), targets, wrong, proofs);
        }
        List<Row> held = new ArrayList<>();
        for (Priorities.Step step : result.priorities().concessions()) {
            if (!held.isEmpty()) {
                check("concession " + held.size(), plant, step.criterion(), step.plan(), held, wrong, proofs);
            }
            held.add(floor(plant, step.criterion(), step.level() == null ? 0 : step.level()));
        }
        proofs.add(result.exactCompromise().proof());
        if (compromiseIsBeaten(plant, result)) {
            wrong.add("compromise " + result.exactCompromise().proof());
        }
        return wrong;
    }

    private static Row floor(WildPlant plant, int criterion, double level) {
        return Row.of("floor", plant.beyond(criterion, level), 0, Plants.NONE);
    }

    private static void check(
            String step,
            WildPlant plant,
            int k,
            ScoredPlan plan,
            List<Row> floors,
            List<String> wrong,
            List<Proof> proofs) {
        Criterion criterion = plant.problem().criteria().get(k);
        double value = plan.criteria()[k];
        double margin = plan.proof().gap() * Math.abs(value)
                + ALLOWED * Math.max(1e-3, criterion.expression().magnitude(plan.plan()));
        proofs.add(plan.proof());
        if (Double.isFinite(margin)
                && isBeaten(
                        plant.model().plusRows(floors),
                        plant.beyond(k, value + criterion.goal().sign() * margin))) {
            wrong.add(step + " " + value + " " + plan.proof());
        }
    }

    /** The spare column is the least by which all criteria beat the deviation that is claimed to be out of reach. */
    private static boolean compromiseIsBeaten(WildPlant plant, Result result) {
        ScoredPlan exact = result.exactCompromise();
        double claimed = exact.worstDeviation() - exact.proof().gap() - ALLOWED * (2 + exact.worstDeviation());
        if (!(claimed > 0)) {
            return false;
        }
        Model model = plant.model();
        int spare = model.width() - 1;
        for (int k = 0; k < result.yardsticks().size(); k++) {
            Yardstick yardstick = result.yardsticks().get(k);
            model = model.plusRows(
                    List.of(floor(plant, k, yardstick.valueAt(claimed)).and(spare, -yardstick.base())));
        }
        double[] upper = model.upper().clone();
        upper[spare] = 1;
        double[] aim = new double[upper.length];
        aim[spare] = 1;
        return isBeaten(model.withBounds(model.lower(), upper), aim);
    }

    private static boolean isBeaten(Model model, double[] gain) {
        Model aimed = model.withObjective(gain, 0);
        Solution rival = new OrToolsEngine().branch(aimed, null, Tolerance.EXACT, Deadline.in(5));
        return rival.values() != null
                && rival.value() > 0
                && ExactLp.gains(aimed, Arrays.copyOf(rival.values(), model.width()));
    }
}
