package mixplan.solver;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A moment on the {@link System#nanoTime} clock.
 *
 * @param calledOff where given, the moment counts as past while it says so; so do all that are derived from this one
 */
public record Deadline(long nanoTime, @Nullable BooleanSupplier calledOff) {
    /** Keeps any sum of clock readings far from overflow. */
    private static final double LONGEST_SECONDS = 1e8;
    /** How often a thread that waits for a deadline looks whether it is called off. */
    public static final long WATCH_MILLIS = 50;

    public Deadline(long nanoTime) {
        this(nanoTime, null);
    }

    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime()).plus(seconds);
    }

    public Deadline plus(double seconds) {
        return new Deadline(nanoTime + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9), calledOff);
    }

    public boolean passed() {
        return System.nanoTime() - nanoTime >= 0 || isCalledOff();
    }

    private boolean isCalledOff() {
        return calledOff != null && calledOff.getAsBoolean();
    }

    public double secondsLeft() {
        return isCalledOff() ? 0 : Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
    }

    /** The moment at which the given share of what is left will be gone. */
    public Deadline share(double fraction) {
        return fraction >= 1 ? this : earlier(in(fraction * secondsLeft()));
    }

    public Deadline earlier(Deadline other) {
        return new Deadline(
                nanoTime - other.nanoTime < 0 ? nanoTime : other.nanoTime,
                calledOff == null ? other.calledOff : calledOff);
    }
}
