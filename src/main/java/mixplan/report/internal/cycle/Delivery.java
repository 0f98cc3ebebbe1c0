package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;

/**
 * How an order line ships.
 *
 * @param ships by period, without those in which nothing does
 * @param open what has not shipped by the end
 * @param periodsLate at the ends of how many periods some of it waits
 */
record Delivery(OrderLine line, SortedMap<Integer, Double> ships, double open, int periodsLate) {
    /** In the order of their rows. */
    static List<Delivery> all(Ledger ledger, Plan plan) {
        Cycle cycle = ledger.cycle();
        List<Delivery> all = new ArrayList<>();
        cycle.orders().stream()
                .collect(Collectors.groupingBy(line -> List.of(line.product(), cycle.queueOf(line))))
                .forEach((key, lines) -> all.addAll(of(queue(ledger, lines.get(0)), lines, plan)));
        all.sort(Comparator.comparingInt(delivery -> delivery.line().row()));
        return all;
    }

    static Balance.Queue queue(Ledger ledger, OrderLine line) {
        return ledger.balance(line.product()).queues().stream()
                .filter(queue -> queue.priority() == ledger.cycle().queueOf(line))
                .findFirst()
                .orElseThrow();
    }

    private static List<Delivery> of(Balance.Queue queue, List<OrderLine> lines, Plan plan) {
        int periods = queue.due().length;
        double[] shipped = new double[periods];
        Arrays.setAll(
                shipped,
                t -> queue.due()[t]
                        - plan.quantity(queue.late()[t])
                        + (t == 0 ? 0 : plan.quantity(queue.late()[t - 1])));
        List<Delivery> deliveries = new ArrayList<>();
        double noise = Noise.SIMPLEX * Arrays.stream(queue.due()).sum();
        for (OrderLine line : lines.stream().sorted(OrderLine.IN_TURN).toList()) {
            SortedMap<Integer, Double> ships = new TreeMap<>();
            double open = line.quantity();
            for (int t = line.due().period(); t < periods && open > 0; t++) {
                double part = shipped[t] + noise >= open ? open : shipped[t] > noise ? shipped[t] : 0;
                if (part > 0) {
                    ships.put(t, part);
                    shipped[t] -= part;
                    open -= part;
                }
            }
            deliveries.add(new Delivery(
                    line,
                    ships,
                    open,
                    (open > 0 ? periods : ships.lastKey()) - line.due().period()));
        }
        return deliveries;
    }

    boolean isLate() {
        return periodsLate > 0;
    }

    /** What does not ship in the period in which it is due. */
    double lateQuantity() {
        return line.quantity() - ships.getOrDefault(line.due().period(), 0.0);
    }

    double lateness() {
        return open * periodsLate
                + ships.entrySet().stream()
                        .mapToDouble(part ->
                                part.getValue() * (part.getKey() - line.due().period()))
                        .sum();
    }
}
