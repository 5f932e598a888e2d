package org.trophic.analyzers.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.TotalsLevel;
import org.trophic.orbits.Populations;
import org.trophic.orbits.sweeps.SweepStarts;

/**
 * Initial states with every species present, on the level set of any conserved totals. They fill a
 * window evenly, but every fourth lies close to its edges, where species are rare.
 *
 * @param reduced how many were moved towards zero, because a map overshoots from them at once
 */
record PositiveStarts(List<double[]> points, int reduced) {
  private static final double RAREST = 1e-4;
  private static final double REDUCTION = 0.7;
  private static final int MOST_REDUCTIONS = 20;

  /**
   * Chooses the starts.
   *
   * @param isGiven whether the user chose the window. An automatic one has a margin, which may
   *     reach beyond the states at which a map has a meaning, such as x = 1 in the logistic map.
   */
  static PositiveStarts in(Model model, List<Range> window, int count, boolean isGiven) {
    List<Range> positive =
        window.stream()
            .map(side -> side.to() > 0 ? new Range(Math.max(0, side.from()), side.to()) : side)
            .toList();
    var deterministic = new DeterministicModel(model);
    TotalsLevel level = deterministic.totals().level();
    boolean[] populations = Populations.of(model);
    boolean mayReduce = !isGiven && model.kind() == ModelKind.MAP;
    double[] spread = SweepStarts.spread(positive, count);
    int size = window.size();
    var points = new double[count][];
    int reduced = 0;
    for (int k = 0; k < count; k++) {
      double[] point = Arrays.copyOfRange(spread, k * size, (k + 1) * size);
      if (k % 4 == 3) {
        Arrays.setAll(point, i -> nearEdge(positive.get(i), point[i]));
      }
      double[] chosen = level.nearest(point);
      points[k] = mayReduce ? withoutOvershoot(deterministic, level, populations, chosen) : chosen;
      reduced += Arrays.equals(points[k], chosen) ? 0 : 1;
    }
    return new PositiveStarts(List.of(points), reduced);
  }

  private static double nearEdge(Range side, double value) {
    return side.at(StrictMath.pow(RAREST, (value - side.from()) / side.width()));
  }

  /** Returns a smaller start from which the first step is not negative, if one is needed. */
  private static double[] withoutOvershoot(
      DeterministicModel map, TotalsLevel level, boolean[] populations, double[] start) {
    double[] trial = start;
    for (int tries = 0; tries < MOST_REDUCTIONS; tries++) {
      double[] next = map.at(trial, 0);
      if (IntStream.range(0, next.length).noneMatch(i -> populations[i] && next[i] < 0)) {
        return trial;
      }
      trial = level.nearest(Vectors.times(REDUCTION, trial));
    }
    return start;
  }

  /** Returns the initial states concatenated into one array. */
  double[] flattened() {
    return points.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  List<String> findings() {
    return reduced == 0
        ? List.of()
        : List.of(
            "The verdict leaves out initial states so large that the first step turns a"
                + " population negative. To include them, give a --window.");
  }
}
