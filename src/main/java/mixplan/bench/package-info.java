/** The benchmark: generated plants, timed through the command line and the service, beside baselines. */
@NullMarked
package mixplan.bench;

import org.jspecify.annotations.NullMarked;
