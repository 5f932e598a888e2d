/** Follows the orbits of maps, with or without noise. */
@NullMarked
package org.trophic.dynamics.maps;

import org.jspecify.annotations.NullMarked;
