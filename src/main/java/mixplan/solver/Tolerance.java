package mixplan.solver;

/**
 * When a search may stop: once nothing can beat the plan in hand by more than a share of its value, or an amount.
 *
 * @param enough plans worth this or less need not be looked for
 */
public record Tolerance(double relative, double absolute, double enough) {
    public static final Tolerance EXACT = relative(0);

    /** A gap above this share is wide: a planner would rather wait than lose it, and a poor plan is the likely cause. */
    public static final double WIDE_GAP = 0.01;

    public static Tolerance relative(double share) {
        return new Tolerance(share, 0, Double.NEGATIVE_INFINITY);
    }

    public static Tolerance absolute(double amount) {
        return new Tolerance(0, amount, Double.NEGATIVE_INFINITY);
    }

    /** By how much a bound may lie above a plan of this value. */
    public double margin(double value) {
        return Math.max(absolute, relative * Math.abs(value));
    }

    /** The highest bound that still proves a plan of this value. */
    public double ceiling(double value) {
        return Double.isFinite(value) ? Math.max(enough, value + margin(value)) : enough;
    }
}
