package org.trophic.orbits.sweeps;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.EquilibriumEquations;

/** Chooses the starts of a sweep, where they are not the model's own. */
public final class SweepStarts {
  /** How many points of the window each value is started from, besides the model's start. */
  static final int MANY = 31;

  /** The relative distance at which an orbit starts from a point that may have become unstable. */
  private static final double NUDGE = 1e-4;

  /** How many times a sweep searches afresh for an equilibrium that it has lost. */
  private static final int SEARCHES = 40;

  private SweepStarts() {}

  /** Returns points that fill a window evenly, one after another: an additive recurrence. */
  public static double[] spread(List<Range> window, int count) {
    int size = window.size();
    double ratio = 2;
    for (int i = 0; i < 60; i++) {
      ratio = StrictMath.pow(1 + ratio, 1.0 / (size + 1));
    }
    var points = new double[count * size];
    for (int k = 0; k < points.length; k++) {
      int point = k / size;
      double fraction = 0.5 + (point + 1) / StrictMath.pow(ratio, k % size + 1);
      points[k] = window.get(k % size).at(fraction % 1);
    }
    return points;
  }

  /**
   * Returns a point near a state. A species that died out is reintroduced in small numbers, so that
   * it invades where it can, unless the model starts without it.
   */
  static double[] beside(Model model, double[] state) {
    double[] scales = Scales.of(model);
    double[] direction = Vectors.generic(state.length);
    double[] start = model.start();
    var moved = new double[state.length];
    for (int i = 0; i < state.length; i++) {
      double seed = Math.signum(start[i]) * NUDGE * NUDGE * scales[i];
      moved[i] = Math.abs(state[i]) < Math.abs(seed) ? seed : state[i] * (1 + NUDGE * direction[i]);
    }
    return moved;
  }

  /**
   * Returns for each cell, one after another, a point near its interior equilibrium, or NaN where
   * none is found. The equilibrium is followed from cell to cell, and sought afresh when lost.
   */
  static double[] besideEquilibria(
      Model model, ParameterGrid grid, List<Range> window, Context context) {
    int size = window.size();
    double[] scales = Scales.of(window);
    var equilibriumEquations = new EquilibriumEquations(model);
    var starts = new double[grid.size() * size];
    Arrays.fill(starts, Double.NaN);
    var known = new double[grid.size()][];
    int gap = Math.max(1, grid.size() / SEARCHES);
    for (int pass = 0; pass < 2; pass++) {
      // The second pass runs backwards, and fills in the cells before each search.
      Optional<double[]> last = Optional.empty();
      for (int k = 0; k < grid.size(); k++) {
        context.checkpoint();
        int cell = pass == 0 ? k : grid.size() - 1 - k;
        Equations equations = equilibriumEquations.at(grid.parameters(cell));
        last =
            known[cell] != null
                ? Optional.of(known[cell])
                : last.flatMap(near -> Newton.solve(equations, near, scales))
                    .filter(found -> isInterior(found, scales, model.start()));
        if (last.isEmpty() && pass == 0 && (cell % gap == 0 || cell == grid.size() - 1)) {
          last = search(grid.modelAt(cell), window, context);
        }
        if (last.isPresent()) {
          known[cell] = last.get();
          System.arraycopy(beside(model, last.get()), 0, starts, cell * size, size);
        }
      }
    }
    return starts;
  }

  private static Optional<double[]> search(Model model, List<Range> window, Context context) {
    double[] scales = Scales.of(window);
    return EquilibriumSearch.of(model, window)
        .effort(0.02)
        .checkpoint(context::checkpoint)
        .run()
        .found()
        .stream()
        .map(Equilibrium::state)
        .filter(state -> isInterior(state, scales, model.start()))
        .min(Comparator.comparingDouble(state -> Vectors.distance(state, model.start(), scales)));
  }

  /** Tells whether no state is zero, and each has the sign of its start. */
  private static boolean isInterior(double[] state, double[] scales, double[] start) {
    return IntStream.range(0, state.length)
        .allMatch(i -> (start[i] < 0 ? -state[i] : state[i]) > 1e-10 * scales[i]);
  }
}
