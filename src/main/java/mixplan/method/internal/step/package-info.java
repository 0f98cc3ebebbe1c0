/** The planning methods, one class each, and what they share. */
@NullMarked
package mixplan.method.internal.step;

import org.jspecify.annotations.NullMarked;
