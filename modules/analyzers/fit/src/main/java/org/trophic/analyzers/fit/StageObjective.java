package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.analyzers.fit.Likelihood.Scores;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Vectors;
import org.trophic.observations.Series;
import org.trophic.simulation.Outcome;
import org.trophic.simulation.Run;
import org.trophic.simulation.Sampling;

/** Minus the log-likelihood, in one form of the problem. */
final class StageObjective implements Objective {
  /** An observation that counts, and its place among its treatment's samples. */
  record Datum(int treatment, int series, double time, double value, int row, int slot) {}

  private static final int MOST_ROUGH_TIMES = 1000;

  final List<Datum> data = new ArrayList<>();
  final Likelihood likelihood;

  private final FitProblem problem;
  private final Stage stage;
  private final List<Sampling> samplings = new ArrayList<>();

  /** The first datum of each treatment, and then their number. */
  private final int[] firsts;

  StageObjective(FitProblem problem, Stage stage) {
    this.problem = problem;
    this.stage = stage;
    int count = problem.data.observed().size();
    firsts = new int[problem.treatments() + 1];
    for (int t = 0; t < problem.treatments(); t++) {
      double[] times = times(t);
      samplings.add(problem.sampling(t, times, stage));
      for (int j = 0; j < count; j++) {
        Series series = problem.observations.counted.get(t).get(j);
        for (int i = 0; i < series.size(); i++) {
          int k = Arrays.binarySearch(times, series.times()[i]);
          if (k >= 0) {
            data.add(
                new Datum(
                    t, j, series.times()[i], series.values()[i], series.rows()[i], k * count + j));
          }
        }
      }
      firsts[t + 1] = data.size();
    }
    likelihood =
        new Likelihood(
            problem.settings.error(),
            stage.rough(),
            stage.floor(),
            data.stream().mapToDouble(Datum::value).toArray(),
            data.stream().mapToInt(Datum::series).toArray(),
            count);
  }

  /** Returns a treatment's times within the horizon, which leaves more of them than unknowns. */
  private double[] times(int treatment) {
    double[] times =
        problem.data.treatments().get(treatment).series().stream()
            .flatMapToDouble(series -> Arrays.stream(series.times()))
            .sorted()
            .distinct()
            .toArray();
    int kept =
        (int)
            Math.max(
                Math.ceil(stage.horizon() * times.length),
                problem.unknownsOf(treatment).length + 3);
    int count = Math.min(kept, times.length);
    // A flow stops at every time, and a rough search needs only some of a very long series.
    int stride =
        stage.rough() && problem.model.kind() == ModelKind.FLOW
            ? Math.ceilDiv(count, MOST_ROUGH_TIMES)
            : 1;
    return count == 0
        ? new double[1]
        : IntStream.iterate(0, k -> k < count, k -> k + stride)
            .mapToDouble(k -> times[k])
            .toArray();
  }

  /** Returns a treatment's run at each point. */
  List<Run> runs(List<double[]> points, int treatment) {
    return problem
        .simulator(treatment, stage.byEngine())
        .run(
            points.stream().map(point -> problem.unknowns.launch(point, treatment)).toList(),
            samplings.get(treatment));
  }

  @Override
  public List<Point> at(List<double[]> points) {
    var predicted = new double[points.size()][data.size()];
    var outcomes = new Outcome[points.size()];
    Arrays.fill(outcomes, Outcome.OK);
    for (int t = 0; t < samplings.size(); t++) {
      List<Run> runs = runs(points, t);
      for (int k = 0; k < runs.size(); k++) {
        outcomes[k] = outcomes[k] == Outcome.OK ? runs.get(k).outcome() : outcomes[k];
        for (int i = firsts[t]; i < firsts[t + 1]; i++) {
          predicted[k][i] = runs.get(k).values()[data.get(i).slot];
        }
      }
    }
    var scored = new ArrayList<Point>();
    for (int k = 0; k < predicted.length; k++) {
      Scores scores = likelihood.at(predicted[k]);
      scored.add(new Point(points.get(k), scores.value(), scores.residuals(), scores));
      problem.counts.add(outcomes[k], scored.getLast().isPossible());
    }
    return scored;
  }

  @Override
  public double[][] jacobian(Point point) {
    var columns = new double[point.at().length][data.size()];
    double[] weights = point.scores().weights();
    for (int t = 0; t < samplings.size(); t++) {
      int[] own = problem.unknownsOf(t);
      List<Run> runs = problem.derivatives(point.at(), t, samplings.get(t), stage);
      for (int k = 0; k < own.length; k++) {
        for (int i = firsts[t]; i < firsts[t + 1]; i++) {
          columns[own[k]][i] = weights[i] * runs.get(k).derivatives()[data.get(i).slot];
        }
      }
    }
    // A tangent is undefined at a power's zero, where a difference is not.
    for (int k = 0; k < columns.length; k++) {
      if (!Vectors.isFinite(columns[k])
          && problem.simulator(0, stage.byEngine()).hasExactDerivatives()) {
        columns[k] = difference(point, k);
      }
    }
    return columns;
  }

  private double[] difference(Point point, int k) {
    double step = 0.1 * StrictMath.cbrt(stage.rtol());
    double[] axis = Vectors.axis(point.at().length, k);
    List<double[]> ends =
        Stream.of(step, -step)
            .map(each -> problem.unknowns.clamped(Vectors.plus(point.at(), each, axis)))
            .toList();
    List<Point> both = at(ends);
    var column = new double[data.size()];
    Arrays.setAll(
        column,
        i ->
            both.stream().allMatch(Point::isPossible)
                ? point.scores().weights()[i]
                    * (both.get(0).scores().predicted()[i] - both.get(1).scores().predicted()[i])
                    / (ends.get(0)[k] - ends.get(1)[k])
                : Double.NaN);
    return column;
  }

  @Override
  public boolean runsInLanes() {
    return problem.simulator(0, stage.byEngine()).runsInLanes();
  }
}
