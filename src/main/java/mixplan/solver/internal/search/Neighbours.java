package mixplan.solver.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import mixplan.arithmetic.internal.Noise;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Model;
import mixplan.solver.Propagation;
import mixplan.solver.Relaxed;
import mixplan.solver.Tolerance;
import mixplan.solver.internal.relaxation.Sifting;
import mixplan.solver.internal.structure.Restriction;
import mixplan.solver.internal.structure.Switch;
import mixplan.solver.internal.structure.TopScores;

/** Searches parts of a model in which most yes-or-no columns are decided, which are far smaller than the whole. */
final class Neighbours {
    static final int FREED = 20;

    /** A switch is turned on where the relaxation makes at least its lot, and this share of its most. */
    private static final double[] THRESHOLDS = {0.5, 0, 0.8, 0.25};

    /** The effort for one part, in nodes. */
    private static final int NODES = 200;

    /** Rough seconds to cut a part out, for each entry of the matrix. */
    private static final double WORK_AN_ENTRY = 2e-7;

    private final Engines engines;
    private final Model model;
    private final Relaxed root;
    private final Incumbent incumbent;

    Neighbours(Engines engines, Model model, Relaxed root, Incumbent incumbent) {
        this.engines = engines;
        this.model = model;
        this.root = root;
        this.incumbent = incumbent;
    }

    /** Decides every switch as the relaxation suggests, and solves for the quantities. */
    void decide(List<Switch> switches, Effort effort) {
        for (int t = 0;
                t < THRESHOLDS.length && root.bound() > incumbent.ceiling() && (t < 2 || !effort.spent());
                t++) {
            double[] lower = model.lower().clone();
            double[] upper = model.upper().clone();
            for (Switch each : switches) {
                double quantity = root.values()[each.quantity()];
                // With no threshold a product is made even below its lot, which at-least limits may need.
                boolean on = quantity > 0
                        && (THRESHOLDS[t] == 0 || quantity >= Math.max(each.least(), THRESHOLDS[t] * each.most()));
                lower[each.flag()] = on ? 1 : 0;
                upper[each.flag()] = lower[each.flag()];
            }
            search(lower, upper, effort, 0);
        }
    }

    /** Frees a few yes-or-no columns of the plan at a time, chiefly where it and the relaxation differ. */
    void visit(List<Switch> switches, double bound, Effort effort) {
        SplittableRandom random = new SplittableRandom(effort.team().seed());
        double[] cost = new double[model.width()];
        Arrays.setAll(cost, j -> Math.abs(root.certificate().reduced()[j]));
        switches.forEach(each -> cost[each.flag()] += cost[each.quantity()] * each.most());
        for (double[] plan = incumbent.values();
                plan != null && bound > incumbent.ceiling() && !effort.spent();
                plan = incumbent.values()) {
            double[] lower = model.lower().clone();
            double[] upper = model.upper().clone();
            double[] chance = new double[plan.length];
            double usual = (root.bound() - incumbent.value()) / FREED;
            for (int j = 0; j < plan.length; j++) {
                if (model.isBinary(j)) {
                    chance[j] = random.nextDouble()
                            / (usual + (Math.abs(plan[j] - root.values()[j]) > Noise.ROUGH ? 0 : cost[j]));
                    lower[j] = plan[j];
                    upper[j] = plan[j];
                }
            }
            for (int j : TopScores.of(chance, FREED / 2 + random.nextInt(FREED))) {
                lower[j] = model.lower()[j];
                upper[j] = model.upper()[j];
            }
            search(lower, upper, effort, NODES);
        }
    }

    private void search(double[] lower, double[] upper, Effort effort, int nodes) {
        effort.spend(WORK_AN_ENTRY * model.nonZeros());
        if (Propagation.tighten(model, lower, upper)) {
            Restriction near = Restriction.of(model, lower, upper);
            double[] plan = incumbent.values();
            double value = incumbent.value();
            double margin = plan == null ? 0 : (incumbent.ceiling() - value) / 2;
            effort.spend(5 * NodeWork.of(near.part()));
            Search search = new Search(
                    engines,
                    near.part(),
                    new Tolerance(0, margin, value + margin),
                    null,
                    effort.firstTry(nodes * NodeWork.of(near.part())));
            double[] found = search.from(Sifting.solve(engines, near.part(), null, effort.end()))
                    .values();
            if (found != null) {
                incumbent.offer(near.lift(found));
            }
        }
    }
}
