/** Orbits of equations with Caputo derivatives, at a cost in proportion to their length. */
@NullMarked
package org.trophic.engines.fractional;

import org.jspecify.annotations.NullMarked;
