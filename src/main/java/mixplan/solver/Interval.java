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
        double reach = (value > 0 ? -value : -0.0) / rate;
        if (rate > 0 && reach > low) {
            low = reach;
        } else if (rate < 0 && reach < high) {
            high = reach;
        }
    }
}
