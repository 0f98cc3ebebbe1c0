/** Makes a plant, with its criteria, rules and settings, of the input tables. */
@NullMarked
package mixplan.workbook.read.internal.plant;

import org.jspecify.annotations.NullMarked;
