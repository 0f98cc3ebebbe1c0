/** The planning problem in the planner's words; evaluates and checks a plan without a solver. */
@NullMarked
package mixplan.problem;

import org.jspecify.annotations.NullMarked;
