package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import mixplan.solver.Certificate;
import mixplan.solver.Columns;
import mixplan.solver.Model;
import mixplan.solver.internal.structure.Aims;
import mixplan.solver.internal.structure.Horizon;

/**
 * Bounds a plan over periods from prices on its resources alone. An item is worth no more than it costs to make in that
 * period or to keep from an earlier one, which gives the prices of its balances, components first.
 */
public final class ItemPrices {
    private ItemPrices() {}

    /** With all capacity free, and each term of a least value taken alone. */
    public static double bound(Model model, Horizon horizon) {
        double[] prices = new double[model.height()];
        int aim = Aims.of(model).follower();
        if (aim < 0) {
            return atCost(model, horizon, prices);
        }
        double bound = Double.POSITIVE_INFINITY;
        for (int e = model.columns().start()[aim]; e < model.columns().start()[aim + 1]; e++) {
            Arrays.fill(prices, 0);
            prices[model.columns().rows()[e]] = -1;
            bound = Math.min(bound, atCost(model, horizon, prices));
        }
        return bound;
    }

    private static double atCost(Model model, Horizon horizon, double[] prices) {
        return Certificate.of(model, repriced(model, horizon, prices, false), model.lower())
                .bound();
    }

    /** The lowest bound that rough prices give: as they are, with the items' held to their cost, and with those at it. */
    public static double bound(Model model, Horizon horizon, double[] prices, double[] x) {
        return Stream.of(prices, repriced(model, horizon, prices, true), repriced(model, horizon, prices, false))
                .mapToDouble(each -> Certificate.of(model, each, x).bound())
                .min()
                .orElseThrow();
    }

    /** @param atMostGiven whether an item keeps a given worth that is below its cost */
    private static double[] repriced(Model model, Horizon horizon, double[] given, boolean atMostGiven) {
        double[] prices = given.clone();
        for (int k = horizon.items().size() - 1; k >= 0; k--) {
            Horizon.Item item = horizon.items().get(k);
            int[] rows = item.balances();
            for (int t = 0; t < rows.length; t++) {
                double cost = t == 0 ? Double.POSITIVE_INFINITY : cost(model, prices, item.stock()[t - 1], rows[t]);
                for (Horizon.Way way : item.ways()) {
                    if (t >= way.leadTime()) {
                        Horizon.Lot lot = way.lots()[t - way.leadTime()];
                        cost = Math.min(
                                cost,
                                cost(
                                        model,
                                        prices,
                                        Objects.requireNonNullElse(lot.total(), lot)
                                                .column(),
                                        rows[t]));
                    }
                }
                // A balance's price is what the aim gains from a unit less in stock.
                prices[rows[t]] = -(atMostGiven || Double.isInfinite(cost) ? Math.min(cost, -given[rows[t]]) : cost);
            }
        }
        return prices;
    }

    /** What a unit in the row costs by way of this column; infinite where it can bring none. */
    private static double cost(Model model, double[] prices, int column, int row) {
        Columns matrix = model.columns();
        int e = Arrays.binarySearch(matrix.rows(), matrix.start()[column], matrix.start()[column + 1], row);
        if (e < 0 || matrix.values()[e] <= 0 || model.upper()[column] == model.lower()[column]) {
            return Double.POSITIVE_INFINITY;
        }
        return (matrix.dot(column, prices) - model.objective()[column]) / matrix.values()[e] - prices[row];
    }
}
