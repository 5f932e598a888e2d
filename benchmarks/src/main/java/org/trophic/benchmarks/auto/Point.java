package org.trophic.benchmarks.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.trophic.api.result.Table;
import org.trophic.numerics.Vectors;

/**
 * A bifurcation, as either program found it.
 *
 * @param fractions the varied parameters, as fractions of their ranges
 * @param period NaN for an equilibrium, and infinite for a homoclinic or heteroclinic orbit
 */
@SuppressWarnings("ArrayRecordComponent")
record Point(String type, double[] fractions, double period) {
  private static final double SAME_PLACE = 2e-6;
  private static final double SAME_PERIOD = 1e-3;

  static Point of(Case problem, String type, double[] values, double period) {
    var fractions = new double[problem.varied().size()];
    Arrays.setAll(fractions, k -> (values[k] - problem.range(k).from()) / problem.range(k).width());
    return new Point(type, fractions, period);
  }

  /** Returns Trophic's points on some branches. Mirror images count as one. */
  static List<Point> of(Case problem, Table table, DoublePredicate branches) {
    var points = new ArrayList<Point>();
    for (int i = 0; i < table.size(); i++) {
      int row = i;
      double[] values =
          problem.varied().stream().mapToDouble(name -> table.variable(name).number(row)).toArray();
      String type =
          table
              .column("type")
              .text(row)
              .replace("heteroclinic", "loop")
              .replace("homoclinic", "loop");
      // Where a fold curve touches a branch-point curve its coefficient is zero: AUTO's cusp.
      type = values.length == 2 && type.equals("branch-point") ? "cusp" : type;
      if (branches.test(table.column("branch").number(row))) {
        of(problem, type, values, table.column("period").number(row)).addTo(points);
      }
    }
    return points;
  }

  /** Adds this to a list, unless it is there, and tells whether it was new. */
  boolean addTo(List<Point> points) {
    return points.stream().noneMatch(this::matches) && points.add(this);
  }

  boolean matches(Point other) {
    return type.equals(other.type)
        && isAt(other)
        && !(Math.abs(period - other.period) > SAME_PERIOD * period);
  }

  boolean isAt(Point other) {
    return gap(other) < SAME_PLACE;
  }

  double gap(Point other) {
    return Vectors.largest(Vectors.minus(fractions, other.fractions));
  }

  String describe(Case problem) {
    var text = new StringBuilder(type);
    for (int k = 0; k < fractions.length; k++) {
      text.append(' ')
          .append(problem.varied().get(k))
          .append('=')
          .append(problem.range(k).at(fractions[k]));
    }
    return Double.isNaN(period) ? text.toString() : text + " period=" + period;
  }
}
