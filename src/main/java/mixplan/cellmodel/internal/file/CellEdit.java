package mixplan.cellmodel.internal.file;

import org.jspecify.annotations.Nullable;

/**
 * A change to one of the user's cells.
 *
 * @param value a scalar; null where a formula's value is not known
 * @param plain whether the cell is to hold the value alone, as a variable cell does
 * @param formula a text to take the place of a shared formula whose first cell has become a plain one
 */
record CellEdit(
        int row,
        int column,
        @Nullable Object value,
        boolean plain,
        @Nullable String formula) {}
