package mixplan.workbook.write;

import java.util.function.Consumer;

/**
 * A sheet to be written.
 *
 * @param content is run twice, and must give the same cells both times
 */
record Sheet(String name, Role role, int tabColour, Consumer<Grid> content) {
    /** What a sheet is for. */
    enum Role {
        /** To be read and printed. */
        REPORT,
        /** To be typed in. */
        INPUT,
        /** For formulas alone; left out where it has no rows. */
        HIDDEN
    }
}
