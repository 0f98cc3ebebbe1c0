package mixplan.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.internal.structure.Horizon;
import org.jspecify.annotations.Nullable;

/**
 * Maximise {@code objective . x + offset} over rows and column bounds. Lower bounds are finite, and a whole column's
 * bounds are whole. Nobody changes a model's arrays; each {@code with} gives a changed copy.
 */
public final class Model {
    private final List<Row> rows;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] whole;
    private final double[] objective;
    private final double offset;
    private final @Nullable Horizon horizon;
    private volatile @Nullable Columns columns;

    /** A model with no objective yet. */
    public Model(List<Row> rows, double[] lower, double[] upper, boolean[] whole) {
        this(rows, lower, upper, whole, new double[lower.length], 0, null);
    }

    private Model(
            List<Row> rows,
            double[] lower,
            double[] upper,
            boolean[] whole,
            double[] objective,
            double offset,
            @Nullable Horizon horizon) {
        this.horizon = horizon;
        this.rows = List.copyOf(rows);
        this.lower = lower;
        this.upper = upper;
        this.whole = whole;
        this.objective = objective;
        this.offset = offset;
    }

    /** A copy with the same rows need not work out their columns again. */
    private Model sharingColumns(Model copy) {
        copy.columns = columns;
        return copy;
    }

    public Model withObjective(double[] other, double otherOffset) {
        return sharingColumns(new Model(rows, lower, upper, whole, other, otherOffset, horizon));
    }

    public Model withBounds(double[] otherLower, double[] otherUpper) {
        return sharingColumns(new Model(rows, otherLower, otherUpper, whole, objective, offset, horizon));
    }

    public Model withRows(List<Row> other) {
        return new Model(other, lower, upper, whole, objective, offset, null);
    }

    /** This model, known to be a plan over periods. That stays known while its rows and columns keep their places. */
    public Model over(@Nullable Horizon periods) {
        return sharingColumns(new Model(rows, lower, upper, whole, objective, offset, periods));
    }

    public @Nullable Horizon horizon() {
        return horizon;
    }

    public Model plusRows(List<Row> more) {
        return more.isEmpty()
                ? this
                : withRows(Stream.concat(rows.stream(), more.stream()).toList()).over(horizon);
    }

    /** This model with continuous columns added, all between the same bounds and worth nothing. */
    public Model plusColumns(int count, double from, double to) {
        int width = width() + count;
        double[] moreLower = Arrays.copyOf(lower, width);
        double[] moreUpper = Arrays.copyOf(upper, width);
        Arrays.fill(moreLower, width(), width, from);
        Arrays.fill(moreUpper, width(), width, to);
        return new Model(
                rows,
                moreLower,
                moreUpper,
                Arrays.copyOf(whole, width),
                Arrays.copyOf(objective, width),
                offset,
                horizon);
    }

    /** This model with every column continuous. */
    public Model divisible() {
        return sharingColumns(new Model(rows, lower, upper, new boolean[width()], objective, offset, null));
    }

    public int width() {
        return lower.length;
    }

    public int height() {
        return rows.size();
    }

    public List<Row> rows() {
        return rows;
    }

    public Row row(int i) {
        return rows.get(i);
    }

    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    public boolean[] whole() {
        return whole;
    }

    public double[] objective() {
        return objective;
    }

    public double offset() {
        return offset;
    }

    public Columns columns() {
        Columns known = columns;
        if (known == null) {
            known = Columns.of(rows, width());
            columns = known;
        }
        return known;
    }

    public int nonZeros() {
        int count = 0;
        for (Row row : rows) {
            count += row.size();
        }
        return count;
    }

    /** Whether a column that is not fixed is whole ({@code true}) or continuous ({@code false}). */
    public boolean hasFree(boolean wholeColumn) {
        for (int j = 0; j < width(); j++) {
            if (whole[j] == wholeColumn && lower[j] < upper[j]) {
                return true;
            }
        }
        return false;
    }

    public boolean isBinary(int j) {
        return whole[j] && upper[j] - lower[j] == 1;
    }

    public int[] binaries() {
        return IntStream.range(0, width()).filter(this::isBinary).toArray();
    }

    public double value(double[] x) {
        double sum = 0;
        for (int j = 0; j < objective.length; j++) {
            sum += objective[j] * x[j];
        }
        return sum + offset;
    }

    /** Whether x keeps every bound and row, and is whole where asked. */
    public boolean allows(double[] x) {
        for (int j = 0; j < width(); j++) {
            if (!(x[j] >= lower[j] && x[j] <= upper[j]) || (whole[j] && x[j] != Math.rint(x[j]))) {
                return false;
            }
        }
        for (Row row : rows) {
            double excess = row.excess(row.at(x));
            if (!(excess <= 0) && !(excess <= noise(row, x))) {
                return false;
            }
        }
        return true;
    }

    /** How far x may lie outside the row and still keep it. */
    public double noise(Row row, double[] x) {
        double noise = row.noise();
        for (int e = 0; e < row.size(); e++) {
            int j = row.columns()[e];
            noise += (whole[j] ? Noise.SUM : Noise.SIMPLEX) * Math.abs(row.values()[e] * x[j]);
        }
        return noise;
    }

    /** The nearest point within the bounds that is whole where asked. */
    public double[] nearest(double[] x) {
        double[] near = new double[width()];
        for (int j = 0; j < near.length; j++) {
            near[j] = Math.max(lower[j], Math.min(upper[j], whole[j] ? Math.rint(x[j]) : x[j]));
        }
        return near;
    }
}
