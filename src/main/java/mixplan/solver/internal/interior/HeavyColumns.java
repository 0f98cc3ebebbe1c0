package mixplan.solver.internal.interior;

import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Columns;

/**
 * The columns that matter to the normal equations at some weights, each times the root of its weight. The light ones are
 * all but at a bound, and count only on the diagonal.
 */
final class HeavyColumns {

    private final Columns all;
    private final Columns heavy;
    private final double[] diagonal;
    private final double[] lightDiagonal;
    private int count;

    HeavyColumns(Columns all, int height) {
        this.all = all;
        heavy = new Columns(new int[all.start().length], new int[all.rows().length], new double[all.rows().length]);
        diagonal = new double[height];
        lightDiagonal = new double[height];
    }

    void choose(double[] weights) {
        Arrays.fill(diagonal, Double.MIN_NORMAL);
        for (int j = 0; j < weights.length; j++) {
            addSquares(diagonal, j, weights[j]);
        }
        Arrays.fill(lightDiagonal, 0);
        count = 0;
        double light = Noise.LIGHT_COLUMN * diagonal.length / weights.length;
        for (int j = 0; j < weights.length; j++) {
            if (all.leverage(j, weights[j], diagonal) > light) {
                keep(j, Math.sqrt(weights[j]));
            } else {
                addSquares(lightDiagonal, j, weights[j]);
            }
        }
    }

    private void addSquares(double[] sums, int j, double weight) {
        int[] rows = all.rows();
        double[] values = all.values();
        for (int e = all.start()[j], end = all.start()[j + 1]; e < end; e++) {
            sums[rows[e]] += weight * values[e] * values[e];
        }
    }

    private void keep(int j, double factor) {
        int next = heavy.start()[count];
        for (int e = all.start()[j], end = all.start()[j + 1]; e < end; e++) {
            heavy.rows()[next] = all.rows()[e];
            heavy.values()[next++] = factor * all.values()[e];
        }
        heavy.start()[++count] = next;
    }

    /** Its first {@link #count} columns are the heavy ones. */
    Columns matrix() {
        return heavy;
    }

    int count() {
        return count;
    }

    /** That of all columns. */
    double[] diagonal() {
        return diagonal;
    }

    double[] lightDiagonal() {
        return lightDiagonal;
    }
}
