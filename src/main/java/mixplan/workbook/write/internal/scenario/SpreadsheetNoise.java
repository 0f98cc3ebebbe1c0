package mixplan.workbook.write.internal.scenario;

import java.math.BigDecimal;
import java.math.RoundingMode;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;

/** How far a spreadsheet's value of a term may stray from a limit that the plan keeps. */
final class SpreadsheetNoise {

    /** The most decimals that ROUND is asked for. */
    private static final int FINEST = 30;

    private SpreadsheetNoise() {}

    static double of(Problem problem, Linear term, Plan plan) {
        double noise = Noise.SPREADSHEET_SUM * Math.abs(term.constant());
        Sparse amounts = term.perUnit();
        for (int e = 0; e < amounts.size(); e++) {
            int j = amounts.index(e);
            double size = Math.abs(amounts.value(e) * plan.quantity(j));
            noise += Noise.SPREADSHEET_SUM * Math.max(size, Math.abs(amounts.value(e)));
            noise += problem.program().variable(j).isContinuous() ? Problem.CONTINUOUS_TOLERANCE * size : 0;
        }
        for (int e = 0; e < term.perSetup().size(); e++) {
            noise += Noise.SPREADSHEET_SUM * Math.abs(term.perSetup().value(e));
        }
        return noise;
    }

    /** The noise in a figure of this size, whatever it was summed from. */
    static double of(double size) {
        return Double.isFinite(size) ? Noise.SPREADSHEET_SUM * Math.abs(size) : 0;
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
