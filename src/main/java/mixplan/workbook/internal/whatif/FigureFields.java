package mixplan.workbook.internal.whatif;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftPeriods;
import mixplan.workbook.internal.draft.DraftTable;
import org.jspecify.annotations.Nullable;

/** The figures that a form offers to change, each under a key that leads back to its cell. */
public final class FigureFields {
    /** These are offered even where the workbook has no such column. */
    private static final Map<InputSheet, List<Field>> ALWAYS = Map.of(
            InputSheet.PRODUCTS, List.of(Field.MIN, Field.MAX),
            InputSheet.RESOURCES, List.of(Field.AVAILABLE),
            InputSheet.CRITERIA, List.of(Field.WEIGHT, Field.TARGET));

    private static final Pattern KEY = Pattern.compile("([A-Z]+)-(\\d{1,7})-(\\d{1,5})(?:-(\\d{1,5}))?");

    private final Map<InputSheet, DraftTable> tables = new EnumMap<>(InputSheet.class);
    private final Map<InputSheet, List<Integer>> offered = new EnumMap<>(InputSheet.class);
    private final @Nullable DraftPeriods periods;
    private final Language language;
    private final @Nullable OrderFields orders;

    /**
     * One field of a form.
     *
     * @param label the row's name, with the column and the period
     * @param hint what holds where it is blank
     */
    public record Entry(String key, String label, String text, String hint) {}

    /** One row of fields. */
    public record Line(String name, String unit, List<Entry> entries) {}

    /** @param language the one that figures are shown in */
    public FigureFields(KeptTables kept, Language language) {
        this.language = language;
        Table byPeriod = kept.tables().get(InputSheet.PERIODS);
        periods = byPeriod == null ? null : new DraftPeriods(byPeriod);
        Table book = kept.tables().get(InputSheet.ORDERS);
        orders = book == null ? null : new OrderFields(book, language);
        ALWAYS.forEach((sheet, fields) -> {
            Table table = kept.tables().get(sheet);
            if (table != null) {
                DraftTable draft = new DraftTable(sheet, table);
                List<Integer> always = fields.stream()
                        .map(field -> draft.withColumn(field, kept.language()))
                        .toList();
                tables.put(sheet, draft);
                offered.put(sheet, sheet == InputSheet.CRITERIA ? always : withOthers(draft, always));
            }
        });
    }

    private List<Integer> withOthers(DraftTable table, List<Integer> always) {
        Stream<Integer> others = IntStream.range(0, table.columns().size())
                .filter(column -> table.holdsFigures(column)
                        && IntStream.range(0, table.height())
                                .anyMatch(row -> table.get(row, column) != null || isByPeriod(table, row, column)))
                .boxed();
        return Stream.concat(always.stream(), others).distinct().toList();
    }

    /** The names of a table's rows; none where the workbook lacks it. */
    public List<String> names(InputSheet sheet) {
        DraftTable table = tables.get(sheet);
        return table == null
                ? List.of()
                : IntStream.range(0, table.height())
                        .mapToObj(table.names()::get)
                        .toList();
    }

    /** Empty without an order book. */
    public Optional<OrderFields> orders() {
        return Optional.ofNullable(orders);
    }

    public List<String> periods() {
        return periods == null ? List.of() : periods.names();
    }

    public List<String> headers(InputSheet sheet) {
        return offered.getOrDefault(sheet, List.of()).stream()
                .map(column -> header(table(sheet), column))
                .toList();
    }

    /** A row's fields, one for each of the {@link #headers}. */
    public Line line(InputSheet sheet, int row) {
        DraftTable table = table(sheet);
        return new Line(
                table.names().get(row),
                Objects.toString(table.get(row, table.columnOf(Field.UNIT)), ""),
                offered.getOrDefault(sheet, List.of()).stream()
                        .map(column -> entry(table, row, column, -1))
                        .toList());
    }

