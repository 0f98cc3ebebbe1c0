package mixplan.workbook.read.internal.table;

import mixplan.spreadsheet.internal.grid.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table. The readers put each cell's value as understood back into {@code cells}.
 *
 * @param index in the grid, from 0
 * @param cells by column of the table
 */
public record InputRow(int index, @Nullable Object[] cells) {
    /** Null also for the column -1, which a table does not have. */
    @Nullable
    public Object get(int column) {
        return column < 0 ? null : cells[column];
    }

    public String text(int column) {
        return Cells.text(get(column));
    }

    public void set(int column, @Nullable Object value) {
        if (column >= 0) {
            cells[column] = value;
        }
    }

    int filled() {
        int filled = 0;
        for (Object cell : cells) {
            filled += cell == null ? 0 : 1;
        }
        return filled;
    }
}
