/** Turns the text of criteria and conditions into linear terms and ratios. */
@NullMarked
package mixplan.formula;

import org.jspecify.annotations.NullMarked;
