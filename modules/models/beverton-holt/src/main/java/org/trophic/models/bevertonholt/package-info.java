/** Beverton-Holt map. */
@NullMarked
package org.trophic.models.bevertonholt;

import org.jspecify.annotations.NullMarked;
