/** Classical Runge-Kutta solver. */
@NullMarked
package org.trophic.solvers.rk4;

import org.jspecify.annotations.NullMarked;
