/** How a spreadsheet reads, orders and matches texts, and counts days. */
@NullMarked
package mixplan.cellmodel.internal.calc.text;

import org.jspecify.annotations.NullMarked;
