/** Says why there is no plan, or why a ratio has no meaning. */
@NullMarked
package mixplan.method.internal.diagnosis;

import org.jspecify.annotations.NullMarked;
