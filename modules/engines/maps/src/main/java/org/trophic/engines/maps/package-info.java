/** Follows the orbits of maps, with or without noise. */
@NullMarked
package org.trophic.engines.maps;

import org.jspecify.annotations.NullMarked;
