/** The pipeline from workbook to result, the job store, and the worker processes. */
@NullMarked
package mixplan.job;

import org.jspecify.annotations.NullMarked;
