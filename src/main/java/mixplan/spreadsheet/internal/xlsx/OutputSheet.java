package mixplan.spreadsheet.internal.xlsx;

import java.util.function.Consumer;

/**
 * A sheet to be written.
 *
 * @param content is run twice for a long sheet, and must give the same cells both times
 */
public record OutputSheet(String name, Role role, int tabColour, Consumer<SheetCursor> content) {
    /** What a sheet is for. */
    public enum Role {
        /** To be read and printed. */
        REPORT,
        /** To be typed in. */
        INPUT,
        /** For formulas alone; left out where it has no rows. */
        HIDDEN
    }
}
