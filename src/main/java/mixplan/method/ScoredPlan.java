package mixplan.method;

import java.util.Arrays;
import java.util.List;
import mixplan.problem.Plan;

/**
 * A plan that has been checked against the input, with its figures.
 *
 * @param resources each resource's use
 * @param criteria each criterion's value; NaN for a ratio whose denominator is 0
 * @param deviations each criterion's weighted deviation from its best
 */
public record ScoredPlan(Plan plan, double[] resources, double[] criteria, double[] deviations, Proof proof) {
    /** The worst deviation over all criteria. */
    public double worstDeviation() {
        return Arrays.stream(deviations).max().orElseThrow();
    }

    /** The worst deviation over some of the criteria. */
    public double worstDeviation(List<Integer> among) {
        return among.stream().mapToDouble(k -> deviations[k]).max().orElseThrow();
    }
}
