package org.trophic.dynamics.sweeps;

import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Warning;
import org.trophic.dynamics.Fate;
import org.trophic.numerics.equilibria.Skeleton;

/**
 * Finds the orbits of a map on which a species crashed below the smallest double, although it grows
 * when rare. The true orbit recovers. The computed one stays at zero, and the rate of that growth
 * would pass for an exponent.
 */
public final class Underflow {
  private static final int STEPS = 256;
  private static final double ERRORS_FROM_ZERO = 3;

  private Underflow() {}

  /** Tells whether the orbit of a cell lost a species in that way. */
  public static boolean spoiled(Fate fate, Model model, Grid grid, int cell) {
    double[] start = model.start();
    return model.kind() == ModelKind.MAP
        && !fate.diverged()
        && IntStream.range(0, start.length)
            .filter(i -> start[i] != 0 && fate.end()[i] == 0)
            .anyMatch(i -> wouldRecover(new Skeleton(grid.modelAt(cell)), fate.end(), i));
  }

  /** Returns the warning, given which orbits it is about. */
  public static Warning warning(String orbits) {
    return new Warning(
        "underflow",
        orbits.strip()
            + " lost a species that grows when rare. Unless the equations set it to zero, it underflowed, and the true orbit recovers.");
  }

  private static boolean wouldRecover(Skeleton map, double[] end, int species) {
    double[] state = end;
    double sum = 0;
    double squares = 0;
    for (int step = 0; step < STEPS; step++) {
      double growth = StrictMath.log(Math.abs(map.jacobian(state, step)[species][species]));
      sum += growth;
      squares += growth * growth;
      state = map.at(state, step);
      if (state[species] != 0) {
        return false;
      }
    }
    double mean = sum / STEPS;
    double variance = Math.max(0, squares / STEPS - mean * mean);
    return mean > ERRORS_FROM_ZERO * Math.sqrt(variance / STEPS);
  }
}
