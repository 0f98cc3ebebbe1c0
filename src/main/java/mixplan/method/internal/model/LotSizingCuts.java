package mixplan.method.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Program;
import org.jspecify.annotations.Nullable;

/**
 * Finds the (l, S) inequalities of lot sizing that a relaxation's point breaks, in their form with sales (Loparic, Pochet
 * and Wolsey) and over echelon stock. Any sales of a stretch of periods come from the stock before it, from its receipts, or from a set-up
 * within it, which serves no more than the demand from then on. A sale counts less the backlog at its period's end. Every plan keeps them.
 */
final class LotSizingCuts {
    /** The longest stretch. Longer ones add little to the bound, and much to the matrix. */
    private static final int LONGEST = 12;

    private final Program program;
    private final double[] values;
    private final IntToDoubleFunction setups;

    /** A term that no plan has above 0, and how far above it the point is, as a share of the demand in it. */
    private record Cut(Linear term, double depth) {}

    /** @param setups by variable: the point's share of its set-up, or 1 where it has none */
    LotSizingCuts(Program program, double[] values, IntToDoubleFunction setups) {
        this.program = program;
        this.values = values;
        this.setups = setups;
    }

    /** For one product, the deepest cut that ends in each period. */
    List<Linear> of(List<Echelons.Outlet> outlets) {
        List<Integer> arriving = outlets.get(0).item().arriving;
        List<Linear> cuts = new ArrayList<>();
        for (int last = 0; last < arriving.size(); last++) {
            Cut deepest = null;
            for (int first = last; first >= 0 && first > last - LONGEST; first--) {
                Cut cut = over(outlets, first, last);
                deepest = cut != null && cut.depth() > (deepest == null ? Noise.CUT_VIOLATION : deepest.depth())
                        ? cut
                        : deepest;
            }
            if (deepest != null && !cuts.contains(deepest.term())) {
                cuts.add(deepest.term());
            }
        }
        return cuts;
    }

    private @Nullable Cut over(List<Echelons.Outlet> outlets, int first, int last) {
        List<Integer> arriving = outlets.get(0).item().arriving.subList(first, last + 1);
        double[] opened = new double[arriving.size()];
        for (int t = 0; t < opened.length; t++) {
            opened[t] =
                    (t == 0 ? 0 : opened[t - 1]) + (arriving.get(t) < 0 ? 0 : setups.applyAsDouble(arriving.get(t)));
        }
        Sparse.Builder perUnit = new Sparse.Builder();
        double[] demand = new double[opened.length];
        double constant = 0;
        for (Echelons.Outlet outlet : outlets) {
            constant += add(outlet, first + outlet.delay(), opened, perUnit, demand);
        }
        Sparse.Builder perSetup = new Sparse.Builder();
        double toCome = 0;
        double served = 0;
        for (int t = opened.length - 1; t >= 0; t--) {
            toCome += demand[t];
            int made = arriving.get(t);
            if (made >= 0 && toCome > 0) {
                double share = setups.applyAsDouble(made);
                double good = outlets.get(0).item().good.get(first + t);
                if (share * toCome <= good * values[made]) {
                    perSetup.add(made, -toCome);
                    served += share * toCome;
                } else {
                    perUnit.add(made, -good);
                }
            }
        }
        Linear term = new Linear(perUnit.build(), perSetup.build(), constant);
        return toCome > 0 ? new Cut(term, (term.perUnit().dot(values) + constant - served) / toCome) : null;
    }

    /**
     * Adds the outlet's sales that outrun the set-ups so far, less its stock before them, and gives the constant. An outlet
     * that supplies no other is left out, stock and all, where that deepens the cut.
     */
    private double add(Echelons.Outlet outlet, int first, double[] opened, Sparse.Builder perUnit, double[] demand) {
        Echelons.Item item = outlet.item();
        int periods = Math.min(opened.length, item.sold.size() - first);
        if (periods <= 0) {
            return 0;
        }
        int stock = first == 0 ? -1 : item.stock.get(first - 1);
        double spare = stock < 0 ? Math.max(0, item.opening - item.leastStock) : values[stock] - item.leastStock;
        double ahead = 0;
        double received = 0;
        for (int t = 0; t < periods; t++) {
            received += item.received.get(first + t);
            ahead += excess(item, first + t, opened[t]);
        }
        if (outlet.last() && ahead <= spare + received) {
            return 0;
        }
        for (int t = 0; t < periods; t++) {
            int sold = item.sold.get(first + t);

            if (excess(item, first + t, opened[t]) > 0) {
                for (int late : item.late.get(first + t)) {
                    perUnit.add(late, -outlet.amount());
                }
                perUnit.add(sold, outlet.amount());
                demand[t] += outlet.amount() * program.variable(sold).max();
            }
        }
        if (stock < 0) {
            return -outlet.amount() * (spare + received);
        }
        perUnit.add(stock, -outlet.amount());
        return outlet.amount() * (item.leastStock - received);
    }

    /** By how much a sale passes the share of its demand that the set-ups allow; 0 for one without a cap. */
    private double excess(Echelons.Item item, int period, double opened) {
        int sold = item.sold.get(period);
        double late = 0;
        for (int backlog : item.late.get(period)) {
            late += values[backlog];
        }
        double most =
                sold < 0 ? Double.POSITIVE_INFINITY : program.variable(sold).max();
        return Double.isFinite(most) ? Math.max(0, values[sold] - late - opened * most) : 0;
    }
}
