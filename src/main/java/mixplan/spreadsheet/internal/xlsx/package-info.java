/** Writes .xlsx and knows nothing of plans. A sheet's content fills a {@code SheetCursor} twice: once to be measured, from which POI builds the workbook without its rows, and once to stream the rows into that workbook. */
@NullMarked
package mixplan.spreadsheet.internal.xlsx;

import org.jspecify.annotations.NullMarked;
