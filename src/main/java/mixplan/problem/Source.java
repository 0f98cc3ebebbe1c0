package mixplan.problem;

import java.util.Comparator;
import java.util.Map;
import mixplan.text.Text;

/**
 * The row of the user's workbook that something came from.
 *
 * @param row as the spreadsheet numbers it, from 1
 * @param columns the letters of the table's columns; one map serves all its rows
 */
public record Source(String sheet, int row, Map<Field, String> columns) {
    /** A note at this row's cell for the field, or at the row's first named cell where the table has no such column. */
    public Note note(Field field, Text text) {
        String column = columns.get(field);
        if (column == null) {
            column = columns.values().stream()
                    .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                    .orElse("A");
        }
        return new Note(sheet, column + row, text);
    }
}
