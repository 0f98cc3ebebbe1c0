package mixplan.solver.internal.search;

import java.util.List;
import java.util.SplittableRandom;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Certificate;
import mixplan.solver.Deadline;
import mixplan.solver.Depth;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.structure.Horizon;
import mixplan.solver.internal.structure.Shape;
import mixplan.solver.internal.structure.Switch;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model: relax, round, and stop if the bound proves the plan. Only then does it search, by longer rounding,
 * by branching and among the plan's neighbours, and last of all through an engine's own branch and cut.
 */
public final class Search {
    /** Annealing runs: the sweeps of the first, the factor for each next, and the most for each pair of columns. */
    private static final int FIRST_SWEEPS = 12;

    private static final int LONGER = 4;
    private static final double MOST_SWEEPS_A_PAIR = 4;

    /** Where the effort is left for fewer runs like the last than this, one run takes it all. */
    private static final int LAST_RUN = 12;

    /** Runs that meet no plan are made longer only after this many. */
    private static final int TRIES_A_LENGTH = 4;

    private static final long RUNS_A_SEED = 1000;

    /** The share of the effort for our own search where an engine's branch and cut is the likelier to close the gap. */
    private static final double BESIDE_AN_ENGINE = 0.15;

    /** Its share where it has the first turn on such a model. */
    private static final double BEFORE_AN_ENGINE = 0.6;

    /** And the engine's share where rounding is. */
    private static final double BESIDE_ROUNDING = 0.3;

    /** Shares of what is left of the effort: for deciding switches, for rounding, for a first tree and for neighbours. */
    private static final double DECIDING = 0.3;

    private static final double ROUNDING = 0.5;
    private static final double FIRST_TREE = 0.15;
    private static final double NEIGHBOURS = 0.5;

    private final Engines engines;
    private final Model model;
    private final Effort effort;
    private final Incumbent incumbent;
    private final double work;
    private final Bracket bracket;
    private final EngineTurns turns;
    private final @Nullable PeriodSearch periods;
    private boolean failed;

    public Search(Engines engines, Model model, Tolerance tolerance, double @Nullable [] start, Effort effort) {
        this.engines = engines;
        this.model = model;
        this.effort = effort;
        work = effort.left();
        incumbent = new Incumbent(model, tolerance);
        bracket = new Bracket(engines, model, incumbent, effort);
        turns = new EngineTurns(engines, model, tolerance, effort, bracket);
        Horizon horizon = model.horizon();
        periods = horizon == null ? null : new PeriodSearch(engines, model, horizon, bracket, effort, start);
        if (start != null) {
            incumbent.offer(start);
        }
    }

    /** @param root the answer to the model's relaxation */
    public Solution from(Relaxed root) {
        if (!model.hasFree(true) && !model.hasFree(false)) {
            incumbent.offer(model.lower());
            return incumbent.solution(
                    Double.NEGATIVE_INFINITY, Status.INFEASIBLE, root.status() == Status.OPTIMAL ? root : null);
        }
        if (root.status() == Status.INFEASIBLE) {
            return incumbent.solution(Double.NEGATIVE_INFINITY, Status.INFEASIBLE, null);
        }
        if (root.status() != Status.OPTIMAL) {
            failed = root.status() != Status.STOPPED;
            bracket.lowerTo(failed ? Double.POSITIVE_INFINITY : root.bound());
            boundAndFillGreedily();
            if (periods != null && !failed) {
                periods.withoutRelaxation();
            }
            // Branching may yet get round a relaxation that the engine cannot solve.
            if (failed && model.hasFree(true)) {
                branch(root, effort);
                turns.alone(root, work);
            }
            return incumbent.solution(bracket.bound(), failed ? Status.FAILED : Status.STOPPED, null);
        }
        bracket.lowerTo(root.bound());

        boolean feasible = incumbent.offer(root.values());
        if (!model.hasFree(true)) {
            return incumbent.solution(bracket.bound(), Status.FAILED, root);
        }
        if (feasible && !bracket.isClosed()) {
            bracket.improve(model.nearest(root.values()), root);
        }
        search(root);
        return incumbent.solution(
                Math.max(bracket.bound(), sharpest(root)), failed ? Status.FAILED : Status.STOPPED, root);
    }

    /**
     * Huge prices magnify the rounding of a row until it shows in the objective. A search loses sight of that once it has
     * turned such a row into bounds on continuous columns, so it proves no more than the root's arithmetic could.
     */
    private double sharpest(Relaxed root) {
        double rounding = Noise.CANCELLED * root.certificate().magnitude();
        return model.hasFree(false) && rounding > incumbent.noise()
                ? Math.min(root.bound(), incumbent.value() + rounding)
                : Double.NEGATIVE_INFINITY;
    }

