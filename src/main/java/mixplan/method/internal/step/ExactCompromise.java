package mixplan.method.internal.step;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Proof;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;

/** Step 7: the feasible plan with the least true worst deviation over some criteria, among all plans. */
final class ExactCompromise {
    private ExactCompromise() {}

    static ScoredPlan of(Optimiser optimiser, BestPlans best, List<Integer> criteria) {
        if (criteria.size() == 1) {
            return best.plans().get(criteria.get(0));
        }
        Found found = TieBreak.solve(optimiser, Task.leastWorst(criteria, best.yardsticks()), Need.ROUND);
        Point point = found.point();
        if (point == null) {
            ScoredPlan nearest = best.plans().stream()
                    .min(Comparator.comparingDouble(plan -> plan.worstDeviation(criteria)))
                    .orElseThrow();
            return Point.of(nearest)
                    .scored(
                            optimiser.problem(),
                            best.yardsticks(),
                            new Proof(Proof.Kind.SOLVER_FAILED, Double.POSITIVE_INFINITY));
        }
        return point.scored(optimiser.problem(), best.yardsticks(), best.proof(found));
    }

    /**
     * Steps run side by side, so a search that left a gap may have missed a plan that another came upon. Its bound holds
     * for that plan too, which is that much nearer to it.
     */
    static ScoredPlan orBetter(
            Optimiser optimiser, BestPlans best, List<Integer> criteria, ScoredPlan own, List<ScoredPlan> others) {
        ScoredPlan least = Stream.concat(Stream.of(own), others.stream())
                .min(Comparator.comparingDouble(plan -> plan.worstDeviation(criteria)))
                .orElseThrow();
        double gain = own.worstDeviation(criteria) - least.worstDeviation(criteria);
        if (own.proof().gap() == 0 || gain <= Noise.SIMPLEX) {
            return own;
        }
        double gap = Math.max(0, own.proof().gap() - gain);
        Proof.Kind kind = gap <= optimiser.problem().settings().gap()
                ? Proof.Kind.OPTIMAL
                : own.proof().kind();
        return Point.of(least).scored(optimiser.problem(), best.yardsticks(), new Proof(kind, gap));
    }
}
