/** Next period's input workbook, made from a result. */
@NullMarked
package mixplan.workbook.internal.next;

import org.jspecify.annotations.NullMarked;
