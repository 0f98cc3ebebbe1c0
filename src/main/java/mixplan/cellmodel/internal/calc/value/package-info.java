/** What a formula can come to: scalars, arrays, linear terms and ratios. */
@NullMarked
package mixplan.cellmodel.internal.calc.value;

import org.jspecify.annotations.NullMarked;
