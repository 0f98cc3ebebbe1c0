/** Gives users their own workbook back with the faulty cells marked. */
@NullMarked
package mixplan.workbook.mark;

import org.jspecify.annotations.NullMarked;
