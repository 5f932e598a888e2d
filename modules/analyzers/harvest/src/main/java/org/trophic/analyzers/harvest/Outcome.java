package org.trophic.analyzers.harvest;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.orbits.Regime;

/**
 * An equilibrium, or the long run of the orbit from the start values, at one effort.
 *
 * @param state the equilibrium, or the long-run mean of each state
 * @param yield likewise
 * @param lost which species are absent
 * @param eigenvalues an equilibrium's, least stable first, without those of conserved totals; none
 *     for an orbit
 */
record Outcome(
    double effort,
    double[] state,
    double yield,
    Regime regime,
    Stability stability,
    boolean[] lost,
    List<Complex> eigenvalues) {

  /** The relative difference up to which two stocks are much the same. */
  private static final double ALIKE = 0.04;

  boolean isEquilibrium() {
    return !eigenvalues.isEmpty();
  }

  /** Tells whether it lies on a switching threshold, which orbits reach in a finite time. */
  boolean isSliding() {
    return regime == Regime.FIXED
        && eigenvalues.stream().anyMatch(value -> value.re() == Double.NEGATIVE_INFINITY)
        && stability == Stability.STABLE;
  }

  /** Tells whether the stock can stay here: it attracts, and any yield is known. */
  boolean isSustainable() {
    return stability == Stability.STABLE && (Double.isFinite(yield) || !isLiving());
  }

  /** Tells whether another outcome has the same species, in much the same numbers. */
  boolean resembles(Outcome other) {
    return IntStream.range(0, state.length)
        .allMatch(i ->
            (lost[i] && other.lost[i])
                || Math.abs(state[i] - other.state[i])
                    <= ALIKE * Math.max(Math.abs(state[i]), Math.abs(other.state[i])));
  }

  /** Tells whether any species is left. A yield such as a quota need not vanish with the stock. */
  boolean isLiving() {
    return IntStream.range(0, lost.length).anyMatch(i -> !lost[i]);
  }
}
