package org.trophic.analyzers.harvest;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.dynamics.Regime;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;

/**
 * An equilibrium, or the long run of the orbit from the start values, at one effort.
 *
 * @param state the equilibrium, or the long-run mean of each state
 * @param yield likewise
 * @param lost which species are absent
 * @param eigenvalues an equilibrium's, least stable first; none for an orbit
 */
record Outcome(
    double effort,
    double[] state,
    double yield,
    Regime regime,
    Stability stability,
    boolean[] lost,
    List<Complex> eigenvalues) {

  boolean isEquilibrium() {
    return !eigenvalues.isEmpty();
  }

  /** Tells whether the stock can stay here: it attracts, and its yield is known. */
  boolean isSustainable() {
    return stability == Stability.STABLE && Double.isFinite(yield);
  }

  /** Tells whether any species is left. A yield such as a quota need not vanish with the stock. */
  boolean isLiving() {
    return IntStream.range(0, lost.length).anyMatch(i -> !lost[i]);
  }
}
