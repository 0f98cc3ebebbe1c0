/** What the workbook reader and writer share: the names of the format and the tables as read. */
@NullMarked
package mixplan.workbook;

import org.jspecify.annotations.NullMarked;
