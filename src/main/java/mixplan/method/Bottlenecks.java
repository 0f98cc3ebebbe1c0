package mixplan.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import mixplan.problem.Note;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.Relation;
import mixplan.solver.Affine;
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
final class Bottlenecks {
    /** How far a limit is nudged, as a share of its size. */
    private static final double NUDGE = 1e-6;

    /** The rough seconds that second solves may take, and what one takes for each entry of the matrix. */
    private static final double NUDGING_WORK = 0.3;

    private static final double WORK_AN_ENTRY = 1e-6;

    private final Optimiser optimiser;
    private final Problem problem;
    private final int sign;
    private final Term term;
    private @Nullable Relaxed basis;
    private int nudgesLeft;

    private Bottlenecks(Optimiser optimiser, int criterion) {
        this.optimiser = optimiser;
        problem = optimiser.problem();
        sign = problem.criteria().get(criterion).goal().sign();
        term = optimiser.models().term(criterion);
        basis = optimiser
                .solve(Task.best(criterion), Optimiser.Need.LIGHT)
                .answer()
                .solution()
                .root();
    }

    /** Empty, with a warning, where the figures cannot be had in time. */
    static Optional<Sensitivity> of(Optimiser optimiser, BestPlans best, int criterion) {
        Bottlenecks bottlenecks = new Bottlenecks(optimiser, criterion);
        Model model = bottlenecks.relaxation(best.plans().get(criterion).plan());
        Ranging ranging = bottlenecks.solve(model);
        if (ranging == null) {
            optimiser.warn(Note.of(Text.of(
                    "method.noBottlenecks",
                    optimiser.problem().criteria().get(criterion).name())));
            return Optional.empty();
        }
        return Optional.of(bottlenecks.describe(criterion, model, ranging));
    }

    private Model relaxation(Plan plan) {
        Formulation formulation = optimiser.models().formulation();
        Model limits = formulation.limits().divisible();
        double[] x = formulation.values(plan);
        double[] lower = x.clone();
        double[] upper = x.clone();
        for (int j = 0; j < plan.size(); j++) {
            Product product = problem.products().get(j);
            if (x[j] > 0 || !formulation.isSwitched(j)) {
                lower[j] = x[j] > 0 && (product.min() > 0 || formulation.isSwitched(j))
                        ? Math.max(product.min(), product.minLot())
                        : 0;
                upper[j] = product.max();
            }
        }
        Model model = limits.withBounds(lower, upper);
        Affine below = term.denominator();
        if (below == null) {
            return model;
        }
        // A ratio without fixed terms is as good at any scale; its prices mean most at the best plan's own.
        Model atAnyScale = model.plusRows(List.of(
                below.atLeast("denominator", Math.max(below.least(model), 1e-3 * term.leastDenominator()) / 2)));
        if (below.least(model) > 0) {
            return atAnyScale;
        }
        Model atScale = model.plusRows(List.of(below.atLeast("denominator", below.at(x))));
        double free = optimum(atAnyScale).value();
        return optimum(atScale).value() >= free - 1e-9 * Math.abs(free) ? atScale : atAnyScale;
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
                .maximise(
                        model,
                        List.of(aim),
                        Tolerance.EXACT,
                        start,
                        basis,
                        optimiser.budget().brief(1))
                .solution();
    }

    private @Nullable Ranging solve(Model model) {
        Solution solution = optimum(model);
        Relaxed root = solution.root();
        if (solution.status() != Status.OPTIMAL || root == null) {
            return null;
        }
        basis = root;
        return Ranging.of(model, term, root, optimiser.budget().end());
    }

    private Sensitivity describe(int criterion, Model model, Ranging ranging) {
        nudgesLeft = ranging.isDegenerate() ? (int) (NUDGING_WORK / (1e-3 + WORK_AN_ENTRY * model.nonZeros())) : 0;
        List<Sensitivity.Limit> limits = new ArrayList<>();
        int resources = problem.resources().size();
        for (int i = 0; i < resources + problem.rules().size(); i++) {
            limits.add(limit(model, ranging, i, i >= resources));
        }
        int products = problem.products().size();
        double[] reduced = new double[products];
        Arrays.setAll(reduced, j -> Formulation.plain(sign * reducedCost(model, ranging, j)) + 0.0);
        List<Sensitivity.Range> coefficients = new ArrayList<>();
        for (int j = 0; j < products && term.denominator() == null; j++) {
            Interval moves = ranging.coefficientRange(j);
            double low = term.numerator().coefficients()[j] + moves.low();
            double high = term.numerator().coefficients()[j] + moves.high();
            coefficients.add(sign > 0 ? new Sensitivity.Range(low, high) : new Sensitivity.Range(0 - high, 0 - low));
        }
        return new Sensitivity(
                criterion,
                limits.subList(0, resources),
                limits.subList(resources, limits.size()),
                Arrays.copyOf(ranging.values(), products),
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
        double nudge = NUDGE * Math.max(row.magnitude(ranging.values()), row.largest());
        if (moves.high() < nudge / 2 && nudgesLeft-- > 0) {
            List<Row> rows = new ArrayList<>(model.rows());
            rows.set(
                    i,
                    row.between(
                            capped && !equality ? row.lower() : level + nudge,
                            capped || equality ? level + nudge : row.upper()));
            Ranging above = solve(model.withRows(rows));
            if (above != null) {
                Interval movesAbove = above.sideRange(i);
                price = above.price(i);
                low = Math.min(level, level + nudge + movesAbove.low());
                high = level + nudge + movesAbove.high();
            }
        }
        double zero = isRule ? level : 0;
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
        double nudged = at + NUDGE * Math.max(1, at);
        lower[j] = at == lower[j] ? nudged : lower[j];
        upper[j] = Math.max(upper[j], nudged);
        Ranging above = solve(model.withBounds(lower, upper));
        return (above == null ? ranging : above).reducedCost(j);
    }
}
