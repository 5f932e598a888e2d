package org.trophic.analyzers.harvest;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that one effort leads to.
 *
 * @param orbit the long run from the start values
 * @param least the least value of each state on that orbit's attractor
 * @param proven whether it is proven that no equilibrium is missing
 */
record Level(
    double effort, List<Outcome> equilibria, Outcome orbit, double[] least, boolean proven) {
  /** Returns the outcomes that attract, the equilibria first. */
  Stream<Outcome> sustainable() {
    return Stream.concat(equilibria.stream(), Stream.of(orbit)).filter(Outcome::isSustainable);
  }
}
