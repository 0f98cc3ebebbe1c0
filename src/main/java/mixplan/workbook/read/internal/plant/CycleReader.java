package mixplan.workbook.read.internal.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Product;
import mixplan.problem.internal.Cycle;
import mixplan.problem.internal.Due;
import mixplan.problem.internal.OrderLine;
import mixplan.problem.internal.Receipt;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.spreadsheet.internal.grid.Unreadable;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Setting;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.layout.EarlySettings;
import mixplan.workbook.read.internal.layout.InputTables;
import mixplan.workbook.read.internal.layout.PeriodList;
import mixplan.workbook.read.internal.layout.PlanOnSheet;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.NumberText;
import mixplan.workbook.read.internal.table.Vocabulary;
import mixplan.workbook.read.internal.units.UseUnits;
import org.jspecify.annotations.Nullable;

/** Reads the order book, the receipts, the stock and the previous plan. */
final class CycleReader {
    private final InputTables tables;
    private final Names names;
    private final CellReader values;
    private final UseUnits units;
    private final List<Product> products;
    private final int periods;
    private final List<ListRows> books = new ArrayList<>();
    private final List<ListRows> supplies = new ArrayList<>();
    private final PreviousPlanReader previous;

    CycleReader(InputTables tables, Names names, List<Product> products, CellReader values, UseUnits units) {
        this.tables = tables;
        this.names = names;
        this.products = products;
        this.values = values;
        this.units = units;
        periods = tables.periods().map(PeriodList::size).orElse(0);
        previous = new PreviousPlanReader(tables, names, values);
    }

    /**
     * Puts the stock into Products.
     *
     * @param earlier the plan of a result that came beside the workbook, or null
     */
    Cycle read(@Nullable PlanOnSheet earlier) {
        if (periods == 0) {
            if (earlier != null) {
                values.notes().fault(Note.of(Text.of("cycle.previousWithoutPeriods")));
            }
            return Cycle.NONE;
        }
        checkLines(InputSheet.ORDERS);
        checkLines(InputSheet.RECEIPTS);
        tables.lists(InputSheet.STOCK)
                .forEach(sheet -> new StockReader(sheet, rows(sheet), values).putInto(ofProducts()));
        EarlySettings settings = tables.settings();
        Cycle cycle = new Cycle(
                tables.calendar().days(),
                !tables.lists(InputSheet.ORDERS).isEmpty(),
                tables.lists(InputSheet.ORDERS).stream()
                        .flatMap(sheet -> orders(sheet).stream())
                        .toList(),
                !settings.says(Setting.ORDERS_FIRST, Vocabulary.Word.NO),
                receipts(),
                previous.read(earlier),
                settings.count(Setting.FROZEN_PERIODS),
                labels());
        if (cycle.frozen() > 0 && cycle.previous().isEmpty()) {
            values.notes().warn(settings.note(Setting.FROZEN_PERIODS, Text.of("cycle.nothingFrozen")));
        }
        checkQueues(cycle);
        return cycle;
    }

    private InputTable ofProducts() {
        return tables.find(InputSheet.PRODUCTS).orElseThrow();
    }

    private ListRows rows(InputTable sheet) {
        return new ListRows(sheet, tables, names, values, units);
    }

    private void checkLines(InputSheet kind) {
        int count = 0;
        for (InputTable sheet : tables.lists(kind)) {
            if (count + sheet.rows().size() > ReadLimits.LINES) {
                throw new Unreadable(sheet.note(
                        sheet.rows().get(ReadLimits.LINES - count),
                        sheet.nameColumn(),
                        "cycle.tooManyLines",
                        ReadLimits.LINES));
            }
            count += sheet.rows().size();
        }
    }

    private void checkQueues(Cycle cycle) {
        Set<Integer> priorities = new HashSet<>();
        Set<List<Integer>> queues = new HashSet<>();
        for (OrderLine line : cycle.orders()) {
            priorities.add(cycle.queueOf(line));
            queues.add(List.of(line.product(), cycle.queueOf(line)));
            if (priorities.size() > ReadLimits.PRIORITIES) {
                throw new Unreadable(
                        line.source().note(Field.PRIORITY, Text.of("cycle.tooManyPriorities", ReadLimits.PRIORITIES)));
            }
            if ((long) queues.size() * periods > ReadLimits.QUEUE_PERIODS) {
                throw new Unreadable(
                        line.source().note(Field.PRIORITY, Text.of("cycle.tooManyQueues", ReadLimits.QUEUE_PERIODS)));
            }
        }
    }

