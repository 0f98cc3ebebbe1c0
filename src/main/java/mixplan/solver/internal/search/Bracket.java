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

/** Where a search has the optimum: between the best plan found and the lowest bound proven. */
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

    Incumbent incumbent() {
        return incumbent;
    }

    double bound() {
        return bound;
    }

    void lowerTo(double proven) {
        bound = Math.min(bound, proven);
    }

    boolean isClosed() {
        return bound <= incumbent.ceiling();
    }

    boolean isWide() {
        return bound - incumbent.value() > Tolerance.WIDE_GAP * Math.abs(incumbent.value());
    }

    /** Whether an engine's bound counts. Most searches end before they ask. */
    boolean trustsEngines() {
        if (trusting == null) {
            trusting = !Shape.isBadlyScaled(model);
        }
        return trusting;
    }

    /** Offers the nearest whole point, then the same filled up, and then with its continuous columns solved anew. */
    void improve(double[] rounded, Relaxed root) {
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
    boolean hear(Solution found, Relaxed root) {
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
