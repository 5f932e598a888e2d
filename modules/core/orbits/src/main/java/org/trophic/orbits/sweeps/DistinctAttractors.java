package org.trophic.orbits.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Regime;

/** Keeps one orbit for each attractor, out of many at the same values of the parameters. */
public final class DistinctAttractors {
  /** Cycles are refined, so their extremes agree closely. */
  private static final double SAME_CYCLE = 1e-4;

  /**
   * The extremes of other attractors vary between finite runs by up to this fraction of the extent.
   */
  private static final double SAME_EXTENT = 0.25;

  /** Those of a noisy orbit lie in the tails of a distribution, and vary more. */
  private static final double SAME_NOISY_EXTENT = 0.6;

  /**
   * Oscillations of fractional order still remember their starts, by a few percent of their size.
   */
  private static final double SAME_OSCILLATION = 0.05;

  private DistinctAttractors() {}

  /**
   * Returns the first orbit of each attractor. An undecided orbit counts only if it lies apart from
   * the others.
   */
  public static List<Fate> of(List<Fate> fates, double[] scales) {
    var kept = new ArrayList<Fate>();
    for (boolean decided : new boolean[] {true, false}) {
      for (Fate fate : fates) {
        if ((fate.regime() != Regime.UNDECIDED) == decided
            && kept.stream().noneMatch(other -> same(fate, other, scales))) {
          kept.add(fate);
        }
      }
    }
    return kept;
  }

  /** Tells whether two orbits are on the same attractor. */
  public static boolean same(Fate fate, Fate other, double[] scales) {
    if (fate.diverged() || other.diverged()) {
      return fate.diverged() == other.diverged();
    }
    Attractor a = fate.attractor();
    Attractor b = other.attractor();
    boolean undecided = fate.regime() == Regime.UNDECIDED;
    if (!undecided
        && (fate.regime() != other.regime()
            || fate.loops() != other.loops()
            || !Arrays.equals(a.lost(), b.lost()))) {
      return false;
    }
    double irregular = other.regime() == Regime.NOISY ? SAME_NOISY_EXTENT : SAME_EXTENT;
    for (int i = 0; i < scales.length; i++) {
      double extent = Math.max(a.max()[i] - a.min()[i], b.max()[i] - b.min()[i]);
      double allowed =
          (fate.regime() == Regime.OSCILLATING
                      ? SAME_OSCILLATION
                      : fate.loops() > 0 ? SAME_CYCLE : irregular)
                  * extent
              + (undecided ? 1e-2 : 1e-6) * scales[i];
      if (Math.abs(a.min()[i] - b.min()[i]) > allowed
          || Math.abs(a.max()[i] - b.max()[i]) > allowed) {
        return false;
      }
    }
    return true;
  }
}
