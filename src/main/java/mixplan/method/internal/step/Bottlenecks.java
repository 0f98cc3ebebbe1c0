package mixplan.method.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mixplan.arithmetic.internal.Noise;
import mixplan.method.Sensitivity;
import mixplan.method.internal.effort.Need;
import mixplan.method.internal.effort.Optimiser;
import mixplan.method.internal.model.Formulation;
import mixplan.method.internal.model.Task;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Relation;
import mixplan.problem.internal.Role;
import mixplan.solver.Affine;
import mixplan.solver.Deadline;
import mixplan.solver.Effort;
import mixplan.solver.Interval;
import mixplan.solver.Model;
import mixplan.solver.Ranging;
import mixplan.solver.Relaxed;
import mixplan.solver.Row;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Step 10: shadow prices, ranges and reduced costs of one criterion, on the relaxation with the best plan's set-ups and
 * lots as decided. At a degenerate vertex a basis may price one unit less and not one more; those figures are then
 * taken from a second solve with the limit nudged up.
 */
public final class Bottlenecks {
    /** The rough seconds that second solves may take, and what one takes, by itself and for each row and entry of the matrix. */
    private static final double NUDGING_WORK = 0.3;

    private static final double WORK_A_SOLVE = 1e-3;
    private static final double WORK_A_ROW = 2e-5;
    private static final double WORK_AN_ENTRY = 1e-6;

    /** Proving that a nudge leaves no plan takes about as long as so many solves more. */
    private static final int SOLVES_A_REFUTATION = 3;

    /** The most of the time left that one criterion may take. */
    private static final double TIME_SHARE = 0.4;

    /** Nor does it keep finished plans waiting for longer than this share of the time limit, or these seconds. */
    private static final double LIMIT_SHARE = 0.1;

    private static final double LEAST_SECONDS = 3;

    /** Over periods, no result shows the range of a figure that is free to move, and each would take a solve of the basis. */
    private static final Sensitivity.Range UNRANGED = new Sensitivity.Range(Double.NaN, Double.NaN);

    private final Optimiser optimiser;
    private final Problem problem;
    private final Deadline deadline;
    private final int sign;
    private final Term term;
    private @Nullable Relaxed basis;
    private int nudgesLeft;

    private Bottlenecks(Optimiser optimiser, int criterion) {
        this.optimiser = optimiser;
        problem = optimiser.problem();
        deadline = optimiser
                .end()
                .share(TIME_SHARE)
                .earlier(Deadline.in(
                        Math.max(LEAST_SECONDS, LIMIT_SHARE * optimiser.policy().limit())));
        sign = problem.criteria().get(criterion).goal().sign();
        term = optimiser.models().term(criterion);
        basis = optimiser
                .solve(Task.best(criterion), Need.LIGHT)
                .answer()
                .solution()
                .root();
    }

    /** Empty, with a warning, where the figures cannot be had in time. */
    public static Optional<Sensitivity> of(Optimiser optimiser, BestPlans best, int criterion) {
        Plan plan = best.plans().get(criterion).plan();
        if (BestPlans.isTrace(optimiser.models(), criterion, plan)) {
            return Optional.empty();
        }
        Optional<Sensitivity> found = new Bottlenecks(optimiser, criterion).at(plan, criterion);
        if (found.isEmpty()) {
            optimiser.warn(Note.of(Text.of(
                    "method.noBottlenecks",
                    optimiser.problem().criteria().get(criterion).name())));
        }
        return found;
    }

    private Optional<Sensitivity> at(Plan plan, int criterion) {
        Model decided = optimiser.models().formulation().asDecided(plan);
        if (basis != null && Ranging.isOutOfReach(decided, basis, deadline)) {
            return Optional.empty();
        }
        Model model = relaxation(decided, plan);
        return Optional.ofNullable(solve(model))
                .or(() -> solveAfresh(model))
                .map(ranging -> describe(criterion, model, ranging));
    }

    /** A basis that is carried over may be singular once the set-ups are decided. */
    private Optional<Ranging> solveAfresh(Model model) {
        basis = null;
        return Optional.ofNullable(deadline.passed() ? null : solve(model));
    }

    private Model relaxation(Model model, Plan plan) {
        double[] x = optimiser.models().formulation().values(plan);
        Affine below = term.denominator();
        if (below == null) {
            return model;
        }
        double trace = Math.max(below.least(model), Noise.RELAXED_DENOMINATOR * term.leastDenominator()) / 2;
        Model atAnyScale = model.plusRows(List.of(below.atLeast("denominator", trace)));
        if (below.least(model) > 0) {
            return atAnyScale;
        }
        // A ratio without fixed terms may be as good at any scale. Its prices then mean most at the best plan's own.
        Solution free = optimum(atAnyScale);
        Relaxed root = free.root();
        if (root == null || below.at(root.values()) > 2 * trace) {
            return atAnyScale;
        }
        Model atScale = model.plusRows(List.of(below.atLeast("denominator", below.at(x))));
        return optimum(atScale).value() >= free.value() - Noise.SIMPLEX * Math.abs(free.value()) ? atScale : atAnyScale;
    }

