/** One input table in its sheet: its header, columns and rows, and the reading of single cells. */
@NullMarked
package mixplan.workbook.read.internal.table;

import org.jspecify.annotations.NullMarked;
