package mixplan.solver.internal.lots;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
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
    /** What an item is taken to be worth. */
    private enum Worth {
        /** The given worth, held to its cost. */
        AT_MOST_COST,
        /** Its cost, and the given worth while none can arrive. */
        AT_COST,
        /** Its cost, and while none can arrive that of the first which can. A free opening stock would make all of it free. */
        AS_REPLACED
    }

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
        return Stream.of(Worth.AT_COST, Worth.AS_REPLACED)
                .mapToDouble(worth -> Certificate.of(model, repriced(model, horizon, prices, worth), model.lower())
                        .bound())
                .min()
                .orElseThrow();
    }

    /** The lowest bound that rough prices give: as they are, and with each {@link Worth} of the items. */
    public static double bound(Model model, Horizon horizon, double[] prices, double[] x) {
        return Stream.concat(
                        Stream.of(prices),
                        Stream.of(Worth.values()).map(worth -> repriced(model, horizon, prices, worth)))
                .mapToDouble(each -> Certificate.of(model, each, x).bound())
                .min()
                .orElseThrow();
    }

    private static double[] repriced(Model model, Horizon horizon, double[] given, Worth worth) {
        double[] prices = given.clone();
        for (int k = horizon.items().size() - 1; k >= 0; k--) {
            Horizon.Item item = horizon.items().get(k);
            int[] rows = item.balances();
            int first = worth == Worth.AS_REPLACED
                    ? IntStream.range(0, rows.length)
                            .filter(t -> Double.isFinite(toMake(model, prices, item, t)))
                            .findFirst()
                            .orElse(0)
                    : 0;
            for (int t = first; t < rows.length; t++) {
                double cost = Math.min(
                        t == first ? Double.POSITIVE_INFINITY : cost(model, prices, item.stock()[t - 1], rows[t]),
                        toMake(model, prices, item, t));
                // A balance's price is what the aim gains from a unit less in stock.
                prices[rows[t]] = -(worth == Worth.AT_MOST_COST || Double.isInfinite(cost)
                        ? Math.min(cost, -given[rows[t]])
                        : cost);
            }
            for (int t = 0; t < first; t++) {
                prices[rows[t]] = prices[rows[first]];
            }
        }
        return prices;
    }

    /** What a unit costs that arrives in a period, by its cheapest way. */
    private static double toMake(Model model, double[] prices, Horizon.Item item, int t) {
        double cost = Double.POSITIVE_INFINITY;
        for (Horizon.Way way : item.ways()) {
            if (t >= way.leadTime()) {
                Horizon.Lot lot = way.lots()[t - way.leadTime()];
                cost = Math.min(
                        cost,
                        cost(
                                model,
                                prices,
                                Objects.requireNonNullElse(lot.total(), lot).column(),
                                item.balances()[t]));
            }
        }
        return cost;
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
