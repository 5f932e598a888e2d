/** Milstein solver. */
@NullMarked
package org.trophic.solvers.milstein;

import org.jspecify.annotations.NullMarked;
