package mixplan.solver.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Affine;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Solver;
import mixplan.solver.Status;
import mixplan.solver.Term;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.relaxation.Rays;
import mixplan.solver.internal.relaxation.Sifting;
import mixplan.solver.internal.structure.Face;
import org.jspecify.annotations.Nullable;

/**
 * Maximises the least of some terms, any of which may be a ratio, by Dinkelbach's iteration in the form of Crouzeix,
 * Ferland and Schaible. At a {@link Level} L the terms become linear. A plan worth more than 0 there is above L; a bound
 * of 0 there proves that none is. The iteration runs first on the relaxation, for a bound, and then on whole
 * plans where rounding does not reach that bound.
 */
public final class Maximin {
    private static final int MOST_LEVELS = 60;

    /** Shares of the gap that is asked for: for the relaxation's level, for a search at it, and for one above a plan. */
    private static final double RELAXED_SHARE = 0.1;

    private static final double SEARCH_SHARE = 0.8;
    private static final double CLIMB_SHARE = 0.5;

    private final Engines engines;
    private final Model model;
    private final List<Term> terms;
    private final Tolerance tolerance;
    private final Effort effort;
    private final double noiseShare;
    private final boolean linear;
    private @Nullable Relaxed root;
    private double @Nullable [] plan;
    /** It need not be feasible. */
    private double @Nullable [] start;

    private double value = Double.NEGATIVE_INFINITY;
    private double bound = Double.POSITIVE_INFINITY;
    private double @Nullable [] ray;

    /** The size of the figures that a level is worked out from; deviations count from 1. */
    private double magnitude;

    private double rayLevel = Double.NEGATIVE_INFINITY;
    private @Nullable Level last;

    public Maximin(Engines engines, Model model, List<Term> terms, Tolerance tolerance, Effort effort) {
        this.engines = engines;
        this.model = model;
        this.terms = terms;
        this.tolerance = tolerance;
        this.effort = effort;
        linear = terms.stream().allMatch(term -> term.denominator() == null);
        magnitude = terms.size() > 1 ? 1 : 0;
        noiseShare = model.hasFree(false) ? Noise.CONTINUOUS_VALUE : Noise.WHOLE_VALUE;
    }

    public Solver.Answer solve(double @Nullable [] start, @Nullable Relaxed related) {
        Solver.Answer answer = solveFrom(start, related);
        if (answer.solution().status() != Status.INFEASIBLE || !level(0, null).isFloored()) {
            return answer;
        }
        Solution any = new Solver(engines).maximise(model, Affine.constant(model.width(), 0), effort);
        return any.values() == null
                ? new Solver.Answer(Solution.none(any.status()), true, false)
                : new Maximin(engines, model, terms, tolerance, effort).solveFrom(any.values(), null);
    }

    private Solver.Answer solveFrom(double @Nullable [] start, @Nullable Relaxed related) {
        root = related;
        this.start = start;
        offer(start);
        Status status = relax(plan == null && !linear && start != null && Double.isFinite(at(start)) ? start : plan);
        Level converged = last;
        Relaxed relaxed = root;
        if ((status == Status.FAILED || status == Status.STOPPED) && ray == null) {
            converged = level(firstLevel(plan), plan);
            relaxed = Relaxed.none(status);
        } else if (status != Status.OPTIMAL || converged == null || relaxed == null) {
            return new Solver.Answer(finish(status), true, false);
        }
        Face optima = status == Status.OPTIMAL
                ? Face.of(converged.model(), relaxed, ratioSizes(converged, relaxed.values()))
                : null;
        status = search(converged, relaxed, linear ? effort : effort.firstTry(0), false);
        status = linear || effort.end().passed() ? status : climb(status, converged, relaxed);
        // Below the optimum's own level, a ratio's relaxation says nothing of ties.
        boolean tellsTies = converged.isLinear() || Math.abs(value - converged.level()) <= noise(value);
        return tellsTies
                ? Solver.Answer.of(finish(status), model, optima)
                : new Solver.Answer(
                        finish(status), optima == null || !optima.isVertex() || !model.hasFree(true), false);
    }

