/** Writes bare tables as a workbook, as a script or an export would. */
@NullMarked
package mixplan.workbook.plain;

import org.jspecify.annotations.NullMarked;
