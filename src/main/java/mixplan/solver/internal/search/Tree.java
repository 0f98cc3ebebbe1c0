package mixplan.solver.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import mixplan.solver.Certificate;
import mixplan.solver.Effort;
import mixplan.solver.Engines;
import mixplan.solver.Grain;
import mixplan.solver.Model;
import mixplan.solver.Propagation;
import mixplan.solver.Relaxed;
import mixplan.solver.Solution;
import mixplan.solver.Status;
import mixplan.solver.Vertex;
import mixplan.solver.internal.relaxation.CheckedLp;
import mixplan.solver.internal.structure.Restriction;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over an engine's simplex, on the columns that reduced costs leave in play. Every node is closed by a
 * checked bound or a checked plan, so the bound that comes out is true whenever the search stops.
 */
final class Tree {
    /** Keeps the open nodes within some tens of megabytes. */
    private static final int MOST_OPEN = 200_000;

    /** After this many failures in a row the engine is given up on. */
    private static final int MOST_FAILURES = 20;

    /** The most nodes of one plunge, and how many more for each column, before the best open node is taken up. */
    private static final int PLUNGE = 50;

    private static final int PLUNGE_A_COLUMN = 4;

    /** A plunge goes on while its bound keeps this share of the way from the plan to the best bound. */
    private static final double PROMISING = 0.25;

    /** Rounding at nodes: its share of the effort, its sweeps, and the nodes until the next, which grow by a factor. */
    private static final double ROUNDING_SHARE = 0.25;

    private static final int ROUNDING_SWEEPS = 32;
    private static final int ROUNDING_INTERVAL = 10;
    private static final double ROUNDING_GROWTH = 1.25;

