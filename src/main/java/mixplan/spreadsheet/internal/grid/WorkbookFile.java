package mixplan.spreadsheet.internal.grid;

import java.io.Closeable;
import java.util.List;

/** An open workbook file of any format that we read. */
public interface WorkbookFile extends Closeable {
    /** How many filled rows {@link #top} gives. */
    int TOP_ROWS = 40;

    /** The worksheets, in order. */
    List<String> sheetNames();

    boolean isHidden(String sheet);

    /** A whole sheet, with a value or an {@link Cells.Uncomputed} for each cell formula. */
    Grid sheet(String name);

    /** A sheet's first rows, enough to hold a table's header, with nothing worked out. */
    Grid top(String name);

    /** The same with up to so many filled rows, where the file can give them. */
    default Grid top(String name, int rows) {
        return top(name);
    }

    /** Whether the workbook is set to recalculate only on request, so that stored values may be out of date. */
    boolean calculatesByHand();
}
