/** Compares bifurcation diagrams, and the time that they take, with those of AUTO-07p. */
@NullMarked
package org.trophic.benchmarks.auto;

import org.jspecify.annotations.NullMarked;
