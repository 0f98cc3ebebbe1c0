/** Spends a job's time as its {@code Policy} says: solves each task once, in rounds of growing effort, and breaks its ties. */
@NullMarked
package mixplan.method.internal.effort;

import org.jspecify.annotations.NullMarked;
