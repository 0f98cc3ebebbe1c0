/** Workbooks that hold a Solver or OpenSolver model in free cells. */
@NullMarked
package mixplan.cellmodel.internal;

import org.jspecify.annotations.NullMarked;