    private final Engines engines;
    private final Incumbent incumbent;
    private final Restriction core;
    private final Model model;
    private final Effort effort;
    private final Effort rounding;
    private final Branching branching;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble((Node node) -> -node.bound).thenComparingInt(node -> -node.depth));
    private double closed = Double.NEGATIVE_INFINITY;
    private int failures;
    private int nodes;
    private int nextRounding = 1;

    /** A change of one column's bounds on top of its parent's. */
    private static final class Node {
        private final @Nullable Node parent;
        private final Branching.@Nullable Side side;
        private final double bound;
        private final int depth;

        Node(@Nullable Node parent, Branching.@Nullable Side side, double bound) {
            this.parent = parent;
            this.side = side;
            this.bound = bound;
            depth = parent == null ? 0 : parent.depth + 1;
        }
    }

    /** No plan is worth more than the greater of the bound and the incumbent. */
    record Outcome(double bound, boolean failed) {}

    private Tree(Engines engines, Incumbent incumbent, Restriction core, Effort effort) {
        this.engines = engines;
        this.incumbent = incumbent;
        this.core = core;
        this.effort = effort;
        rounding = effort.part(ROUNDING_SHARE);
        model = Grain.tighten(core.part());
        branching = new Branching(model);
    }

    static Outcome search(Engines engines, Model whole, Relaxed root, Incumbent incumbent, Effort effort) {
        double[] lower = whole.lower().clone();
        double[] upper = whole.upper().clone();
        boolean solved = root.status() == Status.OPTIMAL;
        double cutOff = solved
                ? cutByReducedCost(whole, root.certificate(), incumbent.ceiling(), lower, upper)
                : Double.NEGATIVE_INFINITY;
        if (!Propagation.tightenLoosely(whole, lower, upper)) {
            return new Outcome(cutOff, false);
        }
        Tree tree = new Tree(engines, incumbent, Restriction.of(whole, lower, upper), effort);
        tree.closed = cutOff;
        return tree.run(root.bound(), solved ? tree.core.narrow(root.carriedTo(whole)) : null);
    }

    /** Draws in the bounds of whole columns to what can still beat the ceiling; gives the best bound that was cut off. */
    private static double cutByReducedCost(
            Model model, Certificate certificate, double ceiling, double[] lower, double[] upper) {
        double cutOff = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < lower.length; j++) {
            double reduced = certificate.reduced()[j];
            double steps = Math.floor((certificate.bound() - ceiling) / Math.abs(reduced));
            if (model.whole()[j] && steps >= 0 && steps < upper[j] - lower[j]) {
                cutOff = Math.max(cutOff, certificate.bound() - (steps + 1) * Math.abs(reduced));
                if (reduced < 0) {
                    upper[j] = lower[j] + steps;
                } else {
                    lower[j] = upper[j] - steps;
                }
            }
        }
        return cutOff;
    }

    private Outcome run(double rootBound, @Nullable Vertex start) {
        open.add(new Node(null, null, rootBound));
        try (CheckedLp lp = new CheckedLp(engines, model, start, true)) {
            while (!open.isEmpty() && open.element().bound > incumbent.ceiling() && goesOn()) {
                Node node = open.remove();
                for (int plunge = 0; node != null; plunge++) {
                    node = visit(lp, node);
                    if (node != null
                            && !(goesOn() && plunge < PLUNGE + PLUNGE_A_COLUMN * model.width() && promising(node))) {
                        open.add(node);
                        node = null;
                    }
                }
            }
        }
        return new Outcome(open.isEmpty() ? closed : Math.max(closed, open.element().bound), failures > 0);
    }

    private boolean goesOn() {
        return !effort.spent() && failures < MOST_FAILURES && open.size() < MOST_OPEN;
    }

    private boolean promising(Node node) {
        return open.isEmpty()
                || incumbent.values() == null
                || node.bound >= PROMISING * open.element().bound + (1 - PROMISING) * incumbent.ceiling();
    }

    /** Settles the node or splits it; gives the child to go on with. */
    private @Nullable Node visit(CheckedLp lp, Node node) {
        effort.spend(NodeWork.of(model));
        nodes++;
        double[] lower = model.lower().clone();
        double[] upper = model.upper().clone();
        for (Node above = node; above != null; above = above.parent) {
            Branching.Side side = above.side;
            if (side != null) {
                lower[side.column()] = Math.max(lower[side.column()], side.lower());
                upper[side.column()] = Math.min(upper[side.column()], side.upper());
            }
        }
        if (!Propagation.tightenLoosely(model, lower, upper)) {
            return null;
        }
        if (branching.anyOpen(lower, lower, upper) < 0) {
            return close(Math.min(node.bound, complete(lower)));
        }
        Relaxed relaxed = lp.solve(lower, upper, effort.searchEnd());
        failures = relaxed.status() == Status.FAILED ? failures + 1 : 0;
        if (relaxed.status() == Status.OPTIMAL) {
            if (node.side != null) {
                branching.learn(node.side, node.bound - relaxed.bound());
            }
            return expand(node, relaxed, lower, upper);
        }
        if (relaxed.status() == Status.INFEASIBLE) {
            if (node.side != null) {
                branching.learn(node.side, node.bound - incumbent.ceiling());
            }
            return null;
        }
        if (relaxed.status() == Status.STOPPED) {
            return node;
        }
        int j = branching.anyOpen(lower, lower, upper);
        return split(
                node,
                node.bound,
                Branching.split(j, Math.min((lower[j] + upper[j]) / 2, 2 * lower[j] + 1), lower[j], upper[j]));
    }

    private @Nullable Node expand(Node node, Relaxed relaxed, double[] lower, double[] upper) {
        double bound = Math.min(node.bound, relaxed.bound());
        if (bound <= incumbent.ceiling()) {
            return close(bound);
        }
        double[] x = relaxed.values();
        int j = branching.fractional(x);
        if (j < 0) {
            if (!Arrays.equals(x, model.nearest(x)) || !incumbent.offer(core.lift(x))) {
                complete(x);
            }
            j = branching.anyOpen(x, lower, upper);
        } else if (!model.isBinary(j) && nodes >= nextRounding && !rounding.spent()) {
            nextRounding = (int) (ROUNDING_GROWTH * nodes) + ROUNDING_INTERVAL;
            roundAt(relaxed, lower, upper);
        }
        if (bound <= incumbent.ceiling()) {
            return close(bound);
        }
        double[] cutLower = lower.clone();
        double[] cutUpper = upper.clone();
        close(cutByReducedCost(model, relaxed.certificate(), incumbent.ceiling(), cutLower, cutUpper));
        Node parent = node;
        for (int k = 0; k < x.length; k++) {
            if (cutLower[k] > lower[k] || cutUpper[k] < upper[k]) {
                parent = new Node(parent, new Branching.Side(k, cutLower[k], cutUpper[k], false, 0), bound);
            }
        }
        return split(parent, bound, Branching.split(j, x[j], lower[j], upper[j]));
    }

    /** With every yes-or-no column decided, the quantities are rounded faster than they could be branched on. */
    private void roundAt(Relaxed relaxed, double[] lower, double[] upper) {
        double[] decidedLower = lower.clone();
        double[] decidedUpper = upper.clone();
        for (int j = 0; j < lower.length; j++) {
            if (model.isBinary(j)) {
                decidedLower[j] = Math.rint(relaxed.values()[j]);
                decidedUpper[j] = decidedLower[j];
            }
        }
        if (Propagation.tighten(model, decidedLower, decidedUpper)) {
            double[] rounded = Annealing.round(
                    model.withBounds(decidedLower, decidedUpper), relaxed, ROUNDING_SWEEPS, nodes, rounding);
            if (rounded != null) {
                complete(rounded);
            }
        }
    }

    /** Offers the best plan with the point's whole values; gives a bound on such plans, where there may be several. */
    private double complete(double[] x) {
        if (!model.hasFree(false)) {
            incumbent.offer(core.lift(x));
            return Double.NEGATIVE_INFINITY;
        }
        Solution best = Completion.continuous(engines, core.part(), x, effort);
        double[] values = best.values();
        if (values != null) {
            incumbent.offer(core.lift(values));
        }
        return best.bound();
    }

    private Node split(Node parent, double bound, List<Branching.Side> sides) {
        open.add(new Node(parent, sides.get(1), bound));
        return new Node(parent, sides.get(0), bound);
    }

    private @Nullable Node close(double bound) {
        closed = Math.max(closed, bound);
        return null;
    }
}
