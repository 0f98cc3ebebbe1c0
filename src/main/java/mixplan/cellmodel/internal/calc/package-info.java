/** Works out cell formulas, in numbers or as linear terms of the variable cells. */
@NullMarked
package mixplan.cellmodel.internal.calc;

import org.jspecify.annotations.NullMarked;
