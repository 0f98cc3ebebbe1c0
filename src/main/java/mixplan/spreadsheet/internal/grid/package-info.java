/** Workbook files as grids of cells, shared by every reader. */
@NullMarked
package mixplan.spreadsheet.internal.grid;

import org.jspecify.annotations.NullMarked;
