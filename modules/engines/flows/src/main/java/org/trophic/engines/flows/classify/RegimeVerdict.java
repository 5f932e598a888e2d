package org.trophic.engines.flows.classify;

import java.util.Optional;
import org.trophic.orbits.Regime;

/**
 * The result of observing an orbit without tangents.
 *
 * @param regime fixed, periodic, heteroclinic, diverged or undecided
 * @param point the equilibrium if the regime is fixed, and otherwise the last state
 * @param linear whether the equilibrium is one of the equations as written, so that its eigenvalues
 *     are the orbit's exponents
 * @param repeat what repeats, if the regime is periodic
 * @param lost the populations that are, or are becoming, extinct
 * @param irregular whether the orbit is undecided, but could be chaotic or quasiperiodic
 * @param even whether its returns fill a closed curve, as they do on a torus
 */
@SuppressWarnings("ArrayRecordComponent")
public record RegimeVerdict(
    Regime regime,
    double[] point,
    boolean linear,
    Optional<PeriodDetector.Repeat> repeat,
    boolean[] lost,
    boolean irregular,
    boolean even) {

  public double period() {
    return repeat.map(PeriodDetector.Repeat::period).orElse(Double.NaN);
  }
}
