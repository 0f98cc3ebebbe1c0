package mixplan.plant.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import mixplan.text.Text;

/** Figures that may differ by period, as an argument of a message. */
public final class Ranges {
    private Ranges() {}

    /** The one figure, or the lowest and the highest, with every digit that was typed. */
    public static Object of(DoubleSummaryStatistics range) {
        return range.getMin() < range.getMax()
                ? Text.of("asread.range", figure(range.getMin()), figure(range.getMax()))
                : figure(range.getMin());
    }

    /** A cell at fault has no figure. */
    private static Object figure(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(15))
                : Double.isNaN(value) ? "?" : "∞";
    }
}
