package mixplan.workbook.write.internal.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import mixplan.arithmetic.internal.Precision;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;

/** How far a spreadsheet's value of a term may stray from a limit that the plan keeps. */
final class SpreadsheetNoise {

    /** The most decimals that ROUND is asked for. */
    private static final int FINEST = 30;

    private SpreadsheetNoise() {}

    static double of(Problem problem, Linear term, Plan plan) {
        return problem.program().noise(term, plan::quantity, Precision.SPREADSHEET);
    }

    /** The noise in a figure of this size, whatever it was summed from. */
    static double of(double size) {
        return Double.isFinite(size) ? Precision.SPREADSHEET.noise(size) : 0;
    }

    /** The decimals to round a slack to, so that this much noise becomes 0. */
    static int decimals(double noise) {
        return noise > 0 ? (int) Math.min(FINEST, Math.floor(-Math.log10(2.1 * noise))) : FINEST;
    }

    /** As the spreadsheet's ROUND does it. */
    static double rounded(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue()
                : value;
    }
}
