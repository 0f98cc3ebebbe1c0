package mixplan.solver;

import java.util.Arrays;

/** A dense symmetric system, of which the lower triangle is filled in and then factored in place. */
final class Cholesky {
    /** A pivot that has shrunk to this share of its diagonal marks a dependent row, which is then left out. */
    private static final double DEPENDENT = 1e-14;

    private static final double LEFT_OUT = 1e100;

    private final double[][] rows;

    Cholesky(int size) {
        rows = new double[size][];
        Arrays.setAll(rows, i -> new double[i + 1]);
    }

    /** Fills in {@code A diag(weights) A'}, and gives its diagonal. */
    double[] assemble(Columns matrix, double[] weights) {
        for (double[] row : rows) {
            Arrays.fill(row, 0);
        }
        for (int j = 0; j < weights.length; j++) {
            add(matrix.rows(), matrix.values(), matrix.start()[j], matrix.start()[j + 1], weights[j]);
        }
        double[] diagonal = new double[rows.length];
        Arrays.setAll(diagonal, i -> rows[i][i]);
        return diagonal;
    }

    private void add(int[] at, double[] values, int from, int to, double weight) {
        for (int e = from; e < to; e++) {
            double[] row = rows[at[e]];
            double factor = weight * values[e];
            for (int f = from; f <= e; f++) {
                row[at[f]] += factor * values[f];
            }
        }
    }

    void factor() {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            forward(row, i);
            double pivot = row[i] - dot(row, row, i);
            row[i] = pivot > DEPENDENT * row[i] ? Math.sqrt(pivot) : LEFT_OUT;
        }
    }

    /** Replaces the right side by the solution. */
    void solve(double[] side) {
        forward(side, rows.length);
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] row = rows[i];
            double value = side[i] / row[i];
            side[i] = value;
            for (int k = 0; k < i; k++) {
                side[k] -= value * row[k];
            }
        }
    }

    private void forward(double[] side, int length) {
        for (int k = 0; k < length; k++) {
            side[k] = (side[k] - dot(side, rows[k], k)) / rows[k][k];
        }
    }

    /** Four sums at once, since one would wait on each addition. */
    private static double dot(double[] a, double[] b, int length) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = 0;
        for (; k + 3 < length; k += 4) {
            first += a[k] * b[k];
            second += a[k + 1] * b[k + 1];
            third += a[k + 2] * b[k + 2];
            fourth += a[k + 3] * b[k + 3];
        }
        for (; k < length; k++) {
            first += a[k] * b[k];
        }
        return (first + second) + (third + fourth);
    }
}
