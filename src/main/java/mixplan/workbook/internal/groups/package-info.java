/** Groups of products, which the reader and the writer must find alike. */
@NullMarked
package mixplan.workbook.internal.groups;

import org.jspecify.annotations.NullMarked;
