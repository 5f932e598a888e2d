/** Equilibria, the cycles of maps, and their bifurcations in one and two parameters. Internal. */
@NullMarked
package org.trophic.continuation.steady;

import org.jspecify.annotations.NullMarked;
