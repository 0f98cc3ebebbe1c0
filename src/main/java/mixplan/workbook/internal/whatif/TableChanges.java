package mixplan.workbook.internal.whatif;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.NoResult;
import mixplan.problem.Note;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.Input;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.internal.draft.DraftPeriods;
import mixplan.workbook.internal.draft.DraftTable;
import mixplan.workbook.read.WorkbookReader;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Makes changes in a copy of a workbook's tables. What a figure may be beyond a number is left to the reader. */
public final class TableChanges {
    /** Columns of which a row takes one: setting either clears the other. */
    private static final Map<Field, Field> ALTERNATIVES = Map.of(
            Field.TARGET,
            Field.TARGET_SHARE,
            Field.TARGET_SHARE,
            Field.TARGET,
            Field.CONCESSION,
            Field.CONCESSION_AMOUNT,
            Field.CONCESSION_AMOUNT,
            Field.CONCESSION,
            Field.YIELD,
            Field.LOSS,
            Field.LOSS,
            Field.YIELD);

    private static final int MOST_FAULTS = 20;
    private static final int MOST_LISTED = 24;

    private final KeptTables kept;
    private final Language typedIn;
    private final Map<InputSheet, DraftTable> drafts = new EnumMap<>(InputSheet.class);
    private final @Nullable DraftPeriods periods;
    private final List<ChangedCell> made = new ArrayList<>();
    private final Set<Map.Entry<InputSheet, Field>> fieldsSet = new LinkedHashSet<>();
    private final Set<List<Object>> cellsSet = new HashSet<>();

    /** The order lines that were added, which come last. */
    private int newLines;

    private int firstNewLine;

    /** One cell of the tables. */
    private record Place(DraftTable table, int row, int column) {
        String name() {
            return table.names().get(row);
        }

        String header() {
            return table.columns().get(column).header();
        }

        @Nullable
        Field field() {
            return table.columns().get(column).field();
        }

        @Nullable
        Object value() {
            return table.get(row, column);
        }
    }

    /** @param typedIn the language whose decimal mark a figure typed as text has */
    public TableChanges(KeptTables kept, List<Change> changes, Language typedIn) throws BadChange {
        this.kept = kept;
        this.typedIn = typedIn;
        kept.tables().forEach((sheet, table) -> drafts.put(sheet, new DraftTable(sheet, table)));
        Table byPeriod = kept.tables().get(InputSheet.PERIODS);
        periods = byPeriod == null ? null : new DraftPeriods(byPeriod);
        if (changes.isEmpty()) {
            throw new BadChange(Text.of("whatif.nothing"));
        }
        List<Note> faults = new ArrayList<>();
        // A figure for every period clears those by period, so it goes first.
        for (Change change : changes.stream()
                .filter(each -> each.sheet() != InputSheet.ORDERS)
                .sorted(Comparator.comparing(each -> each.period() != null))
                .toList()) {
            try {
                make(change);
            } catch (Unfit fault) {
                if (!note(change.sheet(), fault, faults)) {
                    break;
                }
            }
        }
        changeOrders(
                changes.stream()
                        .filter(each -> each.sheet() == InputSheet.ORDERS)
                        .toList(),
                faults);
        if (!faults.isEmpty()) {
            throw new BadChange(faults);
        }
    }

    /** False once there are faults enough. */
    private boolean note(InputSheet sheet, Unfit fault, List<Note> faults) {
        Table table = kept.tables().get(sheet);
        Note note = new Note(table == null ? null : table.name(), null, fault.why());
        if (faults.size() < MOST_FAULTS && !faults.contains(note)) {
            faults.add(note);
        }
        return faults.size() < MOST_FAULTS;
    }

