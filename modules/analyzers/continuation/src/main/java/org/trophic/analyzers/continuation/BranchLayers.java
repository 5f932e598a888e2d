package org.trophic.analyzers.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Solution;

/** Cuts branches into the stretches that are drawn alike, and gathers those into one layer each. */
final class BranchLayers {
  /**
   * How a sample is drawn.
   *
   * @param yields whether it takes its neighbour's pen, as a bifurcation between two stretches does
   */
  record Pen(String label, int colour, Look.Dash dash, Look.Weight weight, boolean yields) {}

  private final Map<Pen, List<double[]>> points = new LinkedHashMap<>();

  /** Adds a branch, with its first parameter along the horizontal axis. */
  void add(Branch branch, Function<Branch.Sample, Pen> penOf, ToDoubleFunction<Solution> height) {
    List<Branch.Sample> samples = branch.samples();
    List<Pen> pens = samples.stream().map(penOf).toList();
    Pen last = null;
    for (int i = 1; i < samples.size(); i++) {
      Pen pen = penBefore(i, pens);
      List<double[]> stroke = points.computeIfAbsent(pen, _ -> new ArrayList<>());
      if (!pen.equals(last)) {
        stroke.add(new double[] {Double.NaN, Double.NaN});
        stroke.add(place(samples.get(i - 1).solution(), height));
      }
      stroke.add(place(samples.get(i).solution(), height));
      last = pen;
    }
  }

  /** Returns the pen of the nearest sample that does not yield, if one is near. */
  private static Pen penBefore(int index, List<Pen> pens) {
    for (int reach = 0; reach < 6; reach++) {
      for (int at : new int[] {index + reach, index - 1 - reach}) {
        if (at >= 0 && at < pens.size() && !pens.get(at).yields()) {
          return pens.get(at);
        }
      }
    }
    return pens.get(index);
  }

  private static double[] place(Solution solution, ToDoubleFunction<Solution> height) {
    return new double[] {solution.parameters()[0], height.applyAsDouble(solution)};
  }

  /** Returns the layers, with faint lines at the bottom and solid ones on top. */
  List<Layer> layers() {
    return points.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Pen::weight)
                    .thenComparing(pen -> pen.dash() == Look.Dash.SOLID)))
        .map(entry -> layer(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Layer layer(Pen pen, List<double[]> stroke) {
    return Layer.line(
            stroke.stream().mapToDouble(point -> point[0]).toArray(),
            stroke.stream().mapToDouble(point -> point[1]).toArray())
        .with(
            Look.plain()
                .labelled(pen.label())
                .coloured(pen.colour())
                .with(pen.dash())
                .with(pen.weight()));
  }
}
