package mixplan.solver;

/** A moment on the {@link System#nanoTime} clock. */
public record Deadline(long nanoTime) {
    /** Keeps any sum of clock readings far from overflow. */
    private static final double LONGEST_SECONDS = 1e8;

    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime()).plus(seconds);
    }

    public Deadline plus(double seconds) {
        return new Deadline(nanoTime + (long) (Math.min(seconds, LONGEST_SECONDS) * 1e9));
    }

    public boolean passed() {
        return System.nanoTime() - nanoTime >= 0;
    }

    public double secondsLeft() {
        return Math.max(0, (nanoTime - System.nanoTime()) / 1e9);
    }

    /** The moment at which the given share of what is left will be gone. */
    public Deadline share(double fraction) {
        return fraction >= 1 ? this : earlier(in(fraction * secondsLeft()));
    }

    public Deadline earlier(Deadline other) {
        return nanoTime - other.nanoTime < 0 ? this : other;
    }
}
