package org.trophic.equilibria;

import java.util.List;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Stability;

/**
 * An equilibrium, or a cycle of a map.
 *
 * @param points the one point, or a cycle's points in the order visited
 * @param period the least period; a forced map's orbit has points for a whole period of forcing
 * @param linearization for a cycle, that of one pass through its points
 * @param proven whether interval arithmetic showed that a true one lies within rounding of it
 * @param onContinuum whether it stands for a whole curve or surface of equilibria
 */
public record Equilibrium(
    List<double[]> points,
    int period,
    Linearization linearization,
    boolean proven,
    boolean onContinuum) {
  /** Returns the first point. */
  public double[] state() {
    return points.getFirst();
  }

  /**
   * Tells whether it is a pseudo-equilibrium on a switching surface, where the equations as written
   * are not zero.
   */
  public boolean isSliding() {
    return linearization.kind().equals(SlidingLinearization.KIND);
  }

  public Stability stability() {
    return linearization.stability();
  }
}
