package org.trophic.analyzers.lyapunov;

import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.sweeps.Grid;
import org.trophic.numerics.equilibria.Skeleton;

/**
 * Finds the orbits of a map on which a species crashed below the smallest double, although it grows
 * when rare. The true orbit recovers. The computed one stays at zero, and the rate of that growth
 * would pass for an exponent.
 */
final class Underflow {
  private static final int STEPS = 256;
  private static final double ERRORS_FROM_ZERO = 3;

  private Underflow() {}

  static boolean spoiled(Fate fate, Model model, Grid grid, int cell) {
    double[] start = model.start();
    return model.kind() == ModelKind.MAP
        && fate.spectrum().exponents()[0] > 0
        && IntStream.range(0, start.length)
            .filter(i -> start[i] != 0 && fate.end()[i] == 0)
            .anyMatch(i -> wouldRecover(new Skeleton(grid.modelAt(cell)), fate.end(), i));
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
