/** Exact polynomials and their quotients under a budget, and short ways to write them. */
@NullMarked
package org.trophic.algebra;

import org.jspecify.annotations.NullMarked;
