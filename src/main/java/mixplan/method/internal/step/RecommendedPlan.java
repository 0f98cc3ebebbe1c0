package mixplan.method.internal.step;

import java.util.List;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Proof;
import mixplan.method.Recommendation;
import mixplan.method.Recommendation.Basis;
import mixplan.method.ScoredPlan;
import mixplan.method.internal.effort.Found;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.effort.TieBreak;
import mixplan.method.internal.model.Point;
import mixplan.method.internal.model.Task;
import mixplan.problem.Problem;

/** The plan with the least worst deviation among those that meet every target; failing that, among all. */
final class RecommendedPlan {
    private final Optimiser optimiser;
    private final Problem problem;
    private final BestPlans best;
    private final Targets targets;

    private RecommendedPlan(Optimiser optimiser, BestPlans best) {
        this.optimiser = optimiser;
        this.best = best;
        problem = optimiser.problem();
        targets = new Targets(optimiser, best);
    }

    /** @param shown the other plans of the result, none of which may be plainly better than the one recommended */
    static Recommendation of(Optimiser optimiser, BestPlans best, ScoredPlan exact, List<ScoredPlan> shown) {
        return orBetter(optimiser, best, new RecommendedPlan(optimiser, best).search(exact, shown), shown);
    }

    /** The recommendation, or in its place a plan that is plainly better. */
    static Recommendation orBetter(Optimiser optimiser, BestPlans best, Recommendation found, List<ScoredPlan> shown) {
        RecommendedPlan step = new RecommendedPlan(optimiser, best);
        ScoredPlan plan = found.plan();
        for (ScoredPlan candidate : shown) {
            if ((!found.meetsTargets() || step.targets.areMet(candidate.criteria())) && step.beats(candidate, plan)) {
                plan = step.inPlaceOf(plan, candidate);
            }
        }
        return new Recommendation(plan, found.targets(), found.basis());
    }

    private Recommendation search(ScoredPlan exact, List<ScoredPlan> shown) {
        if (targets.areMet(exact.criteria())) {
            return new Recommendation(exact, targets.levels(), Basis.UNHINDERED);
        }
        shown.stream().filter(plan -> targets.areMet(plan.criteria())).forEach(plan -> optimiser.offer(Point.of(plan)));
        List<Integer> all =
                IntStream.range(0, problem.criteria().size()).boxed().toList();
        Task aim = all.size() == 1 ? Task.best(0) : Task.leastWorst(all, best.yardsticks());
        Found found = TieBreak.solve(optimiser, aim.holding(targets.floors()), Need.ROUND);
        Point point = found.point();
        if (point != null) {
            // The exact compromise may fall short of a target by no more than rounding.
            Basis basis = point.plan().sameAs(exact.plan()) ? Basis.UNHINDERED : Basis.HELD_TO_TARGETS;
            return new Recommendation(
                    point.scored(problem, best.yardsticks(), best.proof(found)), targets.levels(), basis);
        }
        boolean conflict = found.refuted();
        if (conflict) {
            targets.explain();
        }
        return new Recommendation(exact, targets.levels(), conflict ? Basis.TARGETS_CONFLICT : Basis.TARGETS_UNSETTLED);
    }

    /** A search that leaves a gap may have missed a plan that another step came upon. */
    private boolean beats(ScoredPlan candidate, ScoredPlan plan) {
        double margin = problem.settings().gap() + Noise.SIMPLEX;
        double[] gains = IntStream.range(0, plan.deviations().length)
                .mapToDouble(k -> plan.deviations()[k] - candidate.deviations()[k])
                .toArray();
        boolean dominates = IntStream.range(0, gains.length).allMatch(k -> gains[k] >= 0)
                && IntStream.range(0, gains.length).anyMatch(k -> gains[k] > margin);
        return plan.proof().gap() > 0
                && gains.length > 1
                && (dominates || candidate.worstDeviation() < plan.worstDeviation() - margin);
    }

    /** The search's bound holds for the better plan too, which is that much nearer to it. */
    private ScoredPlan inPlaceOf(ScoredPlan plan, ScoredPlan candidate) {
        double gap = Math.max(0, plan.proof().gap() - (plan.worstDeviation() - candidate.worstDeviation()));
        return Point.of(candidate)
                .scored(problem, best.yardsticks(), new Proof(plan.proof().kind(), gap));
    }
}
