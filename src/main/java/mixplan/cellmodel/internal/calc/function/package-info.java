/** The spreadsheet functions. Each gives what Excel gives, or refuses at its cell. */
@NullMarked
package mixplan.cellmodel.internal.calc.function;

import org.jspecify.annotations.NullMarked;
