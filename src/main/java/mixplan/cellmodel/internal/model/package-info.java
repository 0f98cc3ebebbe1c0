/** Reads a stored Solver model into a problem. */
@NullMarked
package mixplan.cellmodel.internal.model;

import org.jspecify.annotations.NullMarked;
