/** Converts figures to the unit of the product or resource that they are of, and to the length of a period. */
@NullMarked
package mixplan.workbook.read.internal.units;

import org.jspecify.annotations.NullMarked;
