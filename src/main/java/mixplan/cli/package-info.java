/** The command line. */
@NullMarked
package mixplan.cli;

import org.jspecify.annotations.NullMarked;
