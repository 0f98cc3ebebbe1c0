/** The figures of products and resources, by column and by period, as their tables hold them. */
@NullMarked
package mixplan.workbook.read.internal.figures;

import org.jspecify.annotations.NullMarked;
