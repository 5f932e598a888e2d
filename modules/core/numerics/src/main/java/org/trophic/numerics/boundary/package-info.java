/** What equations do where states are zero: signs, limits and per capita rates. Internal. */
@NullMarked
package org.trophic.numerics.boundary;

import org.jspecify.annotations.NullMarked;
