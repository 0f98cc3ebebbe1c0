package mixplan.solver.internal.search;

import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.structure.Shape;
import org.jspecify.annotations.Nullable;

/** Where a search has the optimum: between the best plan found and the lowest bound proven. Threads may share it. */
final class Bracket {

    private final Engines engines;
    private final Model model;
    private final Incumbent incumbent;
    private final Effort effort;
    private double bound = Double.POSITIVE_INFINITY;
    private @Nullable Boolean trusting;

    Bracket(Engines engines, Model model, Incumbent incumbent, Effort effort) {
        this.engines = engines;
        this.model = model;
        this.incumbent = incumbent;
        this.effort = effort;
    }

    synchronized double @Nullable [] plan() {
        return incumbent.values();
    }

    /** A plan must be worth more than this to be better. */
    synchronized double toBeat() {
        return incumbent.exactCeiling();
    }

    /** Tells whether the point is feasible. */
    synchronized boolean offer(double[] point) {
        return incumbent.offer(point);
    }

    synchronized double bound() {
        return bound;
    }

    synchronized void lowerTo(double proven) {
        bound = Math.min(bound, proven);
    }

    synchronized boolean isClosed() {
        return bound <= incumbent.ceiling();
    }

    synchronized boolean isWide() {
        return incumbent.values() == null
                || bound - incumbent.value() > Tolerance.WIDE_GAP * Math.abs(incumbent.value());
    }

    /** Infinite without a plan or a bound. */
    synchronized double width() {
        return bound - incumbent.value();
    }

    /** Whether an engine's bound counts. Most searches end before they ask. */
    synchronized boolean trustsEngines() {
        if (trusting == null) {
            trusting = !Shape.isBadlyScaled(model);
        }
        return trusting;
    }

    /** Offers the nearest whole point, then the same filled up, and then with its continuous columns solved anew. */
    synchronized void improve(double[] rounded, Relaxed root) {
        double[] plan = model.nearest(rounded);
        boolean feasible = incumbent.offer(plan);
        if (feasible && root.status() == Status.OPTIMAL) {
            incumbent.offer(Completion.fill(model, plan, root.certificate().reduced()));
        }
        if (!isClosed() && model.hasFree(false)) {
            double[] completed =
                    Completion.continuous(engines, model, plan, effort).values();
            if (completed != null) {
                incumbent.offer(completed);
            }
        }
    }

    /**
     * Takes an engine's plan, and its bound where the model is well scaled. Tells whether the answer is credible, which
     * it is not where a plan that we hold contradicts it.
     */
    synchronized boolean hear(Solution found, Relaxed root) {
        if (found.values() != null) {
            improve(found.values(), root);
        }
        double noise = Noise.ROUGH * Math.abs(incumbent.value()) + incumbent.noise();
        boolean credible = found.bound() >= incumbent.value() - noise;
        if (credible && trustsEngines()) {
            // Its rows have a tolerance even over whole columns, which leaves its bound a hair above our plan.
            boolean meets = found.bound() <= incumbent.value() + incumbent.engineNoise();
            lowerTo(meets ? incumbent.value() : found.bound());
        }
        return credible;
    }
}