    private Solution optimum(Model model) {
        Term aim = term.denominator() == null
                ? term
                : new Term(
                        term.numerator(),
                        term.denominator(),
                        model.row(model.height() - 1).lower()
                                + term.denominator().constant());
        double[] start = basis == null ? null : Arrays.copyOf(basis.values(), model.width());
        return optimiser
                .solver()
                .maximise(model, List.of(aim), Tolerance.EXACT, start, basis, Effort.quick(1, deadline))
                .solution();
    }

    private @Nullable Ranging solve(Model model) {
        Solution solution = optimum(model);
        Relaxed root = solution.root();
        // An optimum of 0 cannot be proven to a share of itself, but its prices are as good as any.
        boolean reached = solution.status() == Status.OPTIMAL
                || (solution.values() != null && solution.bound() - solution.value() <= Noise.SIMPLEX);
        if (!reached || root == null) {
            return null;
        }
        basis = root;
        return Ranging.of(model, term, root, deadline);
    }

    private @Nullable Ranging solveNudged(Model model) {
        Ranging ranging = solve(model);
        nudgesLeft -= ranging == null ? SOLVES_A_REFUTATION : 0;
        return ranging;
    }

    private Sensitivity describe(int criterion, Model model, Ranging ranging) {
        nudgesLeft = ranging.isDegenerate()
                ? (int) (NUDGING_WORK / (WORK_A_SOLVE + WORK_A_ROW * model.height() + WORK_AN_ENTRY * model.nonZeros()))
                : 0;
        List<Sensitivity.Limit> limits = new ArrayList<>();
        Formulation formulation = optimiser.models().formulation();
        int resources = problem.program().limits(Role.RESOURCE).size();
        int rules = problem.program().limits(Role.RULE).size();
        for (int i = 0; i < resources + rules; i++) {
            limits.add(limit(model, ranging, i, i >= resources));
        }
        int products = problem.program().size();
        double[] reduced = new double[products];
        Arrays.setAll(
                reduced, j -> Formulation.plain(sign * reducedCost(model, ranging, j) / formulation.unit(j)) + 0.0);
        List<Sensitivity.Range> coefficients = new ArrayList<>();
        for (int j = 0; j < products && term.denominator() == null; j++) {
            if (reduced[j] == 0
                    && !problem.program().variable(j).origin().period().isWhole()) {
                coefficients.add(UNRANGED);
                continue;
            }
            Interval moves = ranging.coefficientRange(j);
            double low = (term.numerator().coefficients()[j] + moves.low()) / formulation.unit(j);
            double high = (term.numerator().coefficients()[j] + moves.high()) / formulation.unit(j);
            coefficients.add(sign > 0 ? new Sensitivity.Range(low, high) : new Sensitivity.Range(0 - high, 0 - low));
        }
        return new Sensitivity(
                criterion,
                limits.subList(0, resources),
                limits.subList(resources, limits.size()),
                formulation.variables(ranging.values()),
                reduced,
                coefficients);
    }

    private Sensitivity.Limit limit(Model model, Ranging ranging, int i, boolean isRule) {
        Row row = model.row(i);
        boolean capped = ranging.isCapped(i);
        boolean equality = row.lower() == row.upper();
        double level = capped ? row.upper() : row.lower();
        Interval moves = ranging.sideRange(i);
        double price = ranging.price(i);
        double low = Double.isFinite(level) ? level + moves.low() : ranging.activity(i);
        double high = level + moves.high();
        double nudge = Noise.ROUGH * Math.max(row.magnitude(ranging.values()), row.largest());
        if (moves.high() < nudge / 2 && nudgesLeft-- > 0) {
            List<Row> rows = new ArrayList<>(model.rows());
            rows.set(
                    i,
                    row.between(
                            capped && !equality ? row.lower() : level + nudge,
                            capped || equality ? level + nudge : row.upper()));
            Ranging above = solveNudged(model.withRows(rows));
            if (above != null) {
                Interval movesAbove = above.sideRange(i);
                price = above.price(i);
                low = Math.min(level, level + nudge + movesAbove.low());
                high = level + nudge + movesAbove.high();
            }
        }
        double zero = isRule ? level : -problem.program().limits().get(i).each().dot(ranging.values());
        return new Sensitivity.Limit(
                ranging.binds(i),
                equality ? Relation.EQUAL : capped ? Relation.AT_MOST : Relation.AT_LEAST,
                level - zero,
                Formulation.plain(ranging.activity(i) - zero),
                Formulation.plain(sign * price) + 0.0,
                new Sensitivity.Range(Formulation.plain(low - zero), Formulation.plain(high - zero)));
    }

    private double reducedCost(Model model, Ranging ranging, int j) {
        double at = ranging.values()[j];
        if ((at != model.lower()[j] && at != model.upper()[j]) || nudgesLeft-- <= 0) {
            return ranging.reducedCost(j);
        }
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        double nudged = at + Noise.ROUGH * Math.max(1, at);
        lower[j] = at == lower[j] ? nudged : lower[j];
        upper[j] = Math.max(upper[j], nudged);
        Ranging above = solveNudged(model.withBounds(lower, upper));
        return (above == null ? ranging : above).reducedCost(j);
    }
}
