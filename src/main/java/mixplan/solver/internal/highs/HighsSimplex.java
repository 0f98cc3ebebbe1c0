package mixplan.solver.internal.highs;

import java.lang.ref.Reference;
import java.util.Arrays;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Scaling;
import mixplan.solver.Simplex;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * One relaxation inside HiGHS. A large one goes to the interior point, with a crossover to a vertex, unless a basis in
 * hand leads to the optimum within a counted number of pivots.
 */
final class HighsSimplex implements Simplex {
    /** From this many rows on, the interior point is the quicker way from nothing. */
    static final int INTERIOR_ROWS = 1000;

    /** A basis in hand gets this many pivots for each row, and some more, before the interior point takes over. */
    private static final double PIVOTS_A_ROW = 0.06;

    private static final int PIVOTS = 150;

    /** More pivots than this for each row and column are cycling. */
    private static final int CYCLING = 50;

    private static final int MOST_INTERIOR_STEPS = 300;

    /** Values of the options {@code simplex_strategy} and {@code simplex_dual_edge_weight_strategy}. */
    private static final int PRIMAL_IF_FEASIBLE = 0;

    private static final int DEVEX = 1;

    private final Model model;
    private final ScaledModel scaled;
    private final boolean large;
    private @Nullable Highs highs;
    private boolean hasBasis;
    private double[] lower;
    private double[] upper;

    HighsSimplex(Model model, @Nullable Vertex start, boolean careful) {
        this.model = model;
        scaled = new ScaledModel(model, careful ? Scaling.mild(model) : Scaling.of(model, false));
        large = model.height() >= INTERIOR_ROWS;
        lower = model.lower();
        upper = model.upper();
        if (Highs.loads()) {
            Highs made = new Highs();
            highs = made;

            made.set("primal_feasibility_tolerance", careful ? Noise.WITHIN_SIMPLEX : Noise.SIMPLEX);
            made.set("dual_feasibility_tolerance", careful ? Noise.WITHIN_SIMPLEX : Noise.SIMPLEX);
            made.set("presolve", careful ? "off" : "choose");
            made.set("ipm_iteration_limit", MOST_INTERIOR_STEPS);
            if (!scaled.passTo(made, false)) {
                close();
            } else if (start != null) {
                setBasis(made, start);
            }
        }
    }

    /** HiGHS mends a basis that is singular, or has too many or too few members. */
    private void setBasis(Highs made, Vertex start) {
        double[] x = start.values();
        int[] columns = new int[model.width()];
        int[] rows = new int[model.height()];
        Arrays.setAll(columns, j -> status(start.basic()[j], x[j], lower[j], upper[j]));
        Arrays.setAll(rows, i -> {
            Row row = model.row(i);
            return status(start.basic()[x.length + i], row.at(x), row.lower(), row.upper());
        });
        hasBasis = made.call("setBasis", columns, rows);
        made.set("simplex_strategy", PRIMAL_IF_FEASIBLE);
        // Exact edge weights for a given basis would take one solve a row.
        made.set("simplex_dual_edge_weight_strategy", DEVEX);
    }

    private static int status(boolean basic, double value, double from, double to) {
        return basic ? Highs.BASIC : to - value < value - from ? Highs.AT_UPPER : Highs.AT_LOWER;
    }

    @Override
    public Vertex solve(double[] newLower, double[] newUpper, Deadline deadline) {
        Highs open = highs;
        if (open == null || !rebound(open, newLower, newUpper)) {
            return Vertex.none(Status.FAILED);
        }
        int cycling = CYCLING * (model.width() + model.height());
        int status = Highs.ITERATION_LIMIT;
        if (hasBasis || !large) {
            status = run(open, "simplex", large ? PIVOTS + (int) (PIVOTS_A_ROW * model.height()) : cycling, deadline);
        }
        if (status == Highs.ITERATION_LIMIT) {
            open.call("clearSolver");
            status = runInterior(open, cycling, deadline);
        }
        hasBasis = open.count("basis_validity") == 1;
        return switch (status) {
            // It is unsure where a long row misses its absolute tolerance. Our own check is the judge of that.
            case Highs.OPTIMAL, Highs.UNKNOWN -> hasBasis ? vertex(open) : Vertex.none(Status.FAILED);
            case Highs.INFEASIBLE, Highs.INFEASIBLE_OR_UNBOUNDED -> Vertex.none(Status.INFEASIBLE);
            case Highs.UNBOUNDED -> Vertex.none(Status.UNBOUNDED);
            default -> Vertex.none(status == Highs.TIME_LIMIT ? Status.STOPPED : Status.FAILED);
        };
    }

    private boolean rebound(Highs open, double[] newLower, double[] newUpper) {
        if (Arrays.equals(lower, newLower) && Arrays.equals(upper, newUpper)) {
            return true;
        }
        lower = newLower.clone();
        upper = newUpper.clone();
        return open.call("changeColsBoundsByRange", 0, lower.length - 1, scaled.scaled(lower), scaled.scaled(upper));
    }

    /** Where presolve uses up the time, the interior point would take that for no limit at all. */
    private static int runInterior(Highs open, int pivots, Deadline deadline) {
        Highs.Listener listener = (kind, message, out, in, user) -> in.setInt(0, deadline.passed() ? 1 : 0);
        open.call("setCallback", listener, null);
        open.call("startCallback", Highs.MAY_INTERRUPT_INTERIOR);
        try {
            int status = run(open, "ipm", pivots, deadline);
            return status == Highs.INTERRUPTED ? Highs.TIME_LIMIT : status;
        } finally {
            open.call("stopCallback", Highs.MAY_INTERRUPT_INTERIOR);
            Reference.reachabilityFence(listener);
        }
    }

    private static int run(Highs open, String method, int pivots, Deadline deadline) {
        open.set("solver", method);
        open.set("simplex_iteration_limit", pivots);
        return open.run(deadline.secondsLeft());
    }

    private Vertex vertex(Highs open) {
        int width = model.width();
        double[] x = new double[width];
        double[] prices = new double[model.height()];
        int[] columns = new int[width];
        int[] rows = new int[model.height()];
        if (!open.call("getSolution", x, null, null, prices) || !open.call("getBasis", columns, rows)) {
            return Vertex.none(Status.FAILED);
        }
        Arrays.setAll(prices, i -> scaled.worth(prices[i]) * scaled.scaling().rows()[i]);
        boolean[] basic = new boolean[width + rows.length];
        for (int k = 0; k < basic.length; k++) {
            basic[k] = (k < width ? columns[k] : rows[k - width]) == Highs.BASIC;
        }
        return new Vertex(Status.OPTIMAL, scaled.unscaled(x), prices, basic);
    }

    @Override
    public void close() {
        if (highs != null) {
            highs.close();
            highs = null;
        }
    }
}
