/** The spreadsheet functions that can carry a variable, and the way to POI for all others. */
@NullMarked
package mixplan.cellmodel.internal.calc.function;

import org.jspecify.annotations.NullMarked;
