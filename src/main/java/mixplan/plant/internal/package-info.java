/** A plant in the planner's terms, and the way from it to a program. It knows nothing of sheets or tables. */
@NullMarked
package mixplan.plant.internal;

import org.jspecify.annotations.NullMarked;
