package mixplan.method;

import mixplan.problem.Goal;

/**
 * What one criterion's deviations are measured against: {@code weight * shortfall / base}.
 *
 * @param base above 0
 */
public record Yardstick(Goal goal, double best, double base, double weight) {
    /** A ratio without a value, NaN, deviates by 100 % before its weight. */
    public double deviation(double value) {
        return Double.isNaN(value) ? weight : weight * goal.sign() * (best - value) / base + 0.0;
    }

    /** The value that has the given deviation. */
    public double valueAt(double deviation) {
        return best - goal.sign() * deviation * base / weight;
    }
}
