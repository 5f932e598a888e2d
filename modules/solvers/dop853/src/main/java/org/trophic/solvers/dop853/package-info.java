/** Dormand-Prince 8(5,3) solver. */
@NullMarked
package org.trophic.solvers.dop853;

import org.jspecify.annotations.NullMarked;
