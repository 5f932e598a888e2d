/** Equilibria. */
@NullMarked
package org.trophic.analyzers.equilibria;

import org.jspecify.annotations.NullMarked;
