/** Puts a plan and our sheets into the user's own file, and leaves all else as it is. */
@NullMarked
package mixplan.cellmodel.internal.file;

import org.jspecify.annotations.NullMarked;
