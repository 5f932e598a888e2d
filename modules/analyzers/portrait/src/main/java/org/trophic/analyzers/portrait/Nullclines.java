package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Range;

/**
 * Traces the nullclines of a planar flow.
 *
 * <p>Method: marching squares, with each crossing refined by bisection, which also distinguishes a
 * zero from a pole or a jump. Where the rate vanishes all along an axis it is first divided by that
 * state, so that the other branches run right up to the axis. A branch on which the rate touches
 * zero without changing sign is missed.
 */
final class Nullclines {
  private static final int BISECTIONS = 16;

  private final PortraitSetup setup;
  private final int state;
  private final int cells;
  private final boolean[] alongAxis = new boolean[2];
  private final double[][] values;
  private final Map<Integer, double[]> crossings = new TreeMap<>();
  private final Map<Integer, List<Integer>> links = new TreeMap<>();

  private Nullclines(PortraitSetup setup, int state) {
    this.setup = setup;
    this.state = state;
    cells = setup.context.isDraft() ? 48 : 160;
    values = new double[cells + 1][cells + 1];
  }

  static List<PortraitCurve> of(PortraitSetup setup, int state) {
    String name = setup.name(state);
    return new Nullclines(setup, state)
        .lines().stream()
            .map(line ->
                new PortraitCurve(name + " nullcline", PortraitCurve.nullcline(state, name), line))
            .toList();
  }

  private List<List<double[]>> lines() {
    var lines = new ArrayList<List<double[]>>();
    for (int axis = 0; axis < 2; axis++) {
      alongAxis[axis] = setup.range(axis).contains(0) && vanishesAlong(axis);
      if (alongAxis[axis]) {
        lines.add(List.of(onAxis(axis, 0), onAxis(axis, 1)));
      }
    }
    for (int i = 0; i <= cells; i++) {
      setup.context.checkpoint();
      for (int j = 0; j <= cells; j++) {
        values[i][j] = value(place(i, j));
      }
    }
    for (int i = 0; i < cells; i++) {
      for (int j = 0; j < cells; j++) {
        linkWithin(i, j);
      }
    }
    // Open lines first, from their ends; the remaining lines are closed curves.
    for (int degree = 1; degree <= 2; degree++) {
      for (int edge : links.keySet()) {
        if (linksOf(edge).size() == degree) {
          lines.add(walk(edge));
        }
      }
    }
    return lines;
  }

  private double[] onAxis(int axis, double fraction) {
    var point = new double[2];
    point[1 - axis] = setup.range(1 - axis).at(fraction);
    return point;
  }

  private boolean vanishesAlong(int axis) {
    return DoubleStream.of(0.137, 0.411, 0.673, 0.929)
        .allMatch(fraction -> setup.deterministic.at(onAxis(axis, fraction), 0)[state] == 0);
  }

  /** The grid keeps just off the edges and the axes, where rates are often 0/0. */
  private double[] place(double i, double j) {
    return new double[] {inside(setup.range(0), i), inside(setup.range(1), j)};
  }

  private double inside(Range range, double index) {
    return range.at(1e-7 + (1 - 2.3e-7) * index / cells);
  }

  private double value(double[] point) {
    double rate = setup.deterministic.at(point, 0)[state];
    return rate / (alongAxis[0] ? point[0] : 1) / (alongAxis[1] ? point[1] : 1);
  }

  private void linkWithin(int i, int j) {
    boolean sign = values[i][j] > 0;
    if (sign == values[i + 1][j] > 0
        && sign == values[i][j + 1] > 0
        && sign == values[i + 1][j + 1] > 0) {
      return;
    }
    var edges = new ArrayList<Integer>();
    for (int[] side : new int[][] {{i, j, 0}, {i + 1, j, 1}, {i, j + 1, 0}, {i, j, 1}}) {
      int edge = 2 * (side[0] * (cells + 1) + side[1]) + side[2];
      if (crossings.computeIfAbsent(edge, _ -> crossing(side[0], side[1], side[2])) != null) {
        edges.add(edge);
      }
    }
    if (edges.size() == 4 && sign != value(place(i + 0.5, j + 0.5)) > 0) {
      Collections.rotate(edges, 1);
    }
    for (int k = 0; k + 1 < edges.size(); k += 2) {
      linksOf(edges.get(k)).add(edges.get(k + 1));
      linksOf(edges.get(k + 1)).add(edges.get(k));
    }
  }

  /** Returns the zero on the edge that leads right (0) or up (1) from a node, if there is one. */
  private double @Nullable [] crossing(int i, int j, int upwards) {
    double first = values[i][j];
    double last = values[i + 1 - upwards][j + upwards];
    if (first > 0 == last > 0 || !Double.isFinite(first + last)) {
      return null;
    }
    double fraction = 0.5;
    double value = 0;
    for (double half = 0.25, step = 0; step < BISECTIONS; step++, half /= 2) {
      value = value(place(i + (1 - upwards) * fraction, j + upwards * fraction));
      fraction += value > 0 == first > 0 ? half : -half;
    }
    boolean isZero =
        Math.abs(value) < 1e-3 * Math.abs(last - first)
            && Math.abs(value) < Math.max(Math.abs(first), Math.abs(last));
    return isZero ? place(i + (1 - upwards) * fraction, j + upwards * fraction) : null;
  }

  private List<Integer> linksOf(int edge) {
    return links.computeIfAbsent(edge, _ -> new ArrayList<>());
  }

  private List<double[]> walk(int first) {
    var line = new ArrayList<double[]>();
    for (int edge = first; ; ) {
      line.add(Objects.requireNonNull(crossings.get(edge)));
      if (linksOf(edge).isEmpty()) {
        return line;
      }
      int next = linksOf(edge).removeFirst();
      linksOf(next).remove(Integer.valueOf(edge));
      edge = next;
    }
  }
}
