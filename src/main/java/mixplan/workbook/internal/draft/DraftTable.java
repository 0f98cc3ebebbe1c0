package mixplan.workbook.internal.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.text.Language;
import mixplan.workbook.InputSheet;
import mixplan.workbook.Table;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.UnitText;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A table whose cells can be set and to which rows and columns can be added. The table that it came from stays as it is. */
public final class DraftTable {
    private final InputSheet sheet;
    private final String name;
    private final List<Table.Column> columns;
    private final List<@Nullable Object[]> rows;
    private @Nullable Names names;

    public DraftTable(InputSheet sheet, Table table) {
        this.sheet = sheet;
        name = table.name();
        columns = new ArrayList<>(table.columns());
        rows = new ArrayList<>(table.rows());
    }

    public Table table() {
        return new Table(name, columns, rows);
    }

    public InputSheet sheet() {
        return sheet;
    }

    public int height() {
        return rows.size();
    }

    public List<Table.Column> columns() {
        return columns;
    }

    public int columnOf(Field field) {
        return table().columnOf(field);
    }

    /** The rows' names, as they were before any row was added. */
    public Names names() {
        if (names == null) {
            int column = columnOf(TableFields.of(sheet).name());
            names = Names.of(
                    rows.stream().map(row -> String.valueOf(row[column])).toList());
        }
        return names;
    }

    /** Null too in a row or a column of -1. */
    public @Nullable Object get(int row, int column) {
        return row < 0 || column < 0 ? null : rows.get(row)[column];
    }

    public void set(int row, int column, @Nullable Object value) {
        @Nullable Object[] cells = rows.get(row).clone();
        cells[column] = value;
        rows.set(row, cells);
    }

    public int addRow(Object... first) {
        rows.add(Arrays.copyOf(first, columns.size()));
        return rows.size() - 1;
    }

    public void removeRows(BitSet gone) {
        List<@Nullable Object[]> kept = IntStream.range(0, height())
                .filter(row -> !gone.get(row))
                .mapToObj(rows::get)
                .toList();
        rows.clear();
        rows.addAll(kept);
    }

    /** The field's column, which is added if need be. */
    public int withColumn(Field field, Language language) {
        if (columnOf(field) < 0) {
            columns.add(new Table.Column(field.title().in(language), field));
            rows.replaceAll(row -> Arrays.copyOf(row, columns.size()));
        }
        return columnOf(field);
    }

    /** The column by its header, by our name for it, or by its header without the unit; -1 where there is none. */
    public int find(String header, Language language) {
        // Whether Safety stock is a target or a limit has been settled by the reader.
        List<Field> fields = TableFields.of(sheet).all().stream()
                .filter(field -> field != Field.SAFETY_STOCK || columnOf(field) >= 0)
                .toList();
        for (Vocabulary.Fit fit : List.of(Vocabulary.Fit.EXACT, Vocabulary.Fit.SYNONYM)) {
            UnaryOperator<String> form = fit == Vocabulary.Fit.EXACT ? UnaryOperator.identity() : Vocabulary::stem;
            int[] fitting = IntStream.range(0, columns.size())
                    .filter(c -> Names.key(form.apply(columns.get(c).header())).equals(Names.key(header)))
                    .toArray();
            if (fitting.length > 0) {
                return fitting.length == 1 ? fitting[0] : -1;
            }
            for (Field field : fields) {
                if (Vocabulary.fit(field, header) == fit
                        && (fit == Vocabulary.Fit.EXACT
                                || (columnOf(field) >= 0 && !namesOtherUnit(header, columnOf(field))))) {
                    return columnOf(field) >= 0 || ownByStem(header) < 0
                            ? withColumn(field, language)
                            : ownByStem(header);
                }
            }
        }
        return -1;
    }

    /** The tables hold converted figures, so one in the unit that a column once had would be misread. */
    private boolean namesOtherUnit(String header, int column) {
        return !UnitText.kinds(Names.key(columns.get(column).header()))
                .entrySet()
                .containsAll(UnitText.kinds(Names.key(header)).entrySet());
    }

    private int ownByStem(String header) {
        return IntStream.range(0, columns.size())
                .filter(c -> Names.key(Vocabulary.stem(columns.get(c).header())).equals(Names.key(header)))
                .findFirst()
                .orElse(-1);
    }

    /** A column of the user's own holds figures unless all that it has is something else. */
    public boolean holdsFigures(int column) {
        Field field = columns.get(column).field();
        return field != null
                ? TableFields.holdsFigures(field)
                : rows.stream().anyMatch(row -> row[column] instanceof Double)
                        || rows.stream().allMatch(row -> row[column] == null);
    }

    /** Whether a cell's fraction shows as a percentage. */
    public boolean isShare(int row, int column) {
        Field field = columns.get(column).field();
        return TableFields.isShare(field)
                || ((field == Field.TARGET || field == Field.CONCESSION_AMOUNT)
                        && "%".equals(get(row, columnOf(Field.UNIT))));
    }
}