    /** Seeks a plan just above the one in hand, again and again, until there is proof that there is none. */
    private Status climb(Status rounded, Level converged, Relaxed relaxed) {
        Status status = rounded;
        for (int step = 0;
                step < MOST_LEVELS && !proven() && status != Status.INFEASIBLE && (step == 0 || !effort.spent());
                step++) {
            double before = value;
            Level level = plan == null ? converged : level(Math.max(rayLevel, value + margin()), plan);
            status = search(
                    level,
                    plan == null ? relaxed : Sifting.solve(engines, level.model(), relaxed, effort.relaxationEnd()),
                    effort,
                    plan != null);
            if (!(value > before)) {
                break;
            }
        }
        return status;
    }

    private double[] ratioSizes(Level level, double[] point) {
        double[] sizes = new double[level.model().width()];
        for (Term term : terms) {
            double scale = term.denominator() == null ? 0 : 1 / term.scaleAt(point);
            for (int j = 0; j < model.width(); j++) {
                sizes[j] += scale * Math.abs(term.numerator().coefficients()[j]);
            }
        }
        return sizes;
    }

    private double noise(double level) {
        return noiseShare * (Math.abs(level) + magnitude);
    }

    private double margin() {
        return Math.max(tolerance.margin(value), noise(value));
    }

    private boolean proven() {
        return plan != null && bound <= value + margin();
    }

    private double at(double[] x) {
        return terms.stream().mapToDouble(term -> term.at(x)).min().orElseThrow();
    }

    private void offer(double @Nullable [] x) {
        double[] candidate = x == null ? null : model.nearest(x);
        if (candidate != null && at(candidate) > value && model.allows(candidate)) {
            plan = candidate;
            value = at(candidate);
            magnitude = terms.size() > 1 ? 1 : terms.get(0).magnitude(candidate);
        }
    }

    /** Linear terms do with any level. A round one gives each round of effort the same model, for an engine to go on with. */
    private double firstLevel(double @Nullable [] point) {
        return point == null ? 0 : linear ? Math.floor(at(point)) + 1 : at(point);
    }

    /**
     * Raises the level until the relaxation cannot beat it.
     *
     * @param from the plan; or a point that is no plan, which still tells a ratio's level
     */
    private Status relax(double @Nullable [] from) {
        double[] point = from;
        double level = firstLevel(from);
        for (int step = 0; step < MOST_LEVELS; step++) {
            Level at = level(level, point);
            Solution endless = Rays.find(engines, at.model(), root, effort.end());
            double[] direction = endless.values();
            if (direction != null) {
                if (!follows(direction)) {
                    return Status.UNBOUNDED;
                }
                level = rayLevel;
                continue;
            }
            Relaxed relaxed = endless.status() == Status.OPTIMAL
                    ? Sifting.solve(engines, at.model(), root, effort.relaxationEnd())
                    : Relaxed.none(endless.status());
            if (relaxed.status() != Status.OPTIMAL) {
                bound = relaxed.status() == Status.STOPPED ? Math.min(bound, at.bound(relaxed.bound())) : bound;
                return relaxed.status();
            }
            root = relaxed;
            last = at;
            point = relaxed.values();
            double reached = at(point);
            if (!model.hasFree(true)) {
                offer(point);
            }
            bound = Math.min(bound, at.bound(relaxed.bound()));
            // A search's noise grows with its distance from the level, which a poor plan to start from has set.
            if (linear && step == 0 && model.hasFree(true) && reached - level > 2 + Math.abs(reached)) {
                level = Math.floor(reached) + 1;
                continue;
            }
            boolean settled = relaxed.bound()
                    <= Math.max(
                            noise(level),
                            Noise.WHOLE_VALUE * relaxed.certificate().magnitude());
            double[] smaller = settled && !linear && bound - reached > nearEnough(reached) / 2
                    ? betterAtSmallerScale(Math.max(level, reached), point)
                    : null;
            if (smaller != null) {
                point = smaller;
                level = at(smaller);
                continue;
            }
            if (isConverged(level, reached, settled, step > 0 || plan != null)) {
                return Status.OPTIMAL;
            }
            level = Math.max(reached, rayLevel);
        }
        return last == null ? Status.FAILED : Status.OPTIMAL;
    }

