/** Euler solver. */
@NullMarked
package org.trophic.solvers.euler;

import org.jspecify.annotations.NullMarked;
