package mixplan.solver.internal.interior;

import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Columns;

/** A dense symmetric system, of which the upper triangle is filled in and then factored in place as {@code U'U}. */
final class Cholesky implements NormalEquations {

    private static final double LEFT_OUT = 1e100;

    private final HeavyColumns columns;
    private final double[][] rows;

    Cholesky(HeavyColumns columns) {
        this.columns = columns;
        rows = new double[columns.diagonal().length][columns.diagonal().length];
    }

    @Override
    public void prepare() {
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = columns.lightDiagonal()[i];
        }
        Columns matrix = columns.matrix();
        for (int j = 0; j < columns.count(); j++) {
            add(matrix.rows(), matrix.values(), matrix.start()[j], matrix.start()[j + 1]);
        }
        factor();
    }

    private void add(int[] at, double[] values, int from, int to) {
        for (int e = from; e < to; e++) {
            double[] row = rows[at[e]];
            double factor = values[e];
            for (int f = e; f < to; f++) {
                row[at[f]] += factor * values[f];
            }
        }
    }

    /** Takes the rows two at a time, so that each figure of the earlier rows is fetched half as often. */
    private void factor() {
        for (int i = 0; i < rows.length; i += 2) {
            boolean pair = i + 1 < rows.length;
            double diagonal = rows[i][i];
            double nextDiagonal = pair ? rows[i + 1][i + 1] : 0;
            int k = 0;
            for (; pair && k + 3 < i; k += 4) {
                subtractFour(i, k);
            }
            finish(i, k, diagonal);
            if (pair) {
                finish(i + 1, k, nextDiagonal);
            }
        }
    }

    /** Takes the earlier rows from the given one on out of row i, and divides it by its pivot. */
    private void finish(int i, int from, double diagonal) {
        double[] row = rows[i];
        for (int k = from; k < i; k++) {
            subtract(row, i, rows[k][i], rows[k]);
        }
        double pivot = row[i] > Noise.DEPENDENT_PIVOT * diagonal ? Math.sqrt(row[i]) : LEFT_OUT;
        row[i] = pivot;
        for (int j = i + 1; j < row.length; j++) {
            row[j] /= pivot;
        }
    }

    /** Takes rows k to k + 3 out of rows i and i + 1. The figure that it writes below the diagonal is never read. */
    private void subtractFour(int i, int k) {
        double[] first = rows[i];
        double[] second = rows[i + 1];
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double firstA = a[i];
        double firstB = b[i];
        double firstC = c[i];
        double firstD = d[i];
        double secondA = a[i + 1];
        double secondB = b[i + 1];
        double secondC = c[i + 1];
        double secondD = d[i + 1];
        for (int j = i; j < first.length; j++) {
            double inA = a[j];
            double inB = b[j];
            double inC = c[j];
            double inD = d[j];
            first[j] -= (firstA * inA + firstB * inB) + (firstC * inC + firstD * inD);
            second[j] -= (secondA * inA + secondB * inB) + (secondC * inC + secondD * inD);
        }
    }

    private static void subtract(double[] row, int from, double times, double[] other) {
        for (int j = from; j < row.length; j++) {
            row[j] -= times * other[j];
        }
    }

    @Override
    public void solve(double[] side) {
        for (int i = 0; i < rows.length; i++) {
            side[i] /= rows[i][i];
            subtract(side, i + 1, side[i], rows[i]);
        }
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            double rest = side[i];
            for (int j = i + 1; j < row.length; j++) {
                rest -= row[j] * side[j];
            }
            side[i] = rest / row[i];
        }
    }
}
