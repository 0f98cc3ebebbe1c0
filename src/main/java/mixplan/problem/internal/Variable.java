package mixplan.problem.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;

/**
 * One figure of a plan.
 *
 * @param lowest with {@code highest}, the range that it has by its nature, which no cell could widen; may be infinite
 * @param bounds what the user's cells add to that
 */
public record Variable(Origin origin, boolean whole, double lowest, double highest, List<Bound> bounds) {
    /** A figure of 0 or more. Bounds that restrict nothing are left out. */
    public static Variable of(Origin origin, boolean whole, List<Bound> bounds) {
        List<Bound> telling = new ArrayList<>(bounds);
        telling.removeIf(bound -> bound.isCap() ? Double.isInfinite(bound.level()) : bound.level() == 0);
        return new Variable(origin, whole, 0, Double.POSITIVE_INFINITY, List.copyOf(telling));
    }

    public Variable with(boolean otherWhole, List<Bound> otherBounds) {
        return new Variable(origin, otherWhole, lowest, highest, otherBounds);
    }

    public Variable and(Bound bound) {
        return with(whole, Stream.concat(bounds.stream(), Stream.of(bound)).toList());
    }

    /** The cap of ours that holds it, where none that was typed is as low. */
    public Optional<Assumption> assumedCap() {
        List<Bound> caps = bounds.stream()
                .filter(bound -> bound.isCap() && bound.level() == max())
                .toList();
        return caps.stream().anyMatch(bound -> bound.assumed() == null)
                ? Optional.empty()
                : caps.stream().findFirst().map(Bound::assumed);
    }

    /** The least value that it can take from this one up, its cap aside. */
    public double roundedUp(double value) {
        double least = Math.max(min(), value > 0 ? Math.max(value, minLot()) : value);
        return step() > 0 ? ofSteps(Math.ceil(least / step() - Noise.WHOLE_COUNT)) : least;
    }

    public double min() {
        return Bound.floor(bounds, lowest);
    }

    public double max() {
        return Bound.cap(bounds, highest);
    }

    /** 0 where there is none. */
    public double minLot() {
        return Bound.level(bounds, Bound.Sense.LOT);
    }

    /** The step in which it moves; 0 where it is continuous. */
    public double step() {
        double multiple = Bound.level(bounds, Bound.Sense.MULTIPLE);
        return multiple > 0 ? multiple : whole ? 1 : 0;
    }

    /** The value of so many steps, as decimal arithmetic has it: three steps of 0.1 are 0.3. */
    public double ofSteps(double count) {
        double step = step();
        return step == Math.rint(step) || !Double.isFinite(count)
                ? count * step
                : BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    /** How many steps a value is; a whole number where it is a multiple of the step. */
    public double inSteps(double value) {
        double count = value / step();
        return ofSteps(Math.rint(count)) == value ? Math.rint(count) : count;
    }

    /** Whether it takes any value within its bounds. */
    public boolean isContinuous() {
        return !whole && step() == 0;
    }

    public boolean allows(double value) {
        return Double.isFinite(value)
                && value >= min()
                && value <= max()
                && (step() == 0 || ofSteps(Math.rint(value / step())) == value)
                && (value <= 0 || value >= minLot());
    }
}
