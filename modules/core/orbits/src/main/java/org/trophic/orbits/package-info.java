/** Following orbits. */
@NullMarked
package org.trophic.orbits;

import org.jspecify.annotations.NullMarked;
