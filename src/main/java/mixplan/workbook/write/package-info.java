/**
 * Writes result workbooks and templates. A sheet's content fills a {@code Grid} twice: once to be measured, from which
 * POI builds the workbook without its rows, and once to stream the rows into that workbook.
 */
@NullMarked
package mixplan.workbook.write;

import org.jspecify.annotations.NullMarked;
