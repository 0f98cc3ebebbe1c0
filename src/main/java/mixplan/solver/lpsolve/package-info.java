/** The adapter for native lp_solve. */
@NullMarked
package mixplan.solver.lpsolve;

import org.jspecify.annotations.NullMarked;
