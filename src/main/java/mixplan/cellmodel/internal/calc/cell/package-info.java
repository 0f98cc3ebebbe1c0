/** A workbook's cells, ranges and parsed formulas. */
@NullMarked
package mixplan.cellmodel.internal.calc.cell;

import org.jspecify.annotations.NullMarked;
