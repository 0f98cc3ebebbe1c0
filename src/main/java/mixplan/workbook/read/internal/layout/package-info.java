/** Finds the input tables, also in the other shapes that people give them: turned across the sheet, as a matrix, or by
 * period. */
@NullMarked
package mixplan.workbook.read.internal.layout;

import org.jspecify.annotations.NullMarked;
