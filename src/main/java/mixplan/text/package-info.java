/** Sentences for users, kept as keys and arguments until the language is known. */
@NullMarked
package mixplan.text;

import org.jspecify.annotations.NullMarked;
