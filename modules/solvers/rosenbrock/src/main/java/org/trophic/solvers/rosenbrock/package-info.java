/** Rosenbrock solver. */
@NullMarked
package org.trophic.solvers.rosenbrock;

import org.jspecify.annotations.NullMarked;
