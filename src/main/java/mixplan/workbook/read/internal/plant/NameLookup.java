package mixplan.workbook.read.internal.plant;

import java.util.HashMap;
import java.util.Map;
import mixplan.formula.Names;
import mixplan.problem.Field;
import mixplan.spreadsheet.internal.grid.Cells;
import mixplan.text.Text;
import mixplan.workbook.read.internal.table.CellReader;
import mixplan.workbook.read.internal.table.InputRow;
import mixplan.workbook.read.internal.table.InputTable;
import mixplan.workbook.read.internal.table.TableFields;
import mixplan.workbook.read.internal.table.Totals;
import mixplan.workbook.read.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Finds the names of one column, each spelling once. */
final class NameLookup {
    private final InputTable sheet;
    private final Field field;
    private final int column;
    private final Names names;
    private final @Nullable InputTable owner;
    private @Nullable Map<String, Integer> aliases;
    private final CellReader values;
    private final Map<Object, Integer> found = new HashMap<>();

    private final Map<String, Text> advised = new HashMap<>();
    private final Map<String, Integer> codes = new HashMap<>();

    /** @param owner the table of the names, whose other column of names or codes serves too */
    NameLookup(InputTable sheet, Field field, Names names, @Nullable InputTable owner, CellReader values) {
        this.owner = owner;
        this.sheet = sheet;
        this.field = field;
        this.names = names;
        this.values = values;
        column = sheet.column(field);
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            if (isCode(name)) {
                codes.merge(withoutZeros(name), index, (one, other) -> -1);
            }
        }
    }

    int find(InputRow row) {
        Object cell = row.get(column);
        if (cell == null) {
            return -1;
        }
        Integer index = found.get(cell);
        if (index == null) {
            String name = Cells.text(cell);
            index = names.indexOf(name);
            // A spreadsheet drops the zeros of 007 on the sheet where it is typed as a number.
            if (index < 0 && isCode(name)) {
                index = codes.getOrDefault(withoutZeros(name), -1);
            }
            index = index < 0 ? byAlias(name) : index;
            found.put(cell, index);
        }
        return index;
    }

    private int byAlias(String name) {
        int item = aliases().getOrDefault(Names.key(name), -1);
        for (int c = 0; owner != null && item >= 0 && c < owner.columns().size(); c++) {
            if (isAlias(owner, c) && Names.key(owner.rows().get(item).text(c)).equals(Names.key(name))) {
                owner.useAsKey(c);
            }
        }
        return item;
    }

    private static boolean isAlias(InputTable table, int column) {
        return table.columns().get(column).field() == null
                && Vocabulary.namesItems(TableFields.of(table.kind()).name(), table.title(column));
    }

    /** An export lists Item ID and Name, and refers to an item by either. */
    private Map<String, Integer> aliases() {
        Map<String, Integer> known = aliases;
        if (known != null) {
            return known;
        }
        Map<String, Integer> all = new HashMap<>();
        for (int c = 0; owner != null && c < owner.columns().size(); c++) {
            if (isAlias(owner, c)) {
                for (int item = 0; item < owner.rows().size(); item++) {
                    all.merge(
                            Names.key(owner.rows().get(item).text(c)),
                            item,
                            (one, other) -> one.equals(other) ? one : -1);
                }
            }
        }
        aliases = all;
        return all;
    }

    boolean isTotal(InputRow row) {
        return Totals.isPlainLabel(row.text(column));
    }

    /** Stores the name as its own sheet spells it, or notes why there is none. */
    void settle(InputRow row, int index) {
        if (index >= 0) {
            row.set(column, names.get(index));
            return;
        }
        String name = values.text(sheet, row, column);
        String key = "read.unknown." + field.name();
        if (name != null && name.isEmpty()) {
            values.notes().fault(sheet.note(row, column, "read.noName", sheet.title(column)));
        } else if (name != null) {
            Text plain = Text.of(field == Field.RESOURCE ? "check.addResource" : "read.addIt");
            Text advice = values.notes().isFlooded(sheet.name(), key)
                    ? plain
                    : advised.computeIfAbsent(name, unknown -> names.suggestion(unknown, plain));
            values.notes().fault(sheet.note(row, column, key, Names.brief(name), advice));
        }
    }

    private static boolean isCode(String name) {
        return !name.isEmpty() && name.charAt(0) <= '9' && name.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private static String withoutZeros(String code) {
        int start = 0;
        while (start < code.length() && code.charAt(start) == '0') {
            start++;
        }
        return code.substring(start);
    }
}
