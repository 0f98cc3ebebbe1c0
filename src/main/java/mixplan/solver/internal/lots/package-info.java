/** Plans lots over periods without an engine: nets requirements as MRP does, and anneals. */
@NullMarked
package mixplan.solver.internal.lots;

import org.jspecify.annotations.NullMarked;
