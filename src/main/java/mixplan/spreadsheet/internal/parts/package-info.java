/** Edits an existing .xlsx part by part, and leaves the other parts as they are. */
@NullMarked
package mixplan.spreadsheet.internal.parts;

import org.jspecify.annotations.NullMarked;
