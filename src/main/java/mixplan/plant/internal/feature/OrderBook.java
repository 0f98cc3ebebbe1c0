package mixplan.plant.internal.feature;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import mixplan.plant.internal.BalanceBuilder;
import mixplan.plant.internal.Feature;
import mixplan.plant.internal.Plant;
import mixplan.plant.internal.ProgramBuilder;
import mixplan.problem.Field;
import mixplan.problem.Linear;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Bound;
import mixplan.problem.internal.Bound.Sense;
import mixplan.problem.internal.Limit;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Origin;
import mixplan.problem.internal.Role;
import mixplan.problem.internal.Variable;
import mixplan.text.Text;

/**
 * Order lines. A line counts among the sales of the period in which it is due, and waits in its queue's backlog until it
 * ships, so that none can make a plan impossible. It uses up that period's forecast, unless it is overdue.
 */
final class OrderBook implements Feature {
    @Override
    public void addVariables(ProgramBuilder program) {
        Plant plant = program.plant();
        if (!plant.cycle().booked()) {
            return;
        }
        List<Map<Integer, double[]>> queues = IntStream.range(
                        0, plant.products().size())
                .mapToObj(j -> queues(program, j))
                .toList();
        for (int j = 0; j < queues.size(); j++) {
            sell(program, j, queues.get(j).values());
        }
        program.addVariables(Role.LATE, (j, t) -> {
            Origin late = program.origin(Role.LATE, j, t, List.of());
            return queues.get(j).entrySet().stream()
                    .map(queue -> new Variable(
                            new Origin(
                                    Role.LATE,
                                    late.item(),
                                    late.period(),
                                    queue.getKey() == OrderLine.NO_PRIORITY
                                            ? ""
                                            : queue.getKey().toString(),
                                    Map.of()),
                            plant.products().get(j).whole(),
                            0,
                            Arrays.stream(queue.getValue(), 0, t + 1).sum(),
                            List.of()))
                    .toList();
        });
    }

    /** By priority, what is due in each period. */
    private static Map<Integer, double[]> queues(ProgramBuilder program, int product) {
        Map<Integer, double[]> queues = new TreeMap<>();
        for (OrderLine line : program.orders(product)) {
            queues.computeIfAbsent(
                                    program.plant().cycle().queueOf(line),
                                    key -> new double[program.plant().periods().size()])[
                            line.due().period()] +=
                    line.quantity();
        }
        return queues;
    }

    /** Without a Demand, only the orders are sold. */
    private static void sell(ProgramBuilder program, int product, Collection<double[]> queues) {
        Plant plant = program.plant();
        double overdue = program.orders(product).stream()
                .filter(line -> line.due().overdue())
                .mapToDouble(OrderLine::quantity)
                .sum();
        for (int t = 0; t < plant.periods().size(); t++) {
            int period = t;
            int index = program.index(Role.SOLD, product, t);
            Variable sold = program.variable(index);
            double due = queues.stream().mapToDouble(queue -> queue[period]).sum();
            double forecast = plant.isGiven(Sales.DEMAND, product, t)
                    ? plant.figure(Sales.DEMAND, product, t) + (t == 0 ? overdue : 0)
                    : 0;
            program.replace(
                    index,
                    new Variable(
                            sold.origin(),
                            sold.whole(),
                            due,
                            forecast > due ? Double.POSITIVE_INFINITY : due,
                            forecast > due && Double.isFinite(forecast)
                                    ? List.of(new Bound(Field.DEMAND, Sense.AT_MOST, forecast))
                                    : List.of()));
        }
    }

    @Override
    public void addToBalance(ProgramBuilder program, BalanceBuilder balance) {
        int place = 0;
        for (Map.Entry<Integer, double[]> queue :
                queues(program, balance.product()).entrySet()) {
            int offset = place++;
            int[] late = IntStream.of(program.indices(Role.LATE, balance.product()))
                    .map(first -> first + offset)
                    .toArray();
            balance.add(new Balance.Queue(queue.getKey(), late, queue.getValue()));
            if (program.plant().cycle().ordersFirst()) {
                IntStream.of(late).forEach(variable -> program.addToAim(queue.getKey(), variable));
            }
        }
    }

    /** What has shipped does not come back: a backlog grows by no more than falls due. */
    @Override
    public void addLimits(ProgramBuilder program, int product, int period) {
        if (period == 0 || program.orders(product).isEmpty()) {
            return;
        }
        for (Balance.Queue queue : program.balance(product).queues()) {
            if (program.variable(queue.late()[period - 1]).max() > 0) {
                Sparse fall = new Sparse.Builder()
                        .add(queue.late()[period - 1], 1)
                        .add(queue.late()[period], -1)
                        .build();
                program.add(Limit.balance(
                        program.origin(Role.BALANCE, product, period, List.of()),
                        new Linear(fall, Sparse.EMPTY, queue.due()[period]),
                        Sense.AT_LEAST));
            }
        }
    }

    @Override
    public Optional<Text> describe(Plant plant, int product) {
        DoubleSummaryStatistics lines = plant.cycle().orders().stream()
                .filter(line -> line.product() == product)
                .mapToDouble(OrderLine::quantity)
                .summaryStatistics();
        return lines.getCount() == 0
                ? Optional.empty()
                : Optional.of(Text.of("asread.ordered", lines.getCount(), lines.getSum()));
    }
}
