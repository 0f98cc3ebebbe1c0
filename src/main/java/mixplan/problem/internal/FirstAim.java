package mixplan.problem.internal;

import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Settings;
import mixplan.problem.Sparse;
import mixplan.text.Text;

/**
 * A sum that is made as small as it can be before any criterion, and then held there.
 *
 * @param priority that of the orders whose lateness it adds up, or {@link #FROZEN}
 * @param level the most that a plan may have; infinite until it is held
 * @param bound no plan that keeps the aims before it has less
 */
public record FirstAim(int priority, Linear term, double level, double bound) {
    /** In place of a priority: the differences from the previous plan in the frozen periods. */
    public static final int FROZEN = -1;

    public FirstAim(int priority, Sparse amounts) {
        this(priority, Linear.perUnit(amounts), Double.POSITIVE_INFINITY, 0);
    }

    public boolean isFrozen() {
        return priority == FROZEN;
    }

    public boolean isHeld() {
        return Double.isFinite(level);
    }

    /** The share of the level by which the least may lie below it. */
    public double gap() {
        return level - bound <= Noise.SIMPLEX * Math.max(1, level) ? 0 : (level - bound) / level;
    }

    public boolean isProven(Settings settings) {
        return gap() <= settings.gap();
    }

    public Text title() {
        return isFrozen()
                ? Text.of("cycle.aim.frozen")
                : priority == OrderLine.NO_PRIORITY
                        ? Text.of("cycle.aim.late")
                        : Text.of("cycle.aim.priority", priority);
    }
}
