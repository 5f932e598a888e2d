package org.trophic.orbits;

import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;

/**
 * What became of one orbit.
 *
 * @param regime {@code UNDECIDED} also where the plan did not classify, unless it showed anyway
 * @param period where the regime is periodic: a map's steps or a flow's time; 1 at a map's fixed
 *     point; otherwise NaN
 * @param loops where the regime is periodic: the number of distinct samples in one period, which is
 *     a map's period, and doubles when a flow's cycle doubles; 1 where fixed; otherwise 0
 * @param spectrum the exponents that the plan asked for
 * @param end the last state, on the attractor; not finite if the orbit diverged
 * @param attractor what classifying found; empty if the plan did not classify or the orbit diverged
 * @param unstable whether the orbit is on an equilibrium or a cycle that repels its neighbours, to
 *     which only a special start or an exact hit can lead
 */
@SuppressWarnings("ArrayRecordComponent")
public record Fate(
    Regime regime,
    double period,
    int loops,
    LyapunovSpectrum spectrum,
    double[] end,
    Attractor attractor,
    boolean unstable) {
  /** Returns the fate of an orbit that is on no equilibrium or cycle. */
  public static Fate irregular(
      Regime regime, LyapunovSpectrum spectrum, double[] end, Attractor attractor) {
    return new Fate(regime, Double.NaN, 0, spectrum, end, attractor, false);
  }

  /** Returns the last state, with each lost species at exactly zero. */
  public double[] point() {
    double[] point = end.clone();
    for (int i = 0; i < attractor.lost().length; i++) {
      point[i] = attractor.lost()[i] ? 0 : point[i];
    }
    return point;
  }

  /** Returns the regime in a few words, such as "period 4 without y". */
  public String describe(Model model) {
    String cycle =
        model.kind() == ModelKind.MAP
            ? "period " + loops
            : loops > 1 ? "cycle of " + loops + " loops" : "cycle";
    String lost = attractor.lostNames(model).replace(" ", " and ");
    String name =
        switch (regime) {
          case PERIODIC -> cycle;
          case HETEROCLINIC -> "heteroclinic cycle";
          default -> regime.word();
        };
    return (unstable ? "unstable " : "")
        + (unstable && regime == Regime.FIXED ? "equilibrium" : name)
        + (lost.isEmpty() ? "" : " without " + lost);
  }

  /** Tells whether the orbit overflowed, hit a pole or left the domain of a function. */
  public boolean diverged() {
    return regime == Regime.DIVERGED;
  }
}
