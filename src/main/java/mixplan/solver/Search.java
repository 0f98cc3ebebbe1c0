package mixplan.solver;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one model: relax, round, and stop if the bound proves the plan. Only then does it search, by longer rounding,
 * by branching and among the plan's neighbours, and last of all through the second engine.
 */
final class Search {
    private static final int FIRST_SWEEPS = 12;
    private static final int FREED_CHOICES = 20;

    private final Engines engines;
    private final Model model;
    private final Tolerance tolerance;
    private final Effort effort;
    private final Incumbent incumbent;
    private double bound = Double.POSITIVE_INFINITY;
    private boolean failed;

    Search(Engines engines, Model model, Tolerance tolerance, double @Nullable [] start, Effort effort) {
        this.engines = engines;
        this.model = model;
        this.tolerance = tolerance;
        this.effort = effort;
        incumbent = new Incumbent(model, tolerance);
        if (start != null) {
            incumbent.offer(start);
        }
    }

    /** @param root the answer to the model's relaxation */
    Solution from(Relaxed root) {
        double work = effort.left();
        if (root.status() == Status.INFEASIBLE) {
            return incumbent.solution(Double.NEGATIVE_INFINITY, Status.INFEASIBLE, null);
        }
        if (root.status() != Status.OPTIMAL) {
            return incumbent.solution(bound, root.status() == Status.STOPPED ? Status.STOPPED : Status.FAILED, null);
        }
        bound = root.bound();
        incumbent.expect(root.certificate());
        boolean feasible = incumbent.offer(root.values());
        if (!model.hasFree(true)) {
            return incumbent.solution(bound, Status.FAILED, root);
        }
        if (feasible && !proven()) {
            improve(model.nearest(root.values()), root);
        }
        round(root, effort.part(0.4));
        boolean choices =
                IntStream.range(0, model.width()).filter(model::isBinary).count() > 2 * FREED_CHOICES;
        if (choices && effort.round() > 0) {
            branch(root, effort.part(0.3));
            visitNeighbours(root, effort.part(0.5));
        }
        branch(root, effort);
        if (!proven()
                && engines.branchesIn(effort.round())
                && !effort.searchEnd().passed()) {
            askSecondEngine(root, work);
        }
        return incumbent.solution(bound, failed ? Status.FAILED : Status.STOPPED, root);
    }

    private boolean proven() {
        return bound <= incumbent.ceiling();
    }

    /** Ever longer annealing runs, the first whatever the effort. */
    private void round(Relaxed root, Effort share) {
        // A small model is branched through sooner than it is annealed.
        double most = 4.0 * model.width() * model.width();
        double cost = 0;
        for (int sweeps = FIRST_SWEEPS, run = 0; !proven() && (run == 0 || (!share.spent() && sweeps < most)); run++) {
            double before = share.left();
            double[] rounded = Annealing.round(model, root, sweeps, 1000L * effort.round() + run, share);
            if (rounded != null) {
                improve(rounded, root);
            }
            cost = before - share.left();
            double growth = Math.min(4, share.left() / cost);
            if (growth < 1) {
                return;
            }
            sweeps = (int)
                    Math.min(Integer.MAX_VALUE, sweeps * (share.left() < 12 * cost ? share.left() / cost : growth));
        }
    }

    private void improve(double[] rounded, Relaxed root) {
        double[] plan = model.nearest(rounded);
        boolean feasible = incumbent.offer(plan);
        if (feasible) {
            incumbent.offer(Completion.fill(model, plan, root.certificate().reduced()));
        }
        if (!proven() && model.hasFree(false)) {
            double[] completed = Completion.continuous(engines, model, plan, effort);
            if (completed != null) {
                incumbent.offer(completed);
            }
        }
    }

    private void branch(Relaxed root, Effort share) {
        if (!proven() && !share.spent()) {
            Tree.Outcome outcome = Tree.search(engines, model, root, incumbent, share);
            bound = Math.min(bound, outcome.bound());
            failed = outcome.failed();
        }
    }

    /** Frees a few yes-or-no columns at a time, chiefly where plan and relaxation differ, and searches among those. */
    private void visitNeighbours(Relaxed root, Effort share) {
        SplittableRandom random = new SplittableRandom(effort.round());
        for (double[] plan = incumbent.values();
                plan != null && !proven() && !share.spent();
                plan = incumbent.values()) {
            double[] lower = model.lower().clone();
            double[] upper = model.upper().clone();
            double[] chance = new double[plan.length];
            for (int j = 0; j < plan.length; j++) {
                if (model.isBinary(j)) {
                    chance[j] = random.nextDouble() * (Math.abs(plan[j] - root.values()[j]) > 1e-6 ? 3 : 1);
                    lower[j] = plan[j];
                    upper[j] = plan[j];
                }
            }
            for (int j : Ranking.top(chance, FREED_CHOICES + random.nextInt(FREED_CHOICES))) {
                lower[j] = model.lower()[j];
                upper[j] = model.upper()[j];
            }
            share.spend(Tree.work(model));
            if (Propagation.tighten(model, lower, upper)) {
                Restriction near = Restriction.of(model, lower, upper);
                Tolerance finer = Tolerance.absolute(tolerance.margin(incumbent.value()) / 4);
                Search search = new Search(
                        engines,
                        near.part(),
                        finer,
                        Restriction.pick(plan, near.columns()),
                        share.firstTry(200 * Tree.work(near.part())));
                double[] found = search.from(Sifting.solve(engines, near.part(), null, share.searchEnd()))
                        .values();
                if (found != null) {
                    incumbent.offer(near.lift(found));
                }
            }
        }
    }

    /** Its bound is taken only where no plan that we hold contradicts it. */
    private void askSecondEngine(Relaxed root, double seconds) {
        double[] start = incumbent.values();
        Tolerance wanted = start == null ? tolerance : Tolerance.absolute(incumbent.ceiling() - incumbent.value());
        Solution found =
                engines.second().branch(model, start, wanted, effort.searchEnd().earlier(Deadline.in(seconds)));
        if (found.values() != null) {
            improve(found.values(), root);
        }
        double noise = 1e-9 * root.certificate().magnitude();
        if (found.bound() >= incumbent.value() - noise) {
            bound = Math.min(bound, found.bound() <= incumbent.value() + noise ? incumbent.value() : found.bound());
        }
    }
}
