package mixplan.report.internal.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Problem;
import mixplan.problem.Product;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Role;
import mixplan.report.internal.Wording;
import mixplan.text.Text;

/** What a planner asks first: which orders are late and why, what must be ordered now, and what has changed. */
public final class Morning {
    private static final int LATE_SHOWN = 5;

    /** With more changes than these, a planner is told how to have fewer. */
    private static final int RESTLESS = 20;

    private final Problem problem;
    private final Ledger ledger;

    /**
     * The answer to one of those questions.
     *
     * @param list the one that has it in full
     * @param alarming whether an order is late, or a frozen period has moved
     */
    public record Answer(ListKind list, Text headline, List<Text> details, boolean alarming) {
        public Text title() {
            return Text.of("cycle.morning." + list);
        }

        public Stream<Text> lines() {
            return Stream.concat(Stream.of(headline), details.stream());
        }
    }

    Morning(Problem problem, Ledger ledger) {
        this.problem = problem;
        this.ledger = ledger;
    }

    List<Answer> answers(
            List<Delivery> deliveries,
            Function<OrderLine, Text> because,
            List<Purchase> purchases,
            List<Revision> revisions) {
        List<Answer> answers = new ArrayList<>();
        if (!deliveries.isEmpty()) {
            answers.add(orders(deliveries, because));
        }
        if (!problem.program().bought().isEmpty()) {
            answers.add(purchases(purchases));
        }
        if (!ledger.cycle().previous().isEmpty()) {
            answers.add(changes(revisions));
        }
        return answers;
    }

    /** A date, a period's name or a word. */
    static Object due(OrderLine line, Ledger ledger) {
        return Objects.<Object>requireNonNullElse(
                line.due().date(),
                line.due().overdue()
                        ? Text.of("cycle.overdue")
                        : ledger.periods().get(line.due().period()).name());
    }

    /** The first day of its period, or else that period's name. */
    static Object orderBy(Purchase purchase, Ledger ledger) {
        return Objects.<Object>requireNonNullElse(
                ledger.cycle().day(purchase.period()),
                ledger.periods().get(purchase.period()).name());
    }

    private Answer orders(List<Delivery> all, Function<OrderLine, Text> because) {
        List<Delivery> late = all.stream()
                .filter(Delivery::isLate)
                .sorted(Comparator.comparing(Delivery::line, OrderLine.IN_TURN))
                .toList();
        long open = late.stream().filter(delivery -> delivery.open() > 0).count();
        long overdue = all.stream()
                .filter(delivery -> !delivery.isLate() && delivery.line().due().overdue())
                .count();
        Text headline = Text.of("cycle.onTime", all.size() - late.size() - overdue, all.size());
        headline = overdue == 0 ? headline : Text.of("report.pair", headline, Text.of("cycle.overdueShip", overdue));
        headline = late.size() == open
                ? headline
                : Text.of("report.pair", headline, Text.of("cycle.lateCount", late.size() - open));
        headline = open == 0 ? headline : Text.of("report.pair", headline, Text.of("cycle.openCount", open));
        List<Text> details = late.stream()
                .limit(LATE_SHOWN)
                .map(each -> late(each, because.apply(each.line())))
                .collect(Collectors.toList());
        if (late.size() > LATE_SHOWN) {
            details.add(Text.of("cycle.moreLate", late.size() - LATE_SHOWN, ListKind.DELIVERIES.title()));
        }
        return new Answer(ListKind.DELIVERIES, headline, details, !late.isEmpty());
    }

    private Text late(Delivery delivery, Text because) {
        OrderLine line = delivery.line();
        Product product = problem.products().get(line.product());
        return Text.of(
                "cycle.lateLine",
                Stream.of(line.order(), line.customer(), product.name())
                        .filter(part -> !part.isEmpty())
                        .toList(),
                due(line, ledger),
                delivery.open() > 0
                        ? Text.of("cycle.staysOpen", delivery.open(), Wording.inFull(line.quantity(), product.unit()))
                        : Text.of(
                                "cycle.shipsLate",
                                delivery.lateQuantity(),
                                Wording.inFull(line.quantity(), product.unit()),
                                ledger.periods().get(delivery.ships().lastKey()).name()),
                because);
    }

    private Answer purchases(List<Purchase> all) {
        Purchase first =
                all.stream().min(Comparator.comparingInt(Purchase::period)).orElse(null);
        if (first == null || first.period() > 0) {
            return new Answer(
                    ListKind.PURCHASES,
                    first == null ? Text.of("cycle.noPurchases") : Text.of("cycle.orderLater", orderBy(first, ledger)),
                    List.of(),
                    false);
        }
        List<Text> now = all.stream()
                .filter(purchase -> purchase.period() == 0)
                .sorted(Comparator.comparingDouble(purchase -> Double.isNaN(purchase.value()) ? 0 : -purchase.value()))
                .map(purchase -> {
                    Product product = problem.products().get(purchase.product());
                    return Text.of(
                            purchase.supplier().isEmpty() ? "cycle.purchase" : "cycle.purchaseFrom",
                            product.name(),
                            Wording.inFull(purchase.quantity(), product.unit()),
                            purchase.supplier());
                })
                .toList();
        return new Answer(
                ListKind.PURCHASES,
                Text.of("cycle.orderNow", now.size(), orderBy(first, ledger)),
                List.of(Text.of("cycle.sentence", Wording.few(now))),
                false);
    }

    private Answer changes(List<Revision> all) {
        if (all.isEmpty()) {
            return new Answer(ListKind.CHANGES, Text.of("cycle.noChanges"), List.of(), false);
        }
        long frozen = all.stream().filter(Revision::frozen).count();
        Text headline = Text.of("cycle.changed", all.size());
        if (ledger.cycle().frozen() > 0) {
            headline = Text.of(
                    "report.pair",
                    headline,
                    frozen == 0 ? Text.of("cycle.frozenKept") : Text.of("cycle.frozenMoved", frozen));
        }
        List<Text> first = all.stream()
                .map(each -> Text.of(
                        "cycle.revision",
                        problem.products().get(each.product()).name(),
                        ledger.periods().get(each.period()).name(),
                        each.was(),
                        each.now()))
                .toList();
        List<Text> details = new ArrayList<>(List.of(Text.of("cycle.sentence", Wording.few(first))));
        if (all.size() - frozen > RESTLESS && !countsChanges()) {
            details.add(Text.of("cycle.calmer"));
        }
        return new Answer(ListKind.CHANGES, headline, details, frozen > 0);
    }

    private boolean countsChanges() {
        return problem.criteria().stream()
                .map(criterion -> criterion.expression().numerator().perUnit())
                .anyMatch(amounts -> IntStream.range(0, amounts.size())
                        .anyMatch(e -> problem.program()
                                        .variable(amounts.index(e))
                                        .origin()
                                        .role()
                                == Role.CHANGE));
    }
}
