/** Holling type IV with a harvested predator. */
@NullMarked
package org.trophic.models.hollingiv;

import org.jspecify.annotations.NullMarked;
