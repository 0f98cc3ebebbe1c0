package mixplan.solver;

/** The values of a parameter, around 0, for which some linear conditions all hold. */
public final class Interval {
    private double low = Double.NEGATIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;

    public double low() {
        return low;
    }

    public double high() {
        return high;
    }

    /** Requires {@code value + parameter * rate >= 0}. A value just below 0 is rounding. */
    void keep(double value, double rate) {
        if (rate > 0) {
            low = Math.max(low, -Math.max(0, value) / rate);
        } else if (rate < 0) {
            high = Math.min(high, -Math.max(0, value) / rate);
        }
    }
}