    private void changeOrders(List<Change> changes, List<Note> faults) {
        DraftTable book = drafts.get(InputSheet.ORDERS);
        if (changes.isEmpty()) {
            return;
        }
        if (book == null) {
            note(InputSheet.ORDERS, new Unfit("whatif.noBook"), faults);
            return;
        }
        int before = book.height();
        OrderChanges orders = new OrderChanges(book, kept.language(), typedIn);
        for (List<Change> ofOne : changes.stream()
                .collect(Collectors.groupingBy(Change::name, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            try {
                orders.make(ofOne);
            } catch (Unfit fault) {
                if (!note(InputSheet.ORDERS, fault, faults)) {
                    break;
                }
            }
        }
        newLines = book.height() - before;
        made.addAll(orders.finish());
        firstNewLine = book.height() - newLines;
    }

    public List<ChangedCell> made() {
        return List.copyOf(made);
    }

    public KeptTables tables() {
        Map<InputSheet, Table> tables = new EnumMap<>(InputSheet.class);
        drafts.forEach((sheet, draft) -> tables.put(sheet, draft.table()));
        if (periods != null) {
            tables.put(InputSheet.PERIODS, periods.table());
        }
        return new KeptTables(tables, kept.language());
    }

    /** Reads the changed tables' workbook as a job would, and refuses it for any fault or any change that goes unread. */
    public void check(Path workbook) throws IOException {
        Input input;
        try {
            input = WorkbookReader.read(workbook);
        } catch (NoResult invalid) {
            throw new BadChange(invalid.problems());
        }
        Map<InputSheet, Table> read = input.tables();
        if (input.problem().program().cycle().orders().stream()
                        .filter(line -> line.row() >= firstNewLine)
                        .count()
                < newLines) {
            throw new BadChange(Text.of("whatif.afterEnd"));
        }
        for (Map.Entry<InputSheet, Field> set : fieldsSet) {
            Table table = read.get(set.getKey());
            // The tables of an earlier release have a column Stock as Available.
            if (table == null
                    || (table.columnOf(set.getValue()) < 0
                            && (set.getValue() != Field.AVAILABLE || table.columnOf(Field.ON_HAND) < 0))) {
                throw new BadChange(Text.of("whatif.unread", set.getValue().title(), InputSheet.PERIODS.title()));
            }
        }
    }

    private void make(Change change) throws Unfit {
        Place place = find(change);
        Object value = cell(place, change.value());
        boolean share = place.table().isShare(place.row(), place.column());
        if (share && change.value() instanceof Number && value instanceof Double fraction && Math.abs(fraction) >= 1) {
            // As a plain number, the reader would take this for a percentage without its sign.
            value = TypedFigures.percentage(fraction);
        }
        Field field = place.field();
        if (field != null && value != null) {
            fieldsSet.add(Map.entry(change.sheet(), field));
        }
        if (change.period() != null) {
            setInPeriod(place, change.period(), value);
        } else {
            set(place, value);
            clearAlternative(place);
        }
    }

    /** What was typed, as the cell is to hold it. */
    private @Nullable Object cell(Place place, @Nullable Object typed) throws Unfit {
        if (typed == null || (typed instanceof String text && text.isBlank())) {
            return null;
        }
        if (!place.table().holdsFigures(place.column())) {
            return typed instanceof Boolean yes
                    ? Text.of(yes ? "read.yes" : "read.no").in(kept.language())
                    : typed;
        }
        if (TableFields.isCap(place.field()) && typed instanceof String text && Vocabulary.Word.NO_LIMIT.is(text)) {
            return Text.of("plant.noLimit").in(kept.language());
        }
        Object figure = typed instanceof String text ? TypedFigures.read(text, typedIn) : typed;
        if (figure instanceof String || (figure instanceof Double number && Double.isFinite(number))) {
            return figure;
        }
        throw new Unfit("whatif.notANumber", place.header(), Names.brief(place.name()), Names.brief(typed.toString()));
    }

    private Place find(Change change) throws Unfit {
        DraftTable table = drafts.get(change.sheet());
        Names names = table == null ? new Names() : table.names();
        int row = names.indexOf(change.name());
        if (table == null || row < 0) {
            throw new Unfit(
                    "whatif.noSuch." + change.sheet(),
                    Names.brief(change.name()),
                    names.suggestion(change.name(), Text.of("whatif.asInWorkbook")));
        }
        int column = table.find(change.column(), kept.language());
        if (column < 0) {

            throw noColumn(table, change.column());
        }
        Place place = new Place(table, row, column);
        if (place.field() == TableFields.of(change.sheet()).name()) {
            throw new Unfit("whatif.name", Names.brief(place.name()));
        }
        return place;
    }

    static Unfit noColumn(DraftTable table, String column) {
        List<String> headers =
                table.columns().stream().map(Table.Column::header).toList();
        return new Unfit(
                "whatif.noColumn",
                table.table().name(),
                Names.brief(column),
                Names.of(headers).suggestion(column, Text.of("whatif.columnsAre", listed(headers))));
    }

    private void set(Place place, @Nullable Object value) {
        boolean byPeriod = periods != null
                && place.table().sheet() != InputSheet.CRITERIA
                && periods.has(place.name(), place.header());
        if (periods != null && byPeriod) {
            periods.clear(place.name(), place.header());
        }
        if (byPeriod || !Objects.equals(place.value(), value)) {
            made.add(new ChangedCell(
                    place.name(),
                    place.header(),
                    "",
                    plain(place.value()),
                    value,
                    place.table().isShare(place.row(), place.column()),
                    byPeriod));
        }
        place.table().set(place.row(), place.column(), value);
        cellsSet.add(List.of(place.table().sheet(), place.row(), place.column()));
    }

    /** No target means no target of either kind. Where both are given, the reader refuses them. */
    private void clearAlternative(Place place) {
        Field alternative = place.field() == null ? null : ALTERNATIVES.get(place.field());
        int column = alternative == null ? -1 : place.table().columnOf(alternative);
        if (column >= 0 && !cellsSet.contains(List.of(place.table().sheet(), place.row(), column))) {
            set(new Place(place.table(), place.row(), column), null);
            cellsSet.remove(List.of(place.table().sheet(), place.row(), column));
        }
    }

    private void setInPeriod(Place place, String period, @Nullable Object value) throws Unfit {
        if (periods == null || place.table().sheet() == InputSheet.CRITERIA) {
            throw new Unfit("whatif.notByPeriod", place.header(), Names.brief(place.name()));
        }
        int index = Names.of(periods.names()).indexOf(period);
        if (index < 0) {
            throw new Unfit("whatif.noPeriod", Names.brief(period), listed(periods.names()));
        }
        Object own = periods.get(place.name(), place.header(), index);
        Object usual = plain(place.value());
        periods.set(place.name(), place.header(), index, value);
        made.add(new ChangedCell(
                place.name(),
                place.header(),
                periods.names().get(index),
                own == null ? usual : own,
                value == null ? usual : value,
                false,
                false));
    }

    private static @Nullable Object plain(@Nullable Object cell) {
        return cell == null || cell instanceof Double ? cell : cell.toString();
    }

    private static Object listed(List<String> names) {
        List<String> first = names.stream().limit(MOST_LISTED).map(Names::brief).toList();
        return names.size() > MOST_LISTED ? Text.of("report.andMore", first, names.size() - MOST_LISTED) : first;
    }
}
