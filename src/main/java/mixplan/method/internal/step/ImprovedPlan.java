package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Proof;
import mixplan.method.Scenario;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Floor;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Criterion;
import mixplan.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Step 8: the tie-break's choice among the plans that are no worse than a scenario's on any criterion. */
final class ImprovedPlan {
    /** A gain counts from this many times the noise, since each floor that is held may give that much away. */
    private static final int FLOORS = 5;

    private ImprovedPlan() {}

    /** Empty unless it is better on some criterion by more than the gap. */
    static Optional<ScoredPlan> of(Optimiser optimiser, Scenario scenario) {
        Problem problem = optimiser.problem();
        ScoredPlan plan = scenario.plan();
        // A proven optimum has had its ties broken already.
        if (plan.proof().kind() == Proof.Kind.OPTIMAL || problem.criteria().size() == 1) {
            return Optional.empty();
        }
        List<Floor> floors = new ArrayList<>();
        for (int k = 0; k < plan.criteria().length; k++) {
            double value = plan.criteria()[k];
            floors.add(
                    Double.isNaN(value)
                            ? Floor.atDeviation(k, scenario.yardsticks().get(k), plan.deviations()[k])
                            : new Floor(k, value));
        }
        int first = IntStream.range(0, floors.size())
                .filter(k -> !Double.isNaN(plan.criteria()[k]))
                .findFirst()
                .orElse(0);
        Task task = Task.best(first).holding(floors);
        Found found = TieBreak.solve(optimiser, task, problem.settings().gap() == 0 ? Need.ROUND : Need.LIGHT);
        if (!found.settled() && isBetter(optimiser, found.point(), plan)) {
            found = TieBreak.solve(optimiser, task, Need.ROUND);
        }
        Point point = found.point();
        return point != null && isBetter(optimiser, point, plan)
                ? Optional.of(point.scored(problem, scenario.yardsticks(), found.proof()))
                : Optional.empty();
    }

    private static boolean isBetter(Optimiser optimiser, @Nullable Point point, ScoredPlan plan) {
        Problem problem = optimiser.problem();
        double noise = optimiser.models().formulation().model().hasFree(false)
                ? FLOORS * Noise.CONTINUOUS_VALUE
                : Noise.WHOLE_VALUE;
        return point != null
                && IntStream.range(0, plan.criteria().length).anyMatch(k -> {
                    Criterion criterion = problem.criteria().get(k);
                    double gain = criterion.goal().sign() * (point.values()[k] - plan.criteria()[k]);
                    return gain
                            > problem.settings().gap() * Math.abs(plan.criteria()[k])
                                    + noise * criterion.expression().magnitude(plan.plan());
                });
    }
}