    private double nearEnough(double reached) {
        return Math.max(noise(reached), model.hasFree(true) ? RELAXED_SHARE * tolerance.margin(reached) : 0);
    }

    /** @param attained whether some point has reached the level, which the first guess at it need not be */
    private boolean isConverged(double level, double reached, boolean settled, boolean attained) {
        double nearEnough = nearEnough(reached);
        // A rough relaxation never settles, but its level stops rising.
        boolean rises = reached > level + nearEnough || level == rayLevel;
        return bound - reached <= nearEnough || ((settled || !rises) && attained);
    }

    /** Notes the level that the ratio tends to along a ray; false where it grows without end. */
    private boolean follows(double[] direction) {
        Affine denominator = requireNonNull(terms.get(0).denominator());
        ray = direction;
        if (denominator.slope(direction)
                <= Noise.CONTINUOUS_VALUE * denominator.atLeast("", 0).magnitude(direction)) {
            return false;
        }
        rayLevel = terms.get(0).numerator().slope(direction) / denominator.slope(direction);
        return true;
    }

    /**
     * Beside a point with a huge denominator, a better one with a small denominator gains too little to tell from rounding.
     * Just above the level the huge one loses, and the small one shows; or the relaxation proves that there is none,
     * which lowers the bound. The second, longer step is for where an engine's tolerances swallow the first.
     */
    private double @Nullable [] betterAtSmallerScale(double reached, double[] point) {
        for (double share : new double[] {noiseShare / 2, Noise.BETWEEN_SOLVES}) {
            double above = reached
                    + share
                            * (Math.abs(reached)
                                    + Math.max(magnitude, terms.get(0).magnitude(point)));
            Relaxed probe = Sifting.solve(engines, level(above, point).model(), root, effort.end());
            if (probe.status() == Status.OPTIMAL && at(probe.values()) > above) {
                return probe.values();
            }
            if (probe.bound() <= 0 && probe.status() == Status.OPTIMAL) {
                bound = Math.min(bound, above);
                break;
            }
        }
        return null;
    }

    private Status search(Level level, Relaxed relaxed, Effort share, boolean aboveThePlan) {
        double margin = tolerance.margin(plan != null ? value : Double.isFinite(bound) ? bound : 0);
        margin = linear ? Math.max(margin, noise(0)) : margin;
        Tolerance wanted = new Tolerance(
                0,
                aboveThePlan ? CLIMB_SHARE * margin : SEARCH_SHARE * margin,
                aboveThePlan ? 0 : Double.NEGATIVE_INFINITY);
        double[] from = plan == null && model.horizon() != null ? start : plan;
        Solution found = new Search(engines, level.model(), wanted, from == null ? null : level.extend(from), share)
                .from(relaxed);
        offer(found.values());
        // A search takes a bound within noise of its plan for that plan's value. A small denominator would magnify
        // that.
        boolean sharp = linear || found.bound() != found.value() || (aboveThePlan && found.value() <= 0);
        if (found.status() != Status.INFEASIBLE && sharp) {
            bound = Math.min(bound, level.bound(found.bound()));
        }
        return found.status();
    }

    private Level level(double level, double @Nullable [] point) {
        return Level.of(model, terms, level, point, plan);
    }

    private Solution finish(Status status) {
        if (status == Status.INFEASIBLE) {
            return plan == null ? Solution.none(status) : new Solution(Status.OPTIMAL, plan, value, value, null);
        }
        // A ratio that creeps up to its bound only as quantities grow has no best plan.
        if (ray != null
                && (status == Status.UNBOUNDED
                        || (status == Status.OPTIMAL && !proven() && bound <= rayLevel + noise(rayLevel)))) {
            return Solution.unbounded(ray);
        }
        Status ending = proven() ? Status.OPTIMAL : status == Status.FAILED ? Status.FAILED : Status.STOPPED;
        return new Solution(
                ending,
                plan,
                value,
                plan != null && bound <= value + noise(value) ? value : bound,
                last == null ? null : root);
    }
}
