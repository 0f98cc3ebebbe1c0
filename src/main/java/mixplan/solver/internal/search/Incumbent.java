package mixplan.solver.internal.search;

import java.util.stream.IntStream;
import mixplan.arithmetic.internal.LeastUnit;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Grain;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.structure.Aims;
import org.jspecify.annotations.Nullable;

/** The best plan of a search so far, and the judge of which bounds are still worth pursuing. */
final class Incumbent {

    private final Model model;
    private final Tolerance tolerance;
    private final Row objective;
    private final double grain;
    private final double noiseShare;
    private final LeastUnit leastUnit;
    private final boolean followsTerms;
    private double magnitude;
    private double @Nullable [] values;
    private double value = Double.NEGATIVE_INFINITY;

    Incumbent(Model model, Tolerance tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        objective = Row.of("objective", model.objective(), 0, 0);
        grain = Grain.of(objective, model.whole());
        leastUnit = LeastUnit.of(objective.values());
        int follower = Aims.of(model).follower();
        followsTerms = follower >= 0;
        boolean continuous = IntStream.range(0, model.width())
                .anyMatch(j -> j != follower && !model.whole()[j] && model.lower()[j] < model.upper()[j]);
        noiseShare = continuous ? Noise.CONTINUOUS_VALUE : Noise.WHOLE_VALUE;
    }

    /** Takes the nearest point that is whole where asked, if it is feasible and better; tells whether it is feasible. */
    boolean offer(double[] x) {
        double[] plan = model.nearest(x);
        if (!model.allows(plan)) {
            return false;
        }
        double worth = model.value(plan);
        if (worth > value) {
            values = plan;
            value = worth;
            magnitude = objective.magnitude(plan);
        }
        return true;
    }

    /**
     * Values this close are equal. It is measured against the plan's own terms alone: large prices inflate the terms of
     * a bound far beyond them, and a bound that is rough for that reason has to show as a gap.
     */
    double noise() {
        return noiseShare * size() + Noise.SUM * Math.abs(model.offset());
    }

    /** A column that follows other terms hides their sizes, so it counts as one unit at least. */
    private double size() {
        return leastUnit.measure(magnitude, followsTerms ? 1 : noiseShare);
    }

    /** The same beside a value from an engine's own search. */
    double engineNoise() {
        return value <= tolerance.enough() ? 0 : Math.max(noise(), Noise.CONTINUOUS_VALUE * size());
    }

    double @Nullable [] values() {
        return values;
    }

    double value() {
        return value;
    }

    /** No better plan has a bound at or below this. */
    double exactCeiling() {
        double noise = noise();
        // Whoever asks whether a plan above some level exists needs an answer that noise does not blur.
        double blurred = value <= tolerance.enough() ? Math.min(value + noise, tolerance.enough()) : value + noise;
        return Math.max(blurred, value + Noise.MOST_OF_A_GRAIN * grain - noise);
    }

    /** A bound at or below this is not worth pursuing. */
    double ceiling() {
        return Math.max(exactCeiling(), tolerance.ceiling(value));
    }

    /** The search's answer; {@code otherwise} is its status where the bound proves nothing. */
    Solution solution(double bound, Status otherwise, @Nullable Relaxed root) {
        if (values == null && bound == Double.NEGATIVE_INFINITY) {
            return Solution.none(Status.INFEASIBLE);
        }
        Status status = bound <= ceiling() ? Status.OPTIMAL : otherwise;
        return new Solution(status, values, value, bound <= exactCeiling() ? value : bound, root);
    }
}