    /** A line by period for each figure of the row that has one, and for its cap. */
    public List<Line> byPeriod(InputSheet sheet, int row) {
        DraftTable table = table(sheet);
        boolean counted = table.get(row, table.columnOf(Field.AVAILABLE_EACH)) != null;
        int cap = table.columnOf(
                sheet != InputSheet.RESOURCES ? Field.MAX : counted ? Field.AVAILABLE_EACH : Field.AVAILABLE);
        return offered.getOrDefault(sheet, List.of()).stream()
                .filter(column -> periods != null && (column == cap || isByPeriod(table, row, column)))
                .map(column -> new Line(
                        table.names().get(row),
                        header(table, column),
                        IntStream.range(0, periods().size())
                                .mapToObj(period -> entry(table, row, column, period))
                                .toList()))
                .toList();
    }

    /** The key of what a resource has available in one period; with an empty name, in all or on hand. */
    public String availableKey(int resource, String period) {
        DraftTable table = table(InputSheet.RESOURCES);
        boolean once = period.isEmpty() && table.get(resource, table.columnOf(Field.ON_HAND)) != null;
        return entry(
                        table,
                        resource,
                        table.columnOf(once ? Field.ON_HAND : Field.AVAILABLE),
                        periods().indexOf(period))
                .key();
    }

    /** The changes in a form that was sent: its fields whose text is not what they showed. Other keys are passed over. */
    public List<Change> changes(Map<String, String> form) {
        List<Change> changes = new ArrayList<>();
        form.forEach((key, text) -> change(key, text)
                .or(() -> orders().flatMap(book -> book.change(key, text)))
                .ifPresent(changes::add));
        return changes;
    }

    private Optional<Change> change(String key, String text) {
        Matcher parts = KEY.matcher(key);
        DraftTable table = parts.matches()
                ? tables.values().stream()
                        .filter(each -> each.sheet().name().equals(parts.group(1)))
                        .findFirst()
                        .orElse(null)
                : null;
        if (table == null) {
            return Optional.empty();
        }
        int row = Integer.parseInt(parts.group(2));
        int column = Integer.parseInt(parts.group(3));
        int period = parts.group(4) == null ? -1 : Integer.parseInt(parts.group(4));
        boolean exists = row < table.height()
                && column < table.columns().size()
                && period < periods().size();
        return exists && !text.strip().equals(entry(table, row, column, period).text())
                ? Optional.of(new Change(
                        table.sheet(),
                        table.names().get(row),
                        header(table, column),
                        period < 0 ? null : periods().get(period),
                        text))
                : Optional.empty();
    }

    private Entry entry(DraftTable table, int row, int column, int period) {
        String name = table.names().get(row);
        String header = header(table, column);
        String key = table.sheet() + "-" + row + "-" + column;
        String usual = TypedFigures.show(table.get(row, column), table.isShare(row, column), language);
        if (periods != null && period >= 0) {
            String own = TypedFigures.show(periods.get(name, header, period), false, language);
            return new Entry(
                    key + "-" + period, name + ": " + header + ", " + periods().get(period), own, usual);
        }
        // The usual figure would mislead where periods have their own, and could not be typed to hold for all.
        return isByPeriod(table, row, column)
                ? new Entry(
                        key, name + ": " + header, "", Text.of("whatif.varies").in(language))
                : new Entry(key, name + ": " + header, usual, hint(table, row, column));
    }

    private String hint(DraftTable table, int row, int column) {
        Field field = table.columns().get(column).field();
        Object share = field == Field.TARGET ? table.get(row, table.columnOf(Field.TARGET_SHARE)) : null;
        if (share != null) {
            return Text.of("whatif.ofBest", TypedFigures.show(share, true, language))
                    .in(language);
        }
        return field == Field.WEIGHT ? "1" : "";
    }

    private boolean isByPeriod(DraftTable table, int row, int column) {
        return periods != null
                && table.sheet() != InputSheet.CRITERIA
                && periods.has(table.names().get(row), header(table, column));
    }

    private static String header(DraftTable table, int column) {
        return table.columns().get(column).header();
    }

    private DraftTable table(InputSheet sheet) {
        return Objects.requireNonNull(tables.get(sheet));
    }
}
