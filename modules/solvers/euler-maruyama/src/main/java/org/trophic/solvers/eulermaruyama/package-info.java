/** Euler-Maruyama solver. */
@NullMarked
package org.trophic.solvers.eulermaruyama;

import org.jspecify.annotations.NullMarked;
