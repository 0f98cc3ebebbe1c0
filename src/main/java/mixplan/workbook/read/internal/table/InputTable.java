package mixplan.workbook.read.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.problem.Note;
import mixplan.problem.Source;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.spreadsheet.internal.grid.Grid;
import mixplan.spreadsheet.internal.grid.Grid.Area;
import mixplan.spreadsheet.internal.grid.ReadLimits;
import mixplan.text.Language;
import mixplan.text.Text;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import org.jspecify.annotations.Nullable;

/** One input table in its sheet: the columns that have headers, and the rows under them that hold anything. */
public final class InputTable {
    private final InputSheet kind;
    private final Grid grid;
    private final Header header;
    private int[] places;
    private final List<Table.Column> columns = new ArrayList<>();
    private final Map<Field, Integer> fields = new EnumMap<>(Field.class);
    private final Map<Field, String> letters;
    private final List<InputRow> rows = new ArrayList<>();
    private final BitSet banners = new BitSet();
    private final BitSet keys = new BitSet();
    private final BitSet labels = new BitSet();
    private final List<InputRow> totalRows = new ArrayList<>();

    /** @param assigned the fields by column of the grid */
    public InputTable(InputSheet kind, Grid grid, Header header, Map<Integer, Field> assigned, ReadLimits limits) {
        this.kind = kind;
        this.grid = grid;
        this.header = header;
        places = IntStream.range(0, header.texts().size())
                .filter(column -> !header.texts().get(column).isEmpty())
                .toArray();
        Map<Field, String> lettered = new EnumMap<>(Field.class);
        for (int place : places) {
            Field field = assigned.get(place);
            if (field != null) {
                fields.put(field, columns.size());
                lettered.put(field, grid.label(place));
            }
            columns.add(new Table.Column(header.texts().get(place), field));
        }
        letters = Collections.unmodifiableMap(lettered);
        for (int index = header.end(); index < grid.height(); index++) {
            take(index, limits);
        }
        grid.merges().forEach(merge -> spread(merge, limits));
    }

    public InputSheet kind() {
        return kind;
    }

    public Grid grid() {
        return grid;
    }

    public String name() {
        return grid.name();
    }

    public Header header() {
        return header;
    }

    public List<Table.Column> columns() {
        return columns;
    }

    /** The live list, from which what is no data is removed. */
    public List<InputRow> rows() {
        return rows;
    }

    /** The live list of the rows that were taken for totals by their label or their figures, and left out. */
    public List<InputRow> totalRows() {
        return totalRows;
    }

    /** Notes that another sheet refers to the rows by a column of the user's own. */
    public void useAsKey(int column) {
        keys.set(column);
    }

    /** Notes that the lists show a column of the user's own. */
    public void useAsLabel(int column) {
        labels.set(column);
    }

    public boolean isLabel(int column) {
        return labels.get(column);
    }

    public boolean isKey(int column) {
        return keys.get(column);
    }

    /** The field's column of the table, or -1. */
    public int column(Field field) {
        return fields.getOrDefault(field, -1);
    }

    /** The column that names the rows, or -1. */
    public int nameColumn() {
        return column(TableFields.of(kind).name());
    }

    /** Where a column of the table stands in the grid. */
    public int place(int column) {
        return places[column];
    }

    /** The address of a cell, such as B2, by its row of the grid and its column of the table. */
    public String address(int row, int column) {
        return grid.address(row, places[column]);
    }

    public String title(int column) {
        return columns.get(column).header();
    }

    /** Whether the row's text is merged across the table, as headings and remarks are. */
    boolean isBanner(InputRow row) {
        return banners.get(row.index());
    }

    public Source source(InputRow row) {
        return new Source(name(), row.index() + 1, letters, grid.isAcross());
    }

    public Source cell(InputRow row, int column) {
        Grid.Place cell = grid.place(row.index(), places[column]);
        return Source.ofCell(cell.sheet(), cell.row(), cell.column());
    }

    public Note note(InputRow row, int column, String key, Object... arguments) {
        return note(row, column, Text.of(key, arguments));
    }

    public Note note(InputRow row, int column, Text text) {
        return grid.note(row.index(), places[Math.max(0, column)], text);
    }

    public Note headerNote(int column, String key, Object... arguments) {
        return headerNote(column, Text.of(key, arguments));
    }

    public Note headerNote(int column, Text text) {
        return grid.note(header.row(), places[column], text);
    }

    /** What a message calls the cell: Price of "Gears". */
    public Text subject(InputRow row, int column) {
        String name = Names.brief(row.text(nameColumn()));
        String title = Names.brief(title(column));
        if (kind == InputSheet.SETTINGS && column != nameColumn()) {
            return Text.of("read.subject", name);
        }
        return name.isEmpty() || column == nameColumn()
                ? Text.of("read.subject", title)
                : Text.of("read.subjectOf", title, name);
    }

