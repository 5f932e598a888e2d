/** Dormand-Prince 5(4) solver. */
@NullMarked
package org.trophic.solvers.dopri5;

import org.jspecify.annotations.NullMarked;
