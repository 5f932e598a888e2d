/** Follows an orbit for each value of one or two parameters, in chunks. */
@NullMarked
package org.trophic.orbits.sweeps;

import org.jspecify.annotations.NullMarked;
