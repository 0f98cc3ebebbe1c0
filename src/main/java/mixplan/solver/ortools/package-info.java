/** The adapter for OR-Tools. */
@NullMarked
package mixplan.solver.ortools;

import org.jspecify.annotations.NullMarked;
