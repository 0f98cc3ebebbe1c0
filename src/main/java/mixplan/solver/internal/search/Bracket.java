package mixplan.solver.internal.search;

import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;

/** Where a search has the optimum: between the best plan found and the lowest bound proven. */
final class Bracket {
    /** A gap above this share is more likely the fault of a poor plan than of a poor bound. */
    private static final double WIDE_GAP = 0.01;

    private final Engines engines;
    private final Model model;
    private final Incumbent incumbent;
    private final Effort effort;
    private double bound = Double.POSITIVE_INFINITY;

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
        return bound - incumbent.value() > WIDE_GAP * Math.abs(incumbent.value());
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

    /** Takes an engine's plan, and its bound unless a plan that we hold contradicts it; tells whether it took that. */
    boolean hear(Solution found, Relaxed root) {
        if (found.values() != null) {
            improve(found.values(), root);
        }
        double noise = Noise.ROUGH * Math.abs(incumbent.value()) + incumbent.noise();
        boolean credible = found.bound() >= incumbent.value() - noise;
        if (credible) {
            // Its rows have a tolerance even over whole columns, which leaves its bound a hair above our plan.
            boolean meets = found.bound() <= incumbent.value() + incumbent.engineNoise();
            lowerTo(meets ? incumbent.value() : found.bound());
        }
        return credible;
    }
}
