package org.trophic.analyzers.basins;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Range;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.totals.TotalsLevel;

/**
 * Keeps a slice on the level set of the conserved totals. The states outside the slice make up the
 * totals, in proportion to their start values, so the result depends on neither their units nor
 * their order. Those that start at zero take part only if the others cannot do it alone.
 */
final class LevelSection {
  private static final double SINGULAR = 1e-10;

  /** A state this small relative to its window is zero up to rounding error. */
  private static final double ROUNDING = 1e-12;

  private final TotalsLevel level;

  /** How much of a correction each state takes; zero for those that keep their values. */
  private final double[] portions;

  private final LinearSolver normal;

  /**
   * Prepares a section.
   *
   * @param sliced states that are {@link #areFree free}
   */
  LevelSection(TotalsLevel level, int[] sliced, double[] scales) {
    this.level = level;
    double[] sizes = Arrays.stream(level.point()).map(Math::abs).toArray();
    if (!canMakeUp(level, without(sizes, sliced), scales)) {
      Arrays.setAll(sizes, i -> sizes[i] > 0 ? sizes[i] : scales[i]);
    }
    double[] taking = without(sizes, sliced);
    double[] leverage = leverage(level, scales);
    portions = new double[scales.length];
    Arrays.setAll(portions, i -> leverage[i] == 0 ? 0 : taking[i] / leverage[i]);
    normal = LinearSolver.of(normalMatrix(level, portions));
  }

  /**
   * Tells whether some states can take any values on a level set, the others making up its totals.
   */
  static boolean areFree(TotalsLevel level, int[] states, double[] scales) {
    return canMakeUp(level, without(scales, states), scales);
  }

  private static double[] without(double[] sizes, int[] states) {
    double[] others = sizes.clone();
    Arrays.stream(states).forEach(i -> others[i] = 0);
    return others;
  }

  /** Tells whether the weights of the states of non-zero size are of full rank. */
  private static boolean canMakeUp(TotalsLevel level, double[] sizes, double[] scales) {
    double[] leverage = leverage(level, scales);
    var even = new double[sizes.length];
    Arrays.setAll(
        even, i -> sizes[i] == 0 || leverage[i] == 0 ? 0 : 1 / (leverage[i] * leverage[i]));
    double[][] gram = normalMatrix(level, even);
    var unit = new double[gram.length][gram.length];
    for (int k = 0; k < gram.length; k++) {
      int row = k;
      Arrays.setAll(unit[k], j -> gram[row][j] / Math.sqrt(gram[row][row]) / Math.sqrt(gram[j][j]));
    }
    return Matrices.isFinite(unit) && LinearSolver.of(unit).determinant() > SINGULAR;
  }

  /** Returns the relative change of the totals that one unit of each state makes. */
  private static double[] leverage(TotalsLevel level, double[] scales) {
    var leverage = new double[scales.length];
    for (double[] weights : level.weights()) {
      double total =
          IntStream.range(0, scales.length)
              .mapToDouble(i -> Math.abs(weights[i]) * scales[i])
              .sum();
      Arrays.setAll(leverage, i -> leverage[i] + Math.abs(weights[i]) / total);
    }
    return leverage;
  }

  private static double[][] normalMatrix(TotalsLevel level, double[] portions) {
    double[][] weighted = Matrices.copy(level.weights());
    for (double[] row : weighted) {
      Arrays.setAll(row, i -> row[i] * portions[i]);
    }
    return Matrices.times(weighted, Matrices.transposed(level.weights()));
  }

  /** Returns the point of the level set that has the same values of the sliced states. */
  double[] completed(double[] point) {
    double[] change =
        Matrices.times(Matrices.transposed(level.weights()), normal.solve(level.excess(point)));
    var moved = new double[point.length];
    Arrays.setAll(moved, i -> point[i] - portions[i] * change[i]);
    return moved;
  }

  /** Tells whether making up the totals has left each population above zero. */
  boolean leavesPositive(double[] completed, List<Range> window) {
    return IntStream.range(0, completed.length)
        .noneMatch(i ->
            portions[i] > 0
                && window.get(i).from() >= 0
                && completed[i] <= ROUNDING * window.get(i).to());
  }
}
