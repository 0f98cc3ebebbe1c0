package mixplan.method.internal.model;

import java.util.Arrays;
import java.util.List;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.Yardstick;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.Role;

/**
 * A feasible plan with its criteria's values.
 *
 * @param values NaN for a ratio whose denominator is 0
 *
 */
public record Point(Plan plan, double[] values) {
    public static Point of(Problem problem, Plan plan) {
        return new Point(
                plan,
                problem.criteria().stream()
                        .mapToDouble(criterion -> criterion.expression().at(plan))
                        .toArray());
    }

    public static Point of(ScoredPlan scored) {
        return new Point(scored.plan(), scored.criteria());
    }

    /** The one way to a plan that users see, and so the last check against the input. */
    public ScoredPlan scored(Problem problem, List<Yardstick> yardsticks, Proof proof) {
        if (!problem.allows(plan)) {
            throw new IllegalStateException("A plan that breaks a limit was about to be shown");
        }
        double[] deviations = new double[values.length];
        Arrays.setAll(deviations, k -> yardsticks.get(k).deviation(values[k]));
        List<Limit> limits = problem.program().limits(Role.RESOURCE);
        double[] uses = new double
                [limits.stream()
                        .mapToInt(limit -> limit.origin().item().index() + 1)
                        .max()
                        .orElse(0)];
        limits.stream()
                .filter(limit -> !limit.isOnHand())
                .forEach(limit ->
                        uses[limit.origin().item().index()] += limit.term().at(plan));
        boolean doubted = proof.kind() == Proof.Kind.OPTIMAL && !problem.hasProvenAims();
        return new ScoredPlan(
                plan, uses, values, deviations, doubted ? new Proof(Proof.Kind.STOPPED, proof.gap()) : proof);
    }
}
