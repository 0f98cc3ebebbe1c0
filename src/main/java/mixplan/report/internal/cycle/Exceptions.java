package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Sparse;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Role;
import mixplan.text.Text;
import org.jspecify.annotations.Nullable;

/** What a planner may want to step in on, the costliest first. The cost is by the first criterion that is no ratio. */
final class Exceptions {
    private final Problem problem;
    private final Ledger ledger;
    private final Plan plan;
    private final Causes causes;

    /** What the criterion gains from each variable. */
    private final Sparse gains;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(
            String what,
            String name,
            String order,
            int period,
            double quantity,
            double stake,
            Supplier<@Nullable Text> because) {}

    Exceptions(Problem problem, Ledger ledger, Plan plan, Causes causes) {
        this.problem = problem;
        this.ledger = ledger;
        this.plan = plan;
        this.causes = causes;
        gains = problem.criteria().stream()
                .filter(criterion -> !criterion.expression().isRatio())
                .findFirst()
                .map(criterion -> criterion
                        .expression()
                        .numerator()
                        .times(criterion.goal().sign())
                        .perUnit())
                .orElse(Sparse.EMPTY);
    }

    List<@Nullable Object[]> rows(List<Delivery> deliveries) {
        deliveries.stream().filter(Delivery::isLate).forEach(this::add);
        deliveries.stream()
                .filter(delivery -> !delivery.isLate())
                .map(Delivery::line)
                .filter(line -> line.due().overdue())
                .forEach(line -> entries.add(new Entry(
                        "overdue",
                        problem.products().get(line.product()).name(),
                        line.order(),
                        0,
                        line.quantity(),
                        0,
                        () -> null)));
        for (int t = 0; t < ledger.periods().size(); t++) {
            for (int j = 0; j < problem.products().size(); j++) {
                addOfProduct(j, t);
            }
            for (int i = 0; i < problem.resources().size(); i++) {
                add(
                        "overtime",
                        problem.resources().get(i).name(),
                        t,
                        ledger.figure(plan, Role.OVERTIME, i, t),
                        -ledger.rate(gains, Role.OVERTIME, i, t));
            }
        }
        entries.sort(Comparator.comparingDouble(entry -> -entry.stake()));
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (Entry entry : entries) {
            rows.add(new @Nullable Object[] {
                Text.of("cycle.exception." + entry.what()),
                entry.name(),
                entry.order(),
                ledger.periods().get(entry.period()).name(),
                entry.quantity(),
                entry.stake() > 0 ? entry.stake() : null,
                entry.because().get()
            });
        }
        return rows;
    }

    /** The sales that wait are at stake, and whatever lateness costs. */
    private void add(Delivery delivery) {
        OrderLine line = delivery.line();
        int due = line.due().period();
        double stake = delivery.lateQuantity() * Math.max(0, ledger.rate(gains, Role.SOLD, line.product(), due));
        double waiting = line.quantity();
        for (int t = due; t < due + delivery.periodsLate(); t++) {
            waiting -= delivery.ships().getOrDefault(t, 0.0);
            stake -= waiting * ledger.rate(gains, Role.LATE, line.product(), t);
        }
        entries.add(new Entry(
                delivery.open() > 0 ? "open" : "late",
                problem.products().get(line.product()).name(),
                line.order(),
                due,
                delivery.lateQuantity(),
                stake,
                () -> causes.ofLate(line)));
    }

    private void addOfProduct(int j, int t) {
        String name = problem.products().get(j).name();
        double lost = ledger.unsold(plan, j, t);
        if (Double.isFinite(lost) && lost > Noise.BETWEEN_SOLVES * Math.max(1, ledger.figure(plan, Role.SOLD, j, t))) {
            entries.add(new Entry(
                    "lost",
                    name,
                    "",
                    t,
                    lost,
                    lost * ledger.rate(gains, Role.SOLD, j, t),
                    () -> causes.ofLost(j, t, lost)));
        }
        if (!ledger.has(Role.DUE, j)) {
            add("backlog", name, t, ledger.figure(plan, Role.LATE, j, t), -ledger.rate(gains, Role.LATE, j, t));
        }
        add("short", name, t, ledger.figure(plan, Role.SHORT, j, t), -ledger.rate(gains, Role.SHORT, j, t));
        add(
                "waste",
                name,
                t,
                ledger.figure(plan, Role.WASTE, j, t),
                -ledger.rate(gains, Role.WASTE, j, t) - ledger.rate(gains, Role.MADE, j, t));
    }

    private void add(String what, String name, int period, double quantity, double each) {
        if (quantity > Noise.BETWEEN_SOLVES) {
            entries.add(new Entry(what, name, "", period, quantity, quantity * each, () -> null));
        }
    }
}
