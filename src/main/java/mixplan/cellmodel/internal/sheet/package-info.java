/** The sheets that a solved Solver workbook gains. */
@NullMarked
package mixplan.cellmodel.internal.sheet;

import org.jspecify.annotations.NullMarked;
