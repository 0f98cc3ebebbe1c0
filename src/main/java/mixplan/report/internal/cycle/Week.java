package mixplan.report.internal.cycle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mixplan.method.Result;
import mixplan.method.ScoredPlan;
import mixplan.problem.Plan;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import org.jspecify.annotations.Nullable;

/** The recommended plan of a result as those who carry it out need it. Each part is worked out when it is first asked for. */
public final class Week {
    /** Past so many products times periods, only a workbook with orders, receipts or a previous plan gets lists. */
    private static final int LISTED = 5_000;

    private final Problem problem;
    private final Ledger ledger;
    private final ScoredPlan scored;
    private final Plan plan;
    private @Nullable List<Delivery> deliveries;
    private @Nullable Causes causes;
    private @Nullable List<Morning.Answer> morning;
    private @Nullable List<Handout> lists;

    public Week(Result result, Ledger ledger) {
        this.ledger = ledger;
        problem = result.problem();
        scored = result.recommended();
        plan = scored.plan();
    }

    public boolean hasLists() {
        return ledger.hasPeriods()
                && (ledger.cycle().isUsed()
                        || (long) problem.products().size() * ledger.periods().size() <= LISTED);
    }

    /** Empty unless the workbook has orders, receipts or a previous plan. */
    public synchronized List<Morning.Answer> morning() {
        if (morning == null) {
            morning = ledger.cycle().isUsed()
                    ? new Morning(problem, ledger)
                            .answers(
                                    deliveries(),
                                    line -> causes().ofLate(line),
                                    Purchase.all(problem, ledger, plan),
                                    Revision.all(ledger, plan))
                    : List.of();
        }
        return morning;
    }

    /** All of them, with rows or without; none where the plan {@link #hasLists has none}. */
    public synchronized List<Handout> lists() {
        if (lists == null) {
            lists = !hasLists()
                    ? List.of()
                    : List.of(
                            new Handout(
                                    ListKind.DELIVERIES,
                                    deliveries().stream().map(this::row).toList()),
                            new Handout(
                                    ListKind.PURCHASES,
                                    Purchase.all(problem, ledger, plan).stream()
                                            .map(this::row)
                                            .toList()),
                            new Handout(ListKind.WORK, new WorkList(problem, ledger, plan).rows()),
                            new Handout(
                                    ListKind.CHANGES,
                                    Revision.all(ledger, plan).stream()
                                            .map(this::row)
                                            .toList()),
                            new Handout(
                                    ListKind.EXCEPTIONS,
                                    new Exceptions(problem, ledger, plan, causes()).rows(deliveries())));
        }
        return lists;
    }

    /** For each row of the deliveries, its units that wait, added up over the ends of all periods. */
    public synchronized double[] lateness() {
        return deliveries().stream().mapToDouble(Delivery::lateness).toArray();
    }

    private List<Delivery> deliveries() {
        if (deliveries == null) {
            deliveries = Delivery.all(ledger, plan);
        }
        return deliveries;
    }

    /** The late lines are asked about first and in one order, so that the same ones get the checks whoever asks. */
    private Causes causes() {
        Causes known = causes;
        if (known == null) {
            known = new Causes(problem, ledger, scored, deliveries());
            deliveries().stream()
                    .filter(Delivery::isLate)
                    .map(Delivery::line)
                    .sorted(OrderLine.IN_TURN)
                    .forEach(known::ofLate);
            causes = known;
        }
        return known;
    }

    private String period(int index) {
        return ledger.periods().get(index).name();
    }

    private @Nullable Object[] row(Delivery delivery) {
        OrderLine line = delivery.line();
        Map<String, Double> ships = new LinkedHashMap<>();
        delivery.ships().forEach((t, part) -> ships.put(period(t), part));
        return new @Nullable Object[] {
            line.order(),
            line.customer(),
            problem.products().get(line.product()).name(),
            line.quantity(),
            Morning.due(line, ledger),
            line.priority() == OrderLine.NO_PRIORITY ? null : Double.valueOf(line.priority()),
            new Handout.Shipments(ships, delivery.open() == 0),
            delivery.open(),
            (double) delivery.periodsLate(),
            delivery.isLate() ? causes().ofLate(line) : null
        };
    }

    private @Nullable Object[] row(Purchase purchase) {
        Product product = problem.products().get(purchase.product());
        return new @Nullable Object[] {
            Morning.orderBy(purchase, ledger),
            purchase.supplier(),
            product.name(),
            ledger.cycle().label(purchase.product()).description(),
            purchase.quantity(),
            product.unit(),
            period(purchase.period()),
            period(purchase.arrives()),
            Double.isNaN(purchase.value()) ? null : purchase.value()
        };
    }

    private @Nullable Object[] row(Revision revision) {
        return new Object[] {
            problem.products().get(revision.product()).name(),
            period(revision.period()),
            revision.was(),
            revision.now(),
            revision.frozen()
        };
    }
}
