package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.numerics.Vectors;

/** An objective with one more residual, which holds a quantity within about a width of a target. */
record Penalised(Objective base, Derived derived, double target, double width)
    implements Objective {
  @Override
  public List<Point> at(List<double[]> points) {
    double[] values = derived.at(points);
    var penalised = new ArrayList<Point>();
    for (Point point : base.at(points)) {
      double residual = (target - values[penalised.size()]) / width;
      double value =
          Double.isNaN(residual)
              ? Double.POSITIVE_INFINITY
              : point.value() + residual * residual / 2;
      penalised.add(
          new Point(point.at(), value, Vectors.join(point.residuals(), residual), point.scores()));
    }
    return penalised;
  }

  @Override
  public double[][] jacobian(Point point) {
    double[][] columns = base.jacobian(point);
    double[] gradient = derived.gradient(point.at());
    Arrays.setAll(columns, k -> Vectors.join(columns[k], gradient[k] / width));
    return columns;
  }

  @Override
  public boolean runsInLanes() {
    return base.runsInLanes();
  }
}
