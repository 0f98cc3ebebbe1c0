/** A neutral model with named rows, and the rounding and search that solve it on any engine. Every model maximises. */
@NullMarked
package mixplan.solver;

import org.jspecify.annotations.NullMarked;
