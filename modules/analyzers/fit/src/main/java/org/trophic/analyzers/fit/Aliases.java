package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.simulation.Run;

/** Evenly spaced data cannot tell a cycle from one that fits whole further turns between them. */
final class Aliases {
  private static final int MOST_TIMES = 20_000;
  private static final int TIMES_PER_GAP = 48;

  private final FitProblem problem;
  private final Stage stage;
  private final double[] fine;

  /** The spacing of the data, or NaN if it is uneven. */
  private final double spacing;

  Aliases(FitProblem problem, Stage stage) {
    this.problem = problem;
    this.stage = stage;
    double[] times =
        problem.data.treatments().stream()
            .flatMap(treatment -> treatment.series().stream())
            .flatMapToDouble(series -> Arrays.stream(series.times()))
            .sorted()
            .distinct()
            .toArray();
    double gap =
        IntStream.range(1, times.length)
            .mapToDouble(i -> times[i] - times[i - 1])
            .min()
            .orElse(Double.NaN);
    boolean even =
        Arrays.stream(times)
            .map(time -> (time - times[0]) / gap)
            .allMatch(gaps -> Math.abs(gaps - Math.rint(gaps)) < 1e-3);
    spacing = even ? gap : Double.NaN;
    fine =
        Curve.times(
            problem.model,
            times[times.length - 1],
            (int) Math.min(MOST_TIMES, (long) TIMES_PER_GAP * times.length));
  }

  private double[][] curves(double[] point) {
    Run run =
        problem
            .simulator(0, stage.byEngine())
            .run(List.of(problem.unknowns.launch(point, 0)), problem.sampling(0, fine, stage))
            .getFirst();
    return Matrices.transposed(
        Matrices.of(run.values(), 0, fine.length, problem.data.observed().size()));
  }

  /** Returns how far the observed quantities travel, each in units of its own largest size. */
  double speed(double[] point) {
    double total = 0;
    for (double[] curve : curves(point)) {
      double size = Math.max(Vectors.largest(curve), Double.MIN_NORMAL);
      total +=
          IntStream.range(1, curve.length).mapToDouble(i -> Math.abs(curve[i] - curve[i - 1])).sum()
              / size;
    }
    return Double.isNaN(total) ? Double.POSITIVE_INFINITY : total;
  }

  /**
   * Returns the mean time between the like peaks of a point's orbit, or NaN if it has fewer than
   * two.
   */
  double period(double[] point) {
    double[] curve = curves(point)[0];
    double middle = Arrays.stream(curve).average().orElseThrow();
    var peaks = new ArrayList<Double>();
    for (int i = 1; i < curve.length - 1; i++) {
      double bend = curve[i - 1] - 2 * curve[i] + curve[i + 1];
      if (curve[i] > middle
          && curve[i] > curve[i - 1]
          && curve[i] >= curve[i + 1]
          && bend < -1e-7 * Math.abs(curve[i])) {
        peaks.add(fine[i] + (fine[1] - fine[0]) * (curve[i - 1] - curve[i + 1]) / (2 * bend));
      }
    }
    return peaks.size() < 2
        ? Double.NaN
        : (peaks.getLast() - peaks.getFirst()) / (peaks.size() - 1);
  }

  /** Tells whether a point's orbit cycles in less than two gaps of evenly spaced data. */
  boolean isTooFast(double[] point) {
    return !Double.isNaN(spacing) && period(point) < 1.999 * spacing;
  }

  /** Returns a point's two slowest aliases if they are slower than it, and else the next faster. */
  List<double[]> of(double[] point) {
    Optional<double[]> direction =
        Double.isNaN(spacing) ? Optional.empty() : TimeScaling.direction(problem, point);
    double turns = direction.isPresent() ? spacing / period(point) : Double.NaN;
    if (Double.isNaN(turns)) {
      return List.of();
    }
    double part = turns % 1;
    double[] slower =
        DoubleStream.of(part, 1 - part).filter(each -> each > 0 && each < 0.95 * turns).toArray();
    return DoubleStream.concat(
            Arrays.stream(slower), turns < 1 ? DoubleStream.of(turns + 1) : DoubleStream.empty())
        .mapToObj(each ->
            problem.unknowns.clamped(
                Vectors.plus(point, StrictMath.log(each / turns), direction.orElseThrow())))
        .toList();
  }
}
