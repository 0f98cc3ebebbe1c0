/** The watched folder. */
@NullMarked
package mixplan.folder;

import org.jspecify.annotations.NullMarked;