    private void search(Relaxed root) {
        boolean hasEngine = !engines.branchers(effort.depth()).isEmpty();
        if (periods != null && Shape.hasManyLots(model) && bracket.isWide()) {
            searchPeriods(periods, root, hasEngine);
        } else if (!hasEngine || (!engines.isTall() && Shape.hasManyQuantities(model))) {
            searchOurselves(root, effort);
            if (effort.depth() == Depth.FULL) {
                turns.alone(root, BESIDE_ROUNDING * work);
            }
        } else if (engines.isTall() && incumbent.values() != null && bracket.isWide() && NearbySwitches.suit(model)) {
            if (turns.beside(root, work, this::fixAndOptimise)) {
                searchOurselves(root, effort);
            }
        } else if (roundingGoesFirst()) {
            searchOurselves(root, effort.part(BEFORE_AN_ENGINE));
            turns.alone(root, effort.left());
        } else {
            searchOurselves(root, turns.alone(root, work) ? effort : effort.part(BESIDE_AN_ENGINE));
        }
    }

    private void searchPeriods(PeriodSearch search, Relaxed root, boolean hasEngine) {
        if (!hasEngine) {
            // Where the lots are small, rounding the relaxation is hard to beat.
            if (Switch.in(model).isEmpty()) {
                round(root, effort.part(ROUNDING));
            }
            if (bracket.isWide()) {
                search.annealAlone(root, effort.depth() == Depth.QUICK ? 1 : 1 - BESIDE_AN_ENGINE);
            }
            branch(root, effort);
        } else if (turns.beside(root, work, (member, end) -> search.improve(root, member, end))) {
            branch(root, effort.part(BESIDE_AN_ENGINE));
        }
    }

    private void fixAndOptimise(int member, Deadline end) {
        SplittableRandom random =
                new SplittableRandom(RUNS_A_SEED * effort.team().seed() + member);
        new FixAndOptimise(engines, bracket, List.of(new NearbySwitches(model, random)), random).run(end);
    }

    /** Our tree rounds large quantities where an engine would branch on them, and annealing meets long equalities sooner. */
    private boolean roundingGoesFirst() {
        return (effort.depth() == Depth.WIDER && Shape.hasLargeQuantities(model))
                || (incumbent.values() == null && Shape.isWide(model));
    }

    private void searchOurselves(Relaxed root, Effort share) {
        List<Switch> switches = bracket.isClosed() ? List.of() : Switch.in(model);
        Neighbours neighbours = new Neighbours(engines, model, root, incumbent);
        // Single steps cannot switch a product on or off, so set-ups and lots are decided first.
        if (switches.isEmpty()) {
            round(root, share.part(share.depth() == Depth.QUICK && Shape.hasFewWhole(model) ? 0 : ROUNDING));
        } else {
            neighbours.decide(switches, share.part(DECIDING));
        }
        if (share.depth().reaches(Depth.WIDER) && model.binaries().length > 2 * Neighbours.FREED) {
            branch(root, share.part(FIRST_TREE));
            neighbours.visit(switches, bracket.bound(), share.part(NEIGHBOURS));
        }
        branch(root, share);
    }

    /** Without a relaxation: the bound that the columns' own bounds give, and a plan filled up greedily. */
    private void boundAndFillGreedily() {
        Certificate plain = Certificate.of(model, new double[model.height()], model.lower());
        bracket.lowerTo(plain.bound());
        incumbent.offer(model.lower());
        double[] plan = incumbent.values();
        if (plan != null) {
            incumbent.offer(Completion.fill(model, plan, plain.reduced()));
        }
    }

    /** Ever longer annealing runs, the first whatever the effort. */
    private void round(Relaxed root, Effort share) {
        // A small model is branched through sooner than it is annealed.
        double most = MOST_SWEEPS_A_PAIR * model.width() * model.width();
        for (int sweeps = FIRST_SWEEPS, run = 0;
                !bracket.isClosed() && (run == 0 || (!share.spent() && sweeps < most));
                run++) {
            double before = share.left();
            double[] rounded = Annealing.round(
                    model, root, sweeps, RUNS_A_SEED * effort.team().seed() + run, share);
            if (rounded != null) {
                bracket.improve(rounded, root);
            }
            double cost = before - share.left();
            double affordable = share.left() / cost;
            if (affordable < 1) {
                return;
            }
            // Where no plan has been met, another short run is the better bet.
            sweeps = rounded == null && (run + 1) % TRIES_A_LENGTH != 0
                    ? sweeps
                    : (int) (sweeps * (affordable < LAST_RUN ? affordable : LONGER));
        }
    }

    private void branch(Relaxed root, Effort share) {
        if (!bracket.isClosed() && !share.spent()) {
            Tree.Outcome outcome = Tree.search(engines, model, root, incumbent, share);
            bracket.lowerTo(outcome.bound());
            failed = outcome.failed();
        }
    }
}
