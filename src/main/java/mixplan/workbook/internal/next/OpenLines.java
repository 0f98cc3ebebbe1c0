package mixplan.workbook.internal.next;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mixplan.arithmetic.internal.Noise;
import mixplan.problem.Field;
import mixplan.problem.internal.Balance;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Ledger;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Series;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftTable;
import mixplan.workbook.read.internal.layout.PlanOnSheet;

/** The orders and the receipts that are still open once the first period has gone to plan. */
final class OpenLines {
    private final Input input;
    private final Ledger ledger;
    private final Cycle cycle;
    private final PlanOnSheet plan;
    private final Language language;

    OpenLines(Input input, Ledger ledger, PlanOnSheet plan, Language language) {
        this.input = input;
        this.plan = plan;
        this.language = language;
        this.ledger = ledger;
        cycle = ledger.cycle();
    }

    Map<InputSheet, Table> tables() {
        Map<InputSheet, Table> tables = new EnumMap<>(InputSheet.class);
        Table book = input.tables().get(InputSheet.ORDERS);
        if (book != null) {
            tables.put(InputSheet.ORDERS, orders(new DraftTable(InputSheet.ORDERS, book)));
        }
        Table open = input.tables().get(InputSheet.RECEIPTS);
        Table receipts = receipts(new DraftTable(InputSheet.RECEIPTS, open != null ? open : noReceipts()));
        if (open != null || !receipts.rows().isEmpty()) {
            tables.put(InputSheet.RECEIPTS, receipts);
        }
        return tables;
    }

    private Table noReceipts() {
        return new Table(
                InputSheet.RECEIPTS.title().in(language),
                Stream.of(Field.ORDER, Field.SUPPLIER, Field.PRODUCT, Field.QUANTITY, Field.DUE)
                        .map(field -> new Table.Column(field.title().in(language), field))
                        .toList(),
                List.of());
    }

    private String name(int product) {
        return input.problem().products().get(product).name();
    }

    /** What waits at the period's end belongs to the lines that are last in turn. */
    private Table orders(DraftTable book) {
        Map<Integer, Double> waiting = new HashMap<>();
        BitSet shipped = new BitSet();
        for (OrderLine line : cycle.orders().stream()
                .filter(each -> each.due().period() == 0)
                .sorted(OrderLine.IN_TURN.reversed())
                .toList()) {
            double late = waiting.computeIfAbsent(line.product(), j -> plan.first(name(j), Series.LATE.title()));
            double open = Math.min(
                    line.quantity(),
                    input.problem().products().get(line.product()).whole()
                            ? Math.ceil(late - Noise.BETWEEN_SOLVES)
                            : late);
            waiting.put(line.product(), late - open);
            shipped.set(line.row(), open <= Noise.BETWEEN_SOLVES * line.quantity());
            book.set(line.row(), book.columnOf(Field.QUANTITY), Carried.need(open));
            if (line.due().date() == null || cycle.days().isEmpty()) {
                book.set(
                        line.row(),
                        book.columnOf(Field.DUE),
                        Text.of("cycle.overdue").in(language));
            }
        }
        book.removeRows(shipped);
        return book.table();
    }

    private Table receipts(DraftTable table) {
        BitSet arrived = new BitSet();
        cycle.receipts().stream().filter(line -> line.period() == 0).forEach(line -> arrived.set(line.row()));
        table.removeRows(arrived);
        for (Balance balance : input.problem().program().balances()) {
            int j = balance.product();
            Balance.Arrival arrival = balance.arrival();
            List<String> routes =
                    List.copyOf(ledger.routes().getOrDefault(j, Map.of()).keySet());
            if (routes.isEmpty()) {
                start(table, j, "", plan.made(name(j))[0], arrival.leadTime());
            }
            for (int r = 0; r < routes.size(); r++) {
                start(
                        table,
                        j,
                        routes.get(r),
                        plan.first(name(j), Text.of("schedule.line.ROUTE", routes.get(r))),
                        arrival.leadTimeOf(r));
            }
        }
        return table.table();
    }

    /** Adds the good part of what was started and has not arrived. */
    private void start(DraftTable table, int product, String route, double quantity, int leadTime) {
        double good =
                Carried.supply(quantity * ledger.balance(product).arrival().good()[0]);
        if (good <= 0 || leadTime == 0 || leadTime >= plan.periods().size()) {
            return;
        }
        boolean bought = ledger.isBought(product);
        String supplier = route.isEmpty() ? cycle.label(product).supplier() : route;
        LocalDate day = cycle.day(leadTime);
        int row = table.addRow();
        table.set(row, table.columnOf(Field.PRODUCT), name(product));
        table.set(row, table.columnOf(Field.QUANTITY), good);
        table.set(row, table.columnOf(Field.DUE), day == null ? plan.periods().get(leadTime) : day.atStartOfDay());
        table.set(
                row,
                table.withColumn(Field.ORDER, language),
                Text.of(
                                bought ? "cycle.next.ordered" : "cycle.next.started",
                                plan.periods().get(0))
                        .in(language));
        if (bought && !supplier.isEmpty()) {
            table.set(row, table.withColumn(Field.SUPPLIER, language), supplier);
        }
    }
}
