/** The parts of the templates that are no input tables. */
@NullMarked
package mixplan.workbook.write.internal.template;

import org.jspecify.annotations.NullMarked;
