/** The page and the HTTP API. */
@NullMarked
package mixplan.web;

import org.jspecify.annotations.NullMarked;
