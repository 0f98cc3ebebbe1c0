package mixplan.solver.internal.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/** The square system of a vertex, binding rows by basic columns, factored. For one thread at a time. */
public final class Basis {
    /** Steps of iterative refinement; the second mends what the first one's own rounding leaves. */
    private static final int REFINEMENTS = 2;

    private final Model model;
    private final int[] columns;
    private final int[] rows;

    /** By position in {@link #rows}: what brings the row's largest figure to 1. */
    private final double[] scales;

    private final SparseLu factors;

    private Basis(Model model, int[] columns, int[] rows, double[] scales, SparseLu factors) {
        this.model = model;
        this.columns = columns;
        this.rows = rows;
        this.scales = scales;
        this.factors = factors;
    }

    /** Null where the flags make no basis, or the time runs out. */
    public static @Nullable Basis of(Model model, boolean[] basic, Deadline deadline) {
        int[] columns = basicColumns(model, basic);
        int[] rows = bindingRows(model, basic);
        if (columns.length != rows.length) {
            return null;
        }
        double[] scales = scales(model, rows);
        SparseLu factors = SparseLu.of(lines(model, columns, rows, scales), deadline);
        return factors == null ? null : new Basis(model, columns, rows, scales, factors);
    }

    /** Whether a basis like this one can be factored in time. The flags may be a guess that is not square or regular. */
    public static boolean factorsBy(Model model, boolean[] basic, Deadline deadline) {
        int[] rows = bindingRows(model, basic);
        return SparseLu.endsBy(lines(model, basicColumns(model, basic), rows, scales(model, rows)), deadline);
    }

    private static int[] basicColumns(Model model, boolean[] basic) {
        return IntStream.range(0, model.width()).filter(j -> basic[j]).toArray();
    }

    private static int[] bindingRows(Model model, boolean[] basic) {
        return IntStream.range(0, model.height())
                .filter(i -> !basic[model.width() + i])
                .toArray();
    }

    private static double[] scales(Model model, int[] rows) {
        return Arrays.stream(rows).mapToDouble(i -> 1 / model.row(i).largest()).toArray();
    }

    private static SparseLu.Line[] lines(Model model, int[] columns, int[] rows, double[] scales) {
        int[] places = new int[model.width()];
        Arrays.fill(places, -1);
        IntStream.range(0, columns.length).forEach(p -> places[columns[p]] = p);
        SparseLu.Line[] lines = SparseLu.lines(Math.max(rows.length, columns.length));
        for (int r = 0; r < rows.length; r++) {
            Row row = model.row(rows[r]);
            for (int e = 0; e < row.size(); e++) {
                int place = places[row.columns()[e]];
                if (place >= 0) {
                    lines[r].add(place, scales[r] * row.values()[e]);
                }
            }
        }
        return lines;
    }

    /** The basic columns, rising. */
    public int[] columns() {
        return columns;
    }

    /** By row: the prices at which every basic column just pays under the objective. */
    public double[] prices(double[] objective) {
        double[] prices = new double[model.height()];
        for (int p = 0; p < columns.length; p++) {
            factors.addAtColumn(p, objective[columns[p]]);
        }
        factors.solveTransposed((r, price) -> prices[rows[r]] = price * scales[r]);
        return prices;
    }

    /** By row: how its price moves as the worth of a basic column rises by 1. */
    public void priceResponse(int column, SparseVector.Taker taker) {
        factors.addAtColumn(Arrays.binarySearch(columns, column), 1);
        factors.solveTransposed((r, price) -> taker.take(rows[r], price * scales[r]));
    }

    /** By basic column: how it moves as the side of a binding row rises by 1. */
    public void response(int row, SparseVector.Taker taker) {
        int r = Arrays.binarySearch(rows, row);
        factors.addAtRow(r, scales[r]);
        factors.solve((p, move) -> taker.take(columns[p], move));
    }

    /** An engine's point and prices at this basis, refined until the basis's own equations hold to the last digits. */
    public Vertex refine(Vertex vertex) {
        double[] x = vertex.values().clone();
        double[] prices = new double[model.height()];
        for (int j = 0; j < x.length; j++) {
            double bound = model.upper()[j] - x[j] < x[j] - model.lower()[j] ? model.upper()[j] : model.lower()[j];
            x[j] = vertex.basic()[j] ? x[j] : bound;
        }
        for (int step = 0; step < REFINEMENTS; step++) {
            for (int r = 0; r < rows.length; r++) {
                Row row = model.row(rows[r]);
                double at = row.at(x);
                factors.addAtRow(
                        r, scales[r] * ((row.upper() - at < at - row.lower() ? row.upper() : row.lower()) - at));
            }
            factors.solve((p, move) -> x[columns[p]] += move);
            for (int p = 0; p < columns.length; p++) {
                factors.addAtColumn(
                        p, model.objective()[columns[p]] - model.columns().dot(columns[p], prices));
            }
            factors.solveTransposed((r, price) -> prices[rows[r]] += price * scales[r]);
        }
        return new Vertex(vertex.status(), x, prices, vertex.basic());
    }
}
