package mixplan.problem;

import org.jspecify.annotations.Nullable;

/**
 * How much a criterion matters. Shares are fractions. At most one of the two targets and one of the two concessions is
 * given.
 *
 * @param weight above 0
 * @param priority the lowest number comes first; equal ones go in sheet order
 */
public record Preference(
        double weight,
        @Nullable Double priority,
        @Nullable Double target,
        @Nullable Double targetShare,
        @Nullable Double concession,
        @Nullable Double concessionAmount) {
    public static final Preference NONE = new Preference(1, null, null, null, null, null);

    public boolean hasTarget() {
        return target != null || targetShare != null;
    }
}
