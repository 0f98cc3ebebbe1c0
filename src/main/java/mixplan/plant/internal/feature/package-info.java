/** What a plant can have, one class each. {@link mixplan.plant.internal.feature.Features} lists them. */
@NullMarked
package mixplan.plant.internal.feature;

import org.jspecify.annotations.NullMarked;
