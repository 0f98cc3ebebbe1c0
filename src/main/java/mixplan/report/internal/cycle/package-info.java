/** What the recommended plan means for the week: the lists, why orders are late, and the first words on both. */
@NullMarked
package mixplan.report.internal.cycle;

import org.jspecify.annotations.NullMarked;
