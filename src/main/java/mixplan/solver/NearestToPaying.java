package mixplan.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.internal.basis.SparseVector;
import mixplan.solver.internal.structure.TopScores;

/**
 * The ratio test for a move of the prices that touches most of the matrix. It meets the columns in the order of how
 * little the prices must move before they could pay, and stops where the rest cannot narrow the range any more.
 */
final class NearestToPaying {
    private final Columns matrix;
    private final double[] rowSizes;
    private final double[] rates;
    private final int[] order;

    /** By column: no move of a price by less than this, times its row's largest figure, changes whether it pays. */
    private final double[] distances;

    /** @param outside whether a column is free to move, and not basic */
    NearestToPaying(Model model, double[] reduced, IntPredicate outside) {
        matrix = model.columns();
        rowSizes = model.rows().stream().mapToDouble(Row::largest).toArray();
        rates = new double[model.height()];
        distances = new double[model.width()];
        double[] nearness = new double[distances.length];
        for (int j = 0; j < distances.length; j++) {
            double size = 0;
            for (int e = matrix.start()[j]; e < matrix.start()[j + 1]; e++) {
                size += Math.abs(matrix.values()[e]) / rowSizes[matrix.rows()[e]];
            }
            distances[j] = Math.abs(reduced[j]) / size;
            nearness[j] = outside.test(j) && size > 0 ? 1 / distances[j] + Float.MIN_NORMAL : 0;
        }
        order = TopScores.of(nearness, nearness.length);
    }

    /**
     * Hands over how fast each reduced cost moves, for all the columns that may bear on the range.
     *
     * @param rows those whose prices move, the first {@code count} of them, each at its rate
     * @param range as the taker narrows it
     */
    void test(int[] rows, double[] rowRates, int count, Interval range, SparseVector.Taker taker) {
        double fastest = 0;
        for (int k = 0; k < count; k++) {
            rates[rows[k]] = rowRates[k];
            fastest = Math.max(fastest, Math.abs(rowRates[k]) * rowSizes[rows[k]]);
        }
        // The order is that of floats, which is right to about a ten-millionth.
        fastest *= 1 + Noise.ROUGH;
        for (int j : order) {
            if (distances[j] >= -fastest * range.low() && distances[j] >= fastest * range.high()) {
                break;
            }
            double rate = rate(j);
            if (rate != 0) {
                taker.take(j, rate);
            }
        }
        Arrays.fill(rates, 0);
    }

    private double rate(int j) {
        int[] rows = matrix.rows();
        double[] values = matrix.values();
        double sum = 0;
        double size = 0;
        for (int e = matrix.start()[j], end = matrix.start()[j + 1]; e < end; e++) {
            double term = values[e] * rates[rows[e]];
            sum -= term;
            size += Math.abs(term);
        }
        return Math.abs(sum) <= Noise.ELIMINATION * size ? 0 : sum;
    }
}
