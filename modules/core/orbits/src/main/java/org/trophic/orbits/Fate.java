package org.trophic.orbits;

import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;

/**
 * The long-run behaviour of one orbit.
 *
 * @param regime {@code UNDECIDED} also if the plan did not ask for classification, unless the
 *     regime was evident anyway
 * @param period where the regime is periodic: a map's steps or a flow's time; 1 at a map's fixed
 *     point; otherwise NaN
 * @param loops where the regime is periodic: the number of distinct samples in one period, which is
 *     a map's period, and doubles when a flow's cycle doubles; 1 at an equilibrium; otherwise 0
 * @param spectrum the exponents that the plan asked for
 * @param end the last state, on the attractor; not finite if the orbit diverged
 * @param attractor the extent of the attractor; empty if the plan did not classify or the orbit
 *     diverged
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

  /** Returns this fate with another description of its attractor. */
  public Fate with(Attractor described) {
    return new Fate(regime, period, loops, spectrum, end, described, unstable);
  }

  /** Returns the last state, with each species that dies out at exactly zero. */
  public double[] point() {
    double[] point = end.clone();
    for (int i = 0; i < attractor.lost().length; i++) {
      point[i] = attractor.lost()[i] ? 0 : point[i];
    }
    return point;
  }

  /** Describes the regime in a few words, such as "period 4 with y extinct". */
  public String describe(Model model) {
    String cycle =
        model.kind() == ModelKind.MAP
            ? "period " + loops
            : loops > 1 ? "cycle of " + loops + " loops" : "cycle";
    String lost = attractor.lostNames(model).replace(" ", " and ");
    String name =
        switch (regime) {
          case PERIODIC -> cycle;
          case FIXED -> model.kind() == ModelKind.MAP ? "fixed point" : "equilibrium";
          case OSCILLATING -> loops > 1 ? "oscillation of " + loops + " loops" : "oscillation";
          case HETEROCLINIC -> "heteroclinic cycle";
          default -> regime.word();
        };
    return (unstable ? "unstable " : "")
        + name
        + (lost.isEmpty() ? "" : " with " + lost + " extinct");
  }

  /** Tells whether the orbit overflowed, hit a pole or left the domain of a function. */
  public boolean diverged() {
    return regime == Regime.DIVERGED;
  }
}
