/** The planning methods, one class each, and the records of what they find. */
@NullMarked
package mixplan.method;

import org.jspecify.annotations.NullMarked;
