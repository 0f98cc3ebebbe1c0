/** Reads a workbook, as people save it, into a problem, or says what is wrong with it cell by cell. */
@NullMarked
package mixplan.workbook.read;

import org.jspecify.annotations.NullMarked;
