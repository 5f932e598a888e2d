package org.trophic.analyzers.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.analyzers.fit.Objective.Point;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * Minimises an objective within a box, from one start.
 *
 * <p>Method: Fisher scoring, damped as by Levenberg and Marquardt. A coordinate that presses on its
 * bound is held there. Several dampings are tried at once where the lanes make that free, and a
 * point at which the model fails is merely a rejected step.
 */
final class LevenbergMarquardt {
  /** The longest step of a coordinate, which for a logarithm is a factor of 7. */
  private static final double LONGEST = 2;

  private static final double LEAST_DAMPING = 1e-15;

  /**
   * Gains below this are lost in the rounding of the objective, but not in that of its gradient.
   */
  private static final double UNRESOLVED = 1e-7;

  /**
   * Where a search ended.
   *
   * @param gain how much further the linearised problem could fall; NaN if it has no derivatives
   */
  record Minimum(Point point, double gain) {}

  private final Objective objective;
  private final double[] lower;
  private final double[] upper;
  private Point point;
  private int[] moving = new int[0];
  private double[] descent = new double[0];
  private double[][] curvature = new double[0][];
  private double largest;

  private LevenbergMarquardt(Objective objective, Point start, double[] lower, double[] upper) {
    this.objective = objective;
    this.lower = lower;
    this.upper = upper;
    point = start;
  }

  /** Searches until the gain is within the tolerance, or stalls, or the iterations are used up. */
  static Minimum from(
      Objective objective,
      Point start,
      double[] lower,
      double[] upper,
      double tolerance,
      int iterations) {
    return start.isPossible()
        ? new LevenbergMarquardt(objective, start, lower, upper).run(tolerance, iterations)
        : new Minimum(start, Double.NaN);
  }

  private Minimum run(double tolerance, int iterations) {
    double damping = 1e-3;
    double lastGain = Double.POSITIVE_INFINITY;
    int stalled = 0;
    for (int iteration = 0; ; iteration++) {
      if (!linearise()) {
        return new Minimum(point, Double.NaN);
      }
      double[] full = step(LEAST_DAMPING);
      double gain = largest > 0 ? gain(full) : 0;
      if (gain <= tolerance
          || iteration >= iterations
          || stalled >= 3
          || (gain < UNRESOLVED && gain >= lastGain)) {
        return new Minimum(point, gain);
      }
      lastGain = gain;
      Point before = point;
      if (gain < UNRESOLVED) {
        Point next = objective.at(moved(full));
        if (next.value() < point.value() + UNRESOLVED) {
          point = next;
          continue;
        }
      }
      damping = improve(damping);
      if (point.value() >= before.value()) {
        return new Minimum(point, gain);
      }
      stalled = before.value() - point.value() < tolerance ? stalled + 1 : 0;
    }
  }

  private boolean linearise() {
    double[][] columns = objective.jacobian(point);
    double[] all = Matrices.times(columns, point.residuals());
    double[] at = point.at();
    moving =
        IntStream.range(0, at.length)
            .filter(
                k -> lower[k] < upper[k] && !(all[k] > 0 ? at[k] >= upper[k] : at[k] <= lower[k]))
            .toArray();
    descent = Arrays.stream(moving).mapToDouble(k -> all[k]).toArray();
    curvature = new double[moving.length][moving.length];
    for (int a = 0; a < moving.length; a++) {
      for (int b = 0; b <= a; b++) {
        curvature[a][b] = Vectors.dot(columns[moving[a]], columns[moving[b]]);
        curvature[b][a] = curvature[a][b];
      }
    }
    largest = Matrices.largest(curvature);
    return Matrices.isFinite(curvature) && Vectors.isFinite(descent);
  }

  /**
   * Returns the step at a damping relative to the largest curvature, or at more if that is too
   * long.
   */
  private double[] step(double least) {
    for (double damping = least; largest > 0 && damping < 1e200; damping *= 8) {
      double[][] damped = Matrices.copy(curvature);
      for (int a = 0; a < moving.length; a++) {
        damped[a][a] += damping * largest;
      }
      double[] step = LinearSolver.of(damped).solve(descent);
      if (IntStream.range(0, step.length)
          .allMatch(a -> Math.abs(step[a]) <= LONGEST + Math.abs(point.at()[moving[a]]) / 8)) {
        return step;
      }
    }
    return new double[moving.length];
  }

  private double gain(double[] step) {
    return Vectors.dot(step, descent) - Vectors.dot(step, Matrices.times(curvature, step)) / 2;
  }

  private double[] moved(double[] step) {
    double[] at = point.at().clone();
    for (int a = 0; a < moving.length; a++) {
      at[moving[a]] = Math.clamp(at[moving[a]] + step[a], lower[moving[a]], upper[moving[a]]);
    }
    return at;
  }

  /** Moves to a lower point if any damping gives one, and returns the damping to try next. */
  private double improve(double first) {
    double[] factors = objective.runsInLanes() ? new double[] {1e-3, 0.1, 1, 10} : new double[] {1};
    for (double damping = first; damping < 1e7; damping *= objective.runsInLanes() ? 1e4 : 10) {
      double middle = damping;
      List<Point> tried =
          objective.at(
              Arrays.stream(factors).mapToObj(factor -> moved(step(middle * factor))).toList());
      int best =
          IntStream.range(0, factors.length)
              .boxed()
              .min(Comparator.comparingDouble(k -> tried.get(k).value()))
              .orElseThrow();
      if (tried.get(best).value() < point.value()) {
        point = tried.get(best);
        return Math.max(
            damping * factors[best] / (objective.runsInLanes() ? 1 : 10), 1e3 * LEAST_DAMPING);
      }
    }
    return first;
  }
}
