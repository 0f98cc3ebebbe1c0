package mixplan.method;

import java.util.List;
import mixplan.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One of the plans offered for a decision.
 *
 * @param problem the one that the plan is feasible for: in the best case, with the resources enlarged
 * @param yardsticks by criterion; the best case has its own, from the enlarged best plans
 * @param source the combination or best plan that it comes from
 * @param agreeing the criteria of each best plan and combination that gives this same plan, the source's included
 * @param improved a plan that is no worse on any criterion and better on one by more than the gap
 */
public record Scenario(
        Kind kind,
        Problem problem,
        List<Yardstick> yardsticks,
        Combination source,
        List<List<Integer>> agreeing,
        @Nullable ScoredPlan improved) {
    /** The scenarios, in the order in which they are shown. */
    public enum Kind {
        COMPROMISE,
        MANDATORY,
        OPTIMISTIC,
        BEST_CASE
    }

    public ScoredPlan plan() {
        return source.plan();
    }
}
