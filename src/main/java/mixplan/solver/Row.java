package mixplan.solver;

import java.util.Arrays;

/**
 * A constraint {@code lower <= values . x <= upper}, by rising column. Either side may be infinite.
 *
 * @param name tells the same row in related models, so that a basis can carry over
 * @param noise how far the sides may be off through rounding in whatever they were worked out from
 */
public record Row(String name, int[] columns, double[] values, double lower, double upper, double noise) {
    public static Row of(String name, double[] dense, double lower, double upper) {
        int size = 0;
        int[] columns = new int[dense.length];
        double[] values = new double[dense.length];
        for (int j = 0; j < dense.length; j++) {
            if (dense[j] != 0) {
                columns[size] = j;
                values[size++] = dense[j];
            }
        }
        return new Row(name, Arrays.copyOf(columns, size), Arrays.copyOf(values, size), lower, upper, 0);
    }

    public int size() {
        return columns.length;
    }

    public Row between(double newLower, double newUpper) {
        return new Row(name, columns, values, newLower, newUpper, noise);
    }

    public Row withNoise(double newNoise) {
        return new Row(name, columns, values, lower, upper, newNoise);
    }

    /** This row with one more column, which must come after all that it has. */
    public Row and(int column, double value) {
        int[] moreColumns = Arrays.copyOf(columns, size() + 1);
        double[] moreValues = Arrays.copyOf(values, size() + 1);
        moreColumns[size()] = column;
        moreValues[size()] = value;
        return new Row(name, moreColumns, moreValues, lower, upper, noise);
    }

    /** The row's value, by Kahan's summation. */
    public double at(double[] x) {
        double sum = 0;
        double carry = 0;
        for (int e = 0; e < columns.length; e++) {
            double term = values[e] * x[columns[e]] - carry;
            double next = sum + term;
            carry = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    /** The sum of the terms' sizes, which rounding errors are measured against. */
    public double magnitude(double[] x) {
        double sum = 0;
        for (int e = 0; e < columns.length; e++) {
            sum += Math.abs(values[e] * x[columns[e]]);
        }
        return sum;
    }

    /** How far a value of the row lies outside its sides; 0 or less inside. */
    public double excess(double value) {
        return Math.max(value - upper, lower - value);
    }

    /** The size of the largest coefficient, or 1 where there is none. */
    public double largest() {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest > 0 ? largest : 1;
    }

    /** The least ({@code direction} -1) or the most (+1) that the row can be within column bounds. */
    public double extreme(int direction, double[] columnLower, double[] columnUpper) {
        double sum = 0;
        for (int e = 0; e < columns.length; e++) {
            sum += values[e] * (values[e] * direction > 0 ? columnUpper[columns[e]] : columnLower[columns[e]]);
        }
        return sum;
    }

    /** The coefficients of all of a model's columns. */
    public double[] dense(int width) {
        double[] dense = new double[width];
        for (int e = 0; e < columns.length; e++) {
            dense[columns[e]] = values[e];
        }
        return dense;
    }
}
