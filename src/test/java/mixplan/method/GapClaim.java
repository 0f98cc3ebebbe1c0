package mixplan.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Criterion;
import mixplan.solver.Deadline;
import mixplan.solver.Engine;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.highs.HighsEngine;
import mixplan.solver.ortools.OrToolsEngine;

/** What a stated gap claims of a {@link WildPlant}: that no point of this model is worth more than 0. */
record GapClaim(String step, Model model) {
    /** Twice what the docs allow a gap of 0 to hide, since the plan's and the bound's noise may add up. */
    private static final double ALLOWED = 2 * Noise.CONTINUOUS_VALUE;

    private static final double SECONDS = 5;

    /** A claim is untried where the search for a better plan has failed. */
    enum Verdict {
        UNTRIED,
        STANDS,
        FALSE
    }

    /** The claims of every step that states a gap. */
    static List<GapClaim> allOf(WildPlant plant, Result result) {
        List<GapClaim> claims = new ArrayList<>();
        for (int k = 0; k < result.best().size(); k++) {
            claims.addAll(ofPlan("best " + k, plant, k, result.best().get(k), List.of()));
        }
        Priorities.Main main = result.priorities().main();
        if (main != null && main.plan() != null) {
            List<Row> targets = main.targets().stream()
                    .map(target -> floor(plant, target.criterion(), target.level()))
                    .toList();
            claims.addAll(ofPlan("main", plant, main.criterion(), main.plan(), targets));
        }
        List<Row> held = new ArrayList<>();
        for (Priorities.Step step : result.priorities().concessions()) {
            if (!held.isEmpty()) {
                claims.addAll(ofPlan("concession " + held.size(), plant, step.criterion(), step.plan(), held));
            }
            held.add(floor(plant, step.criterion(), step.level() == null ? 0 : step.level()));
        }
        ScoredPlan exact = result.exactCompromise();
        double deviation = exact.worstDeviation() - exact.proof().gap() - ALLOWED * (2 + exact.worstDeviation());
        if (deviation > 0) {
            claims.add(noDeviationBelow(deviation, plant, result));
        }
        return claims;
    }

    /** None where the plan's gap is unknown. */
    private static List<GapClaim> ofPlan(String step, WildPlant plant, int k, ScoredPlan plan, List<Row> floors) {
        Criterion criterion = plant.problem().criteria().get(k);
        double value = plan.criteria()[k];
        double margin = plan.proof().gap() * Math.abs(value)
                + ALLOWED * Math.max(1e-3, criterion.expression().magnitude(plan.plan()));
        return Double.isFinite(margin)
                ? List.of(noValueBeyond(step, plant, k, value + criterion.goal().sign() * margin, floors))
                : List.of();
    }

    static GapClaim noValueBeyond(String step, WildPlant plant, int k, double level, List<Row> floors) {
        return new GapClaim(
                step + " at " + level, plant.model().plusRows(floors).withObjective(plant.beyond(k, level), 0));
    }

    /** The spare column is the least by which all criteria beat the deviation. */
    static GapClaim noDeviationBelow(double deviation, WildPlant plant, Result result) {
        Model model = plant.model();
        int spare = model.width() - 1;
        for (int k = 0; k < result.yardsticks().size(); k++) {
            Yardstick yardstick = result.yardsticks().get(k);
            model = model.plusRows(
                    List.of(floor(plant, k, yardstick.valueAt(deviation)).and(spare, -yardstick.base())));
        }
        double[] upper = model.upper().clone();
        upper[spare] = 1;
        double[] aim = new double[upper.length];
        aim[spare] = 1;
        return new GapClaim(
                "compromise at " + deviation,
                model.withBounds(model.lower(), upper).withObjective(aim, 0));
    }

    private static Row floor(WildPlant plant, int criterion, double level) {
        return Row.of("floor", plant.beyond(criterion, level), 0, Plants.NONE);
    }

    /** SCIP looks for a better plan. It fails on some of these models, and then HiGHS looks. */
    Verdict verdict() {
        Verdict byScip = verdict(new OrToolsEngine());
        if (byScip != Verdict.UNTRIED) {
            return byScip;
        }
        try (HighsEngine highs = new HighsEngine(Deadline.in(SECONDS))) {
            return verdict(highs);
        }
    }

    /** Only the whole values of the engine's plan are used: its other figures, and their worth, may be off either way. */
    private Verdict verdict(Engine engine) {
        Solution found = engine.branch(model, null, Tolerance.EXACT, Deadline.in(SECONDS));
        if (found.values() == null) {
            return found.status() == Status.INFEASIBLE ? Verdict.STANDS : Verdict.UNTRIED;
        }
        return ExactLp.gains(model, Arrays.copyOf(found.values(), model.width())) ? Verdict.FALSE : Verdict.STANDS;
    }

    @Override
    public String toString() {
        return step;
    }
}
