/** Copies of a workbook's tables that can be changed. */
@NullMarked
package mixplan.workbook.internal.draft;

import org.jspecify.annotations.NullMarked;
