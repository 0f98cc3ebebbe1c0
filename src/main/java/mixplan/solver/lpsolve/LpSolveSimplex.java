package mixplan.solver.lpsolve;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import mixplan.solver.Columns;
import mixplan.solver.Deadline;
import mixplan.solver.Model;
import mixplan.solver.Row;
import mixplan.solver.Scaling;
import mixplan.solver.Simplex;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import org.jspecify.annotations.Nullable;

/** One model inside lp_solve, scaled on the way in. The objective is negated, since lp_solve minimises. */
final class LpSolveSimplex implements Simplex {
    private static final double INFINITY = 1e30;

    /** A scaling flag that the wrapper has no constant for: it keeps scaling free of rounding. */
    private static final int POWERS_OF_TWO = 32;

    private final Model model;
    private final boolean careful;
    private final double[] rowScale;
    private final double[] columnScale;
    private final double objectiveScale;
    private @Nullable Vertex start;
    private @Nullable LpSolve lp;
    private double[] lower;
    private double[] upper;
    private Deadline deadline = Deadline.in(0);
    private long callsLeft;

    LpSolveSimplex(Model model, @Nullable Vertex start, boolean careful) {
        this.model = model;
        this.start = start;
        this.careful = careful;
        lower = model.lower();
        upper = model.upper();
        Scaling scaling = Scaling.of(model, careful);
        rowScale = scaling.rows();
        columnScale = scaling.columns();
        objectiveScale = -scaling.objective();
    }

    @Override
    public Vertex solve(double[] newLower, double[] newUpper, Deadline until) {
        try {
            // A simplex that cycles is stopped long before the job's time is gone.
            callsLeft = 5000 + 30L * (model.width() + model.height());
            int code = run(bounded(newLower, newUpper), until);

            return switch (code) {
                case LpSolve.OPTIMAL -> vertex(requireNonNull(lp));
                case LpSolve.INFEASIBLE -> Vertex.none(Status.INFEASIBLE);
                case LpSolve.UNBOUNDED -> Vertex.none(Status.UNBOUNDED);
                default -> Vertex.none(until.passed() ? Status.STOPPED : Status.FAILED);
            };
        } catch (LpSolveException e) {
            return Vertex.none(Status.FAILED);
        }
    }

    Solution branch(Deadline until) {
        try {
            LpSolve built = bounded(lower, upper);
            for (int j = 0; j < model.width(); j++) {
                built.setInt(j + 1, model.whole()[j]);
            }
            // The default depth limit calls some feasible models infeasible.
            built.setBbDepthlimit(0);
            callsLeft = Long.MAX_VALUE;
            int code = run(built, until);
            if (code != LpSolve.OPTIMAL && code != LpSolve.SUBOPTIMAL) {
                return Solution.none(
                        until.passed()
                                ? Status.STOPPED
                                : code == LpSolve.INFEASIBLE ? Status.INFEASIBLE : Status.FAILED);
            }
            double[] x = values(built);
            boolean optimal = code == LpSolve.OPTIMAL && !until.passed();
            return new Solution(
                    optimal ? Status.OPTIMAL : Status.STOPPED,
                    x,
                    model.value(x),
                    optimal ? model.value(x) : Double.POSITIVE_INFINITY,
                    null);
        } catch (LpSolveException e) {
            return Solution.none(Status.FAILED);
        }
    }

    private int run(LpSolve built, Deadline until) throws LpSolveException {
        deadline = until;
        return built.solve();
    }

    private LpSolve bounded(double[] newLower, double[] newUpper) throws LpSolveException {
        for (int j = 0; j < upper.length; j++) {
            // Solving again after an upper bound is removed gives wrong answers.
            if (Double.isInfinite(newUpper[j]) && Double.isFinite(upper[j])) {
                close();
            }
        }
        LpSolve built = lp;
        boolean fresh = built == null;
        if (built == null) {
            built = build();
        }
        for (int j = 0; j < upper.length; j++) {
            if (fresh || newLower[j] != lower[j] || newUpper[j] != upper[j]) {
                built.setBounds(j + 1, newLower[j] / columnScale[j], Math.min(newUpper[j] / columnScale[j], INFINITY));
            }
        }
        lower = newLower;
        upper = newUpper;
        if (start != null) {
            built.setBasis(basis(start), true);
            start = null;
        }
        return built;
    }

