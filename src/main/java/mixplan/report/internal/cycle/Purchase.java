package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Ledger;

/**
 * Something to order.
 *
 * @param value NaN where no criterion prices it
 */
record Purchase(int product, String supplier, double quantity, int period, int arrives, double value) {
    /** Supplier by supplier, the earliest first. A route of a bought product is a source of it. */
    static List<Purchase> all(Problem problem, Ledger ledger, Plan plan) {
        List<Purchase> all = new ArrayList<>();
        problem.program().bought().stream().forEach(j -> {
            Balance.Arrival arrival = ledger.balance(j).arrival();
            String supplier = ledger.cycle().label(j).supplier();
            Map<String, List<Integer>> routes = ledger.routes()
                    .getOrDefault(
                            j,
                            Map.of(
                                    supplier,
                                    IntStream.of(arrival.made()).boxed().toList()));
            int way = 0;
            for (Map.Entry<String, List<Integer>> route : routes.entrySet()) {
                int leadTime = arrival.leadTimeOf(way++);
                for (int t = 0; t < route.getValue().size(); t++) {
                    int variable = route.getValue().get(t);
                    double quantity = plan.quantity(variable);
                    if (quantity > 0) {
                        all.add(new Purchase(
                                j,
                                route.getKey(),
                                quantity,
                                t,
                                t + leadTime,
                                quantity * price(problem, arrival.made()[t], variable)));
                    }
                }
            }
        });
        all.sort(Comparator.comparing(Purchase::supplier)
                .thenComparingInt(Purchase::period)
                .thenComparingInt(Purchase::product));
        return all;
    }

    /** What a unit costs the first criterion that counts it. */
    private static double price(Problem problem, int made, int route) {
        return problem.criteria().stream()
                .filter(criterion -> !criterion.expression().isRatio())
                .mapToDouble(criterion -> -criterion.goal().sign()
                        * IntStream.of(made, route)
                                .distinct()
                                .mapToDouble(criterion.expression().numerator().perUnit()::get)
                                .sum())
                .filter(price -> price > 0)
                .findFirst()
                .orElse(Double.NaN);
    }
}
