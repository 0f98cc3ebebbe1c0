package mixplan.solver.internal.basis;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.stream.IntStream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix as {@code L U}, by Gaussian elimination: singletons first, then the shortest column with Markowitz's
 * choice of row under threshold pivoting. A solve costs only what its result touches. For one thread at a time.
 */
final class SparseLu {

    private final int size;

    /** By step: the pivot's row, column and value; and the step of each row and column, or -1 before it. */
    private final int[] pivotRow;

    private final int[] pivotColumn;
    private final double[] pivot;
    private final int[] rowStep;
    private final int[] columnStep;

    /** Off the diagonal, by step and with steps as indices. */
    private final Line[] lowerColumns;

    private final Line[] upperRows;
    private Line[] lowerRows = new Line[0];
    private Line[] upperColumns = new Line[0];
    private final SparseVector first;
    private final SparseVector second;

    /** A row or column that grows. */
    static final class Line {
        private int[] indices = new int[2];
        private double[] values = new double[2];
        private int size;

        void add(int index, double value) {
            if (size == indices.length) {
                indices = Arrays.copyOf(indices, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            indices[size] = index;
            values[size++] = value;
        }

        private int find(int index) {
            int e = 0;
            while (indices[e] != index) {
                e++;
            }
            return e;
        }

        private double remove(int index) {
            int e = find(index);
            double value = values[e];
            indices[e] = indices[--size];
            values[e] = values[size];
            return value;
        }

        private void subtractFrom(SparseVector vector, double factor) {
            vector.add(indices, values, size, -factor);
        }
    }

    private SparseLu(int size) {
        this.size = size;
        pivotRow = new int[size];
        pivotColumn = new int[size];
        pivot = new double[size];
        rowStep = new int[size];
        columnStep = new int[size];
        Arrays.fill(rowStep, -1);
        Arrays.fill(columnStep, -1);
        lowerColumns = lines(size);
        upperRows = new Line[size];
        first = new SparseVector(size);
        second = new SparseVector(size);
    }

    static Line[] lines(int count) {
        return IntStream.range(0, count).mapToObj(k -> new Line()).toArray(Line[]::new);
    }

    /** Uses the rows up. Null where the matrix is singular, or the time runs out. */
    static @Nullable SparseLu of(Line[] rows, Deadline deadline) {
        SparseLu lu = new SparseLu(rows.length);
        Elimination elimination = lu.new Elimination(rows);
        for (int step = 0; step < rows.length; step++) {
            if (deadline.passed() || !elimination.make(step)) {
                return null;
            }
        }
        lu.lowerRows = renumberAndTranspose(lu.lowerColumns, lu.rowStep);
        lu.upperColumns = renumberAndTranspose(lu.upperRows, lu.columnStep);
        return lu;
    }

    /** Whether elimination ends in time, dependent columns being passed over. Uses the rows up. */
    static boolean endsBy(Line[] rows, Deadline deadline) {
        Elimination elimination = new SparseLu(rows.length).new Elimination(rows);
        for (int step = 0; step < rows.length && !deadline.passed(); step++) {
            elimination.make(step);
        }
        return !deadline.passed();
    }

    private static Line[] renumberAndTranspose(Line[] lines, int[] steps) {
        Line[] across = lines(lines.length);
        for (int k = 0; k < lines.length; k++) {
            Line line = lines[k];
            for (int e = 0; e < line.size; e++) {
                line.indices[e] = steps[line.indices[e]];
                across[line.indices[e]].add(k, line.values[e]);
            }
        }
        return across;
    }

    /** Adds to the right side of the next {@link #solve}. */
    void addAtRow(int row, double value) {
        first.add(rowStep[row], value);
    }

    /** Gives the solution by column. */
    void solve(SparseVector.Taker taker) {
        first.drain((k, value) -> {
            lowerColumns[k].subtractFrom(first, value);
            second.add(k, value);
        });
        second.drainBackwards((k, value) -> {
            upperColumns[k].subtractFrom(second, value / pivot[k]);
            taker.take(pivotColumn[k], value / pivot[k]);
        });
    }

    /** Adds to the right side of the next {@link #solveTransposed}. */
    void addAtColumn(int column, double value) {
        first.add(columnStep[column], value);
    }

    /** Gives the solution by row. */
    void solveTransposed(SparseVector.Taker taker) {
        first.drain((k, value) -> {
            upperRows[k].subtractFrom(first, value / pivot[k]);
            second.add(k, value / pivot[k]);
        });
        second.drainBackwards((k, value) -> {
            lowerRows[k].subtractFrom(second, value);
            taker.take(pivotRow[k], value);
        });
    }

    /** The part of the matrix that is still to be eliminated. */
    private final class Elimination {
        private final Line[] rows;

        /** By column: the rows that have it, those already eliminated among them, and how many are not. */
        private final Line[] holders = lines(size);

        private final int[] counts = new int[size];
        private final Queue<Integer> singleColumns = new ArrayDeque<>();
        private final Queue<Integer> singleRows = new ArrayDeque<>();

        /** By column: its value in the pivot's row, and the last row update that met it. */
        private final double[] inPivotRow = new double[size];

        private final int[] met = new int[size];
        private int updates;
        private int[] open = IntStream.range(0, size).toArray();

        Elimination(Line[] rows) {
            this.rows = rows;
            for (int r = 0; r < size; r++) {
                for (int e = 0; e < rows[r].size; e++) {
                    holders[rows[r].indices[e]].add(r, 0);
                    counts[rows[r].indices[e]]++;
                }
            }
            IntStream.range(0, size).filter(c -> counts[c] == 1).forEach(singleColumns::add);
            IntStream.range(0, size).filter(r -> rows[r].size == 1).forEach(singleRows::add);
        }

        boolean make(int step) {
            while (!singleColumns.isEmpty()) {
                int c = singleColumns.remove();
                if (columnStep[c] < 0) {
                    return eliminate(step, bestRow(c), c);
                }
            }
            while (!singleRows.isEmpty()) {
                int r = singleRows.remove();
                if (rowStep[r] < 0 && rows[r].size == 1) {
                    return eliminate(step, r, rows[r].indices[0]);
                }
            }
            open = Arrays.stream(open).filter(c -> columnStep[c] < 0).toArray();
            int shortest = open[0];
            for (int c : open) {
                shortest = counts[c] < counts[shortest] ? c : shortest;
            }
            return eliminate(step, bestRow(shortest), shortest);
        }

        /** The shortest row whose entry is large enough; -1 where the column is empty. */
        private int bestRow(int c) {
            Line column = holders[c];
            double largest = 0;
            for (int e = 0; e < column.size; e++) {
                Line row = rows[column.indices[e]];
                column.values[e] = rowStep[column.indices[e]] < 0 ? Math.abs(row.values[row.find(c)]) : 0;
                largest = Math.max(largest, column.values[e]);
            }
            int best = -1;
            for (int e = 0; e < column.size && largest > 0; e++) {
                int r = column.indices[e];
                best = column.values[e] >= Noise.LU_PIVOT * largest && (best < 0 || rows[r].size < rows[best].size)
                        ? r
                        : best;
            }
            return best;
        }

        private boolean eliminate(int step, int r, int c) {
            if (r < 0) {
                columnStep[c] = step;
                return false;
            }
            Line row = rows[r];
            pivot[step] = row.remove(c);
            pivotRow[step] = r;
            pivotColumn[step] = c;
            rowStep[r] = step;
            columnStep[c] = step;
            upperRows[step] = row;
            for (int e = 0; e < row.size; e++) {
                inPivotRow[row.indices[e]] = row.values[e];
            }
            for (int e = 0; e < holders[c].size && pivot[step] != 0; e++) {
                int other = holders[c].indices[e];
                if (rowStep[other] < 0) {
                    double factor = rows[other].remove(c) / pivot[step];
                    lowerColumns[step].add(other, factor);
                    subtract(other, factor, row);
                }
            }
            for (int e = 0; e < row.size; e++) {
                inPivotRow[row.indices[e]] = 0;
                if (--counts[row.indices[e]] == 1) {
                    singleColumns.add(row.indices[e]);
                }
            }
            return pivot[step] != 0;
        }

        private void subtract(int r, double factor, Line pivotLine) {
            Line row = rows[r];
            int update = ++updates;
            int[] indices = row.indices;
            double[] values = row.values;
            for (int e = pivotLine.size == 0 ? -1 : row.size - 1; e >= 0; e--) {
                values[e] -= factor * inPivotRow[indices[e]];
                met[indices[e]] = update;
            }
            for (int e = 0; e < pivotLine.size; e++) {
                int c = pivotLine.indices[e];
                if (met[c] != update) {
                    row.add(c, -factor * pivotLine.values[e]);
                    holders[c].add(r, 0);
                    counts[c]++;
                }
            }
            if (row.size == 1) {
                singleRows.add(r);
            }
        }
    }
}