    private LpSolve build() throws LpSolveException {
        LpSolve built = LpSolve.makeLp(model.height(), 0);
        lp = built;
        built.setVerbose(0);
        if (!careful) {
            // Flipping bounds to suit the start only leads away from a basis that is all but optimal.
            built.setImprove(LpSolve.IMPROVE_NONE);
        }

        built.resizeLp(model.height(), model.width());
        built.setScaling(
                careful ? LpSolve.SCALE_GEOMETRIC + LpSolve.SCALE_EQUILIBRATE + POWERS_OF_TWO : LpSolve.SCALE_NONE);
        built.putAbortfunc((problem, handle) -> --callsLeft < 0 || deadline.passed(), this);
        for (int i = 0; i < model.height(); i++) {
            Row row = model.row(i);
            boolean capped = Double.isFinite(row.upper()) || Double.isInfinite(row.lower());
            built.setConstrType(i + 1, row.lower() >= row.upper() ? LpSolve.EQ : capped ? LpSolve.LE : LpSolve.GE);
            built.setRh(i + 1, Math.min(INFINITY, rowScale[i] * (capped ? row.upper() : row.lower())));
            if (row.lower() < row.upper() && Double.isFinite(row.upper() - row.lower())) {
                built.setRhRange(i + 1, rowScale[i] * (row.upper() - row.lower()));
            }
        }
        Columns columns = model.columns();
        for (int j = 0; j < model.width(); j++) {
            int first = columns.start()[j];
            int count = 1 + columns.start()[j + 1] - first;
            double[] values = new double[count];
            int[] rows = new int[count];
            values[0] = objectiveScale * model.objective()[j] * columnScale[j];
            for (int e = 1; e < count; e++) {
                int i = columns.rows()[first + e - 1];
                rows[e] = i + 1;
                values[e] = rowScale[i] * columns.values()[first + e - 1] * columnScale[j];
            }
            built.addColumnex(count, values, rows);
        }
        return built;
    }

    /** lp_solve's form: rows count from 1 and columns after them; the basic ones first; negative at the lower bound. */
    private int[] basis(Vertex from) {
        int width = model.width();
        int height = model.height();
        boolean[] basic = from.basic().clone();
        int surplus = -height;
        for (boolean in : basic) {
            surplus += in ? 1 : 0;
        }
        for (int k = basic.length - 1; k >= 0 && surplus < 0; k--) {
            surplus += basic[k] ? 0 : 1;
            basic[k] = true;
        }
        int[] basis = new int[1 + height + width];
        int in = 1;
        int out = 1 + height;
        for (int k = basic.length - 1; k >= 0; k--) {
            int index = k < width ? height + k + 1 : k - width + 1;
            if (basic[k] && in <= height) {
                basis[in++] = -index;
            } else {
                basis[out++] = atUpper(k, from.values()) ? index : -index;
            }
        }
        return basis;
    }

    /** For a row, lp_solve's upper bound is the far end of a range. */
    private boolean atUpper(int k, double[] x) {
        if (k < model.width()) {
            return upper[k] - x[k] < x[k] - lower[k];
        }
        Row row = model.row(k - model.width());
        return row.lower() < row.upper()
                && Double.isFinite(row.upper() - row.lower())
                && row.at(x) < (row.lower() + row.upper()) / 2;
    }

    private Vertex vertex(LpSolve solved) throws LpSolveException {
        int width = model.width();
        int height = model.height();

        double[] duals = new double[1 + height + width];
        solved.getDualSolution(duals);
        double[] prices = new double[height];
        int[] basis = new int[1 + height];
        solved.getBasis(basis, false);
        boolean[] basic = new boolean[width + height];
        for (int i = 0; i < height; i++) {
            prices[i] = duals[i + 1] * rowScale[i] / objectiveScale;
            int index = Math.abs(basis[i + 1]);
            if (index < 1 || index > basic.length) {
                return Vertex.none(Status.FAILED);
            }
            basic[index > height ? index - height - 1 : width + index - 1] = true;
        }
        return new Vertex(Status.OPTIMAL, values(solved), prices, basic);
    }

    private double[] values(LpSolve solved) throws LpSolveException {
        double[] values = new double[model.width()];
        solved.getVariables(values);
        Arrays.setAll(values, j -> values[j] * columnScale[j]);
        return values;
    }

    @Override
    public void close() {
        if (lp != null) {
            lp.deleteLp();
            lp = null;
        }
    }
}
