package org.trophic.analyzers.fit;

import java.util.List;
import org.trophic.analyzers.fit.Likelihood.Scores;

/** A function to minimise, whose gradient and curvature are those of a sum of squared residuals. */
interface Objective {
  /**
   * Coordinates with what they score.
   *
   * @param value that of the scores, plus any penalty
   * @param residuals those of the scores, and then any penalty's
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Point(double[] at, double value, double[] residuals, Scores scores) {
    boolean isPossible() {
      return Double.isFinite(value);
    }
  }

  List<Point> at(List<double[]> points);

  default Point at(double[] point) {
    return at(List.of(point)).getFirst();
  }

  /** Returns, for each coordinate, the rate at which each residual falls along it. */
  double[][] jacobian(Point point);

  /** Tells whether several points cost about as much as one. */
  boolean runsInLanes();
}
