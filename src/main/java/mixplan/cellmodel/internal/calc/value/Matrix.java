package mixplan.cellmodel.internal.calc.value;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.poi.ss.formula.eval.ErrorEval;

/** An array of {@link Scalars}, each worked out only when it is asked for. */
public interface Matrix {
    int rows();

    int columns();

    Object get(int row, int column);

    /** From this row on all rows are alike, as below the data in a whole column. */
    default int extent() {
        return rows();
    }

    /** Gives the value at a row and a column. */
    interface Entries {
        Object get(int row, int column);
    }

    /** An array given by a rule. */
    record Ruled(int rows, int columns, int extent, Entries entries) implements Matrix {
        @Override
        public Object get(int row, int column) {
            return entries.get(row, column);
        }
    }

    static Matrix of(int rows, int columns, Entries entries) {
        return new Ruled(rows, columns, rows, entries);
    }

    /** A scalar is an array of one. */
    static Matrix of(Object value) {
        return value instanceof Matrix matrix ? matrix : of(1, 1, (row, column) -> value);
    }

    default boolean isSingle() {
        return rows() == 1 && columns() == 1;
    }

    default boolean hasShapeOf(Matrix other) {
        return rows() == other.rows() && columns() == other.columns();
    }

    default Matrix part(int top, int left, int height, int width) {
        return new Ruled(
                height,
                width,
                Math.max(0, Math.min(height, extent() - top)),
                (row, column) -> get(top + row, left + column));
    }

    /** One row or one column stands for any number of them; past a longer side there is #N/A. */
    default Object spread(int row, int column) {
        int r = rows() == 1 ? 0 : row;
        int c = columns() == 1 ? 0 : column;
        return r < rows() && c < columns() ? get(r, c) : ErrorEval.NA;
    }

    /** The same with every value worked out once. */
    default Matrix settled(Workload work) {
        work.hold((long) rows() * columns());
        int width = columns();
        Object[] values = new Object[rows() * width];
        Arrays.setAll(values, at -> get(at / width, at % width));
        return of(rows(), width, (row, column) -> values[row * width + column]);
    }

    /** Applies a function of scalars to operands, entry by entry where any of them is an array. */
    static Object lift(Workload work, Function<IntFunction<Object>, Object> function, Object... operands) {
        int rows = 0;
        int columns = 0;
        for (Object operand : operands) {
            if (operand instanceof Matrix matrix) {
                rows = Math.max(rows, matrix.rows());
                columns = Math.max(columns, matrix.columns());
            }
        }
        if (rows == 0) {
            return ErrorResult.caught(() -> function.apply(i -> operands[i]));
        }
        int extent = 0;
        for (Object operand : operands) {
            if (operand instanceof Matrix matrix && matrix.rows() > 1) {
                extent = Math.max(extent, matrix.rows() == rows ? matrix.extent() : rows);
            }
        }
        return new Ruled(rows, columns, rows == 1 ? 1 : extent, (row, column) -> {
            work.step();
            Object value = ErrorResult.caught(() -> function.apply(
                    i -> operands[i] instanceof Matrix matrix ? matrix.spread(row, column) : operands[i]));
            return value instanceof Matrix inner ? inner.get(0, 0) : value;
        });
    }
}
