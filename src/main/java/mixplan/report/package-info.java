/** What a result says, once, for the workbook, the JSON and the page. */
@NullMarked
package mixplan.report;

import org.jspecify.annotations.NullMarked;
