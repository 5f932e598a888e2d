/** Interval arithmetic, rounded outwards, on the expression graph. Internal. */
@NullMarked
package org.trophic.numerics.interval;

import org.jspecify.annotations.NullMarked;
