/** Ricker map. */
@NullMarked
package org.trophic.models.ricker;

import org.jspecify.annotations.NullMarked;