    private List<OrderLine> orders(InputTable sheet) {
        ListRows cells = rows(sheet);
        sheet.rows().removeIf(cells::isSettled);
        books.add(cells);
        cells.noteClosed();
        List<OrderLine> lines = new ArrayList<>();
        List<InputRow> later = new ArrayList<>();
        for (int r = 0; r < sheet.rows().size(); r++) {
            InputRow row = sheet.rows().get(r);
            int product = cells.product(row);
            double quantity = cells.quantity(row, product);
            Due due = cells.due(row);
            int priority = priority(sheet, row);
            String order = cells.text(row, Field.ORDER);
            String customer = cells.text(row, Field.CUSTOMER);
            if (product >= 0 && products.get(product).whole() && quantity % 1 > 0) {
                values.refuse(sheet, row, sheet.column(Field.QUANTITY), "cycle.notWhole");
            } else if (due != null && due.period() == periods) {
                later.add(row);
            } else if (due != null && product >= 0 && quantity > 0) {
                lines.add(new OrderLine(r, order, customer, product, quantity, due, priority, sheet.source(row)));
            }
        }
        noteLater(sheet, later);
        return List.copyOf(lines);
    }

    private int priority(InputTable sheet, InputRow row) {
        int column = sheet.column(Field.PRIORITY);
        String text = row.text(column);
        if (text.matches("\\d{1,9}")) {
            row.set(column, Double.valueOf(text));
            return Integer.parseInt(text);
        }
        if (!text.isEmpty() && !NumberText.isDash(text)) {
            values.refuse(sheet, row, column, "cycle.notPriority");
        }
        return OrderLine.NO_PRIORITY;
    }

    private List<Receipt> receipts() {
        List<Receipt> receipts = new ArrayList<>();
        int place = 0;
        for (InputTable sheet : tables.lists(InputSheet.RECEIPTS)) {
            ListRows cells = rows(sheet);
            sheet.rows().removeIf(cells::isSettled);
            supplies.add(cells);
            cells.noteClosed();
            List<InputRow> later = new ArrayList<>();
            for (InputRow row : sheet.rows()) {
                int product = cells.product(row);
                double quantity = cells.quantity(row, product);
                Due due = cells.due(row);
                if (due != null && due.period() == periods) {
                    later.add(row);
                } else if (due != null && product >= 0 && quantity > 0) {
                    receipts.add(new Receipt(place, product, quantity, due.period()));
                }
                place++;
            }
            noteLater(sheet, later);
        }
        return List.copyOf(receipts);
    }

    private void noteLater(InputTable sheet, List<InputRow> later) {
        if (!later.isEmpty()) {
            values.notes()
                    .warn(sheet.note(
                            later.get(0),
                            sheet.column(Field.DUE),
                            "cycle.afterEnd",
                            later.size(),
                            tables.calendar().days().get(periods).minusDays(1).toString()));
        }
    }

    private List<Cycle.Label> labels() {
        InputTable sheet = ofProducts();
        int supplier = label(sheet, Field.SUPPLIER);
        int description = label(sheet, Field.DESCRIPTION);
        return supplier < 0 && description < 0
                ? List.of()
                : sheet.rows().stream()
                        .map(row -> new Cycle.Label(row.text(supplier), row.text(description)))
                        .toList();
    }

    /** The column stays one of the user's own, by which formulas may group. */
    private static int label(InputTable sheet, Field field) {
        OptionalInt found = IntStream.range(0, sheet.columns().size())
                .filter(c -> sheet.columns().get(c).field() == null
                        && Vocabulary.fit(field, sheet.title(c)) != Vocabulary.Fit.NONE)
                .findFirst();
        found.ifPresent(sheet::useAsLabel);
        return found.orElse(-1);
    }

    /** The tables as a result carries them: all receipts in one, and the stock among the products. */
    Map<InputSheet, Table> finished(Language language) {
        Map<InputSheet, Table> finished = new EnumMap<>(InputSheet.class);
        books.forEach(book -> finished.put(InputSheet.ORDERS, book.table()));
        supplies.stream()
                .map(ListRows::table)
                .reduce((one, other) -> joined(one, other, language))
                .ifPresent(table -> finished.put(InputSheet.RECEIPTS, table));
        previous.table(language).ifPresent(table -> finished.put(InputSheet.PREVIOUS_PLAN, table));
        return finished;
    }

    private static Table joined(Table one, Table other, Language language) {
        List<Table.Column> columns = new ArrayList<>(one.columns());
        int[] places = new int[other.columns().size()];
        for (int c = 0; c < places.length; c++) {
            Table.Column column = other.columns().get(c);
            Field field = column.field();
            places[c] = field == null ? columns.indexOf(column) : one.columnOf(field);
            if (places[c] < 0) {
                places[c] = columns.size();
                columns.add(column);
            }
        }
        List<@Nullable Object[]> rows = new ArrayList<>();
        one.rows().forEach(row -> rows.add(Arrays.copyOf(row, columns.size())));
        for (@Nullable Object[] row : other.rows()) {
            @Nullable Object[] moved = new Object[columns.size()];
            IntStream.range(0, places.length).forEach(c -> moved[places[c]] = row[c]);
            rows.add(moved);
        }
        return new Table(InputSheet.RECEIPTS.title().in(language), columns, rows);
    }
}
