package mixplan.problem.internal;

import java.util.List;
import mixplan.problem.Field;
import mixplan.problem.Relation;
import org.jspecify.annotations.Nullable;

/**
 * One cell's restriction on a variable or on a limit's term.
 *
 * @param assumed null where the cell says so itself
 */
public record Bound(
        Field field, Sense sense, double level, @Nullable Assumption assumed) {
    public Bound(Field field, Sense sense, double level) {
        this(field, sense, level, null);
    }

    /** A cap of ours, which the field's cell would lift. */
    public static Bound assuming(Assumption assumed, Field field, double most) {
        return new Bound(field, Sense.AT_MOST, most, assumed);
    }

    /** How the level restricts. The last two are for variables alone. */
    public enum Sense {
        AT_LEAST,
        AT_MOST,
        EXACTLY,
        /** None, or at least the level. */
        LOT,
        MULTIPLE;

        public static Sense of(Relation relation) {
            return switch (relation) {
                case AT_LEAST -> AT_LEAST;
                case AT_MOST -> AT_MOST;
                case EQUAL -> EXACTLY;
            };
        }
    }

    public boolean isFloor() {
        return sense == Sense.AT_LEAST || sense == Sense.EXACTLY;
    }

    public boolean isCap() {
        return sense == Sense.AT_MOST || sense == Sense.EXACTLY;
    }

    /** The highest floor among the bounds and the given one. */
    static double floor(List<Bound> bounds, double otherwise) {
        double floor = otherwise;
        for (int b = 0; b < bounds.size(); b++) {
            floor = bounds.get(b).isFloor() ? Math.max(floor, bounds.get(b).level) : floor;
        }
        return floor;
    }

    /** The lowest cap among the bounds and the given one. */
    static double cap(List<Bound> bounds, double otherwise) {
        double cap = otherwise;
        for (int b = 0; b < bounds.size(); b++) {
            cap = bounds.get(b).isCap() ? Math.min(cap, bounds.get(b).level) : cap;
        }
        return cap;
    }

    /** The level of the first bound of that sense, or 0. */
    static double level(List<Bound> bounds, Sense sense) {
        for (int b = 0; b < bounds.size(); b++) {
            if (bounds.get(b).sense == sense) {
                return bounds.get(b).level;
            }
        }
        return 0;
    }
}
