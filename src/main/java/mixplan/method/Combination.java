package mixplan.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan for some of the criteria together. A best plan is the combination of one criterion, with an e of 0.
 *
 * @param e the blend's least largest deviation, or with the exact method the plan's worst deviation on these criteria
 * @param weights the blend's weights on the best plans of {@code criteria}; null for the exact method and a best plan
 * @param repaired whether rounding the blend broke a limit, so that another plan stands in
 */
public record Combination(
        List<Integer> criteria, double e, @Nullable List<Double> weights, boolean repaired, ScoredPlan plan) {}