    /** Adds a blank column that the sheet lacks, and whose notes go to the names. Rows handed out before are stale. */
    public int addColumn(String title, @Nullable Field field) {
        int column = columns.size();
        places = Arrays.copyOf(places, column + 1);
        places[column] = places[Math.max(0, nameColumn())];
        columns.add(new Table.Column(title, field));
        if (field != null) {
            fields.put(field, column);
        }
        Stream.of(rows, totalRows)
                .forEach(list ->
                        list.replaceAll(row -> new InputRow(row.index(), Arrays.copyOf(row.cells(), column + 1))));
        return column;
    }

    /** Gives a column another header, under which the result carries it. */
    public void retitle(int column, String title) {
        columns.set(column, new Table.Column(title, columns.get(column).field()));
    }

    /** Makes a field's column that of another. */
    public void reassign(Field field, Field other) {
        int column = requireNonNull(fields.remove(field));
        fields.put(other, column);
        columns.set(column, new Table.Column(Vocabulary.titleLike(other, title(column)), other));
    }

    /** Makes a field's column one of the user's own. */
    public void release(Field field) {
        int column = requireNonNull(fields.remove(field));
        columns.set(column, new Table.Column(title(column), null));
    }

    /** Whether the column stands on the sheet, and was not added. */
    public boolean isTyped(int column) {
        return column == 0 || IntStream.range(0, column).noneMatch(earlier -> places[earlier] == places[column]);
    }

    /** This table without some columns, by their places in the grid, which are read as another table. */
    public InputTable without(Set<Integer> dropped, ReadLimits limits) {
        List<String> texts = IntStream.range(0, header.texts().size())
                .mapToObj(place -> dropped.contains(place) ? "" : header.texts().get(place))
                .toList();
        Map<Integer, Field> assigned = new HashMap<>();
        fields.forEach((field, column) -> assigned.put(places[column], field));
        InputTable rest = new InputTable(kind, grid, new Header(header.row(), header.end(), texts), assigned, limits);
        Set<Integer> kept = rows.stream().map(InputRow::index).collect(Collectors.toSet());
        Set<Integer> totals = totalRows.stream().map(InputRow::index).collect(Collectors.toSet());
        rest.rows.stream().filter(row -> totals.contains(row.index())).forEach(rest.totalRows::add);
        rest.rows.removeIf(row -> !kept.contains(row.index()));
        return rest;
    }

    public Table table() {
        List<@Nullable Object[]> stored = new ArrayList<>(rows.size());
        for (InputRow row : rows) {
            for (int column = 0; column < places.length; column++) {
                row.set(column, Cells.stored(row.get(column)));
            }
            stored.add(row.cells());
        }
        // A table that was found on a sheet of another kind goes on under its own title.
        boolean strayed =
                kind == InputSheet.RESOURCES && Vocabulary.fit(InputSheet.USAGE, name()) != Vocabulary.Fit.NONE;
        return new Table(
                strayed ? kind.title().in(Vocabulary.isCyrillic(name()) ? Language.RU : Language.EN) : name(),
                List.copyOf(columns),
                Collections.unmodifiableList(stored));
    }

    private void take(int index, ReadLimits limits) {
        @Nullable Object[] all = grid.row(index);
        @Nullable Object[] cells = null;
        for (int column = 0; column < places.length && places[column] < all.length; column++) {
            if (all[places[column]] != null) {
                cells = cells == null ? new Object[places.length] : cells;
                cells[column] = all[places[column]];
            }
        }
        if (cells != null) {
            limits.spend(40 + 4L * places.length);
            rows.add(new InputRow(index, cells));
        }
    }

    /** Marks the cells that a merged one covers, so that none passes for a blank. */
    private void spread(Area merge, ReadLimits limits) {
        Object value = grid.get(merge.top(), merge.left());
        if (merge.top() < header.end() || value == null) {
            return;
        }
        if (merge.right() > merge.left() && merge.left() <= places[Math.max(0, nameColumn())]) {
            banners.set(merge.top());
            return;
        }
        int found = Collections.binarySearch(
                rows, new InputRow(merge.top(), new Object[0]), Comparator.comparingInt(InputRow::index));
        for (int r = found < 0 ? -found - 1 : found;
                r < rows.size() && rows.get(r).index() <= merge.bottom();
                r++) {
            InputRow row = rows.get(r);
            for (int column = 0; column < places.length && places[column] <= merge.right(); column++) {
                if (places[column] >= merge.left() && (row.index() > merge.top() || places[column] > merge.left())) {
                    limits.spend(16);
                    row.set(column, new Cells.Merged(value));
                }
            }
        }
    }
}
