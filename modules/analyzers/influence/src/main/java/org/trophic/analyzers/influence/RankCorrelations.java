package org.trophic.analyzers.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Work;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/**
 * Partial rank correlation coefficients, from Latin hypercubes. An interval comes from the scatter
 * among sixteen parts of the sample. They measure only effects that keep their direction.
 *
 * <p>Source: Marino, Hogue, Ray and Kirschner, Journal of Theoretical Biology 254 (2008), 178-196.
 */
final class RankCorrelations {
  private static final double GOAL = 0.01;
  private static final int PARTS = 16;
  private static final int TIMES = 24;

  /** Student's 97.5% point on 15 degrees of freedom. */
  private static final double QUANTILE = 2.131449545559323;

  /** The indices over time are from this many of the samples. */
  private static final int TIMED = 4096;

  private static final int SCATTERED = 1000;

  /** The most numbers that a sample may hold, since ranking needs them all at once. */
  private static final long MOST_NUMBERS = 10_000_000;

  /** The coefficients, and the share of the variance of the ranks that they explain together. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Regression(double[] coefficients, double explained) {}

  private final Study study;
  private final int size;
  private final double[] times;
  private final Failures failures;
  private final List<double[]> points = new ArrayList<>();

  /** For each point, the quantity at the times, or at the last alone. */
  private final List<double[]> values = new ArrayList<>();

  RankCorrelations(Study study) {
    this.study = study;
    size = study.names.size();
    times = study.times(TIMES);
    failures = new Failures(size);
  }

  private static int block(Study study) {
    return study.isCheap() ? 1024 : 128;
  }

  Result result() {
    long most = MOST_NUMBERS / (size + 8);
    int wanted =
        study.context.isDraft()
            ? Math.max(study.isCheap() ? 512 : 64, 2 * size)
            : study.settings.samples().orElse(4 * block(study));
    if (wanted > most) {
      throw new InputException(
          "--samples %s: With these parameters, PRCC takes at most %s.".formatted(wanted, most));
    }
    for (int done = 0; ; ) {
      extend(done, wanted);
      done = wanted;
      if (points.size() < size + 10) {
        throw new InputException(
            failures.failed() == 0
                ? "PRCC of %s parameters needs at least %s samples.".formatted(size, size + 10)
                : failures.describe(study) + " Too few are left for any index. Narrow the ranges.");
      }
      Regression whole = regression(0, points.size(), -1);
      Index index = index(whole.coefficients);
      double[] ends = quantity(0, points.size(), -1);
      Result result =
          new IndexReport(study, List.of(index), times)
              .sampled(
                  done, failures, StatUtils.mean(ends), Math.sqrt(StatUtils.variance(ends)), GOAL);
      double needed =
          done
              * Math.clamp(
                  1.2 * StrictMath.pow(Double.isNaN(index.widest()) ? 0 : index.widest() / GOAL, 2),
                  1.2,
                  8);
      long blocks =
          Math.min(
              (long) Math.ceil(needed / block(study)),
              Math.min(most, study.budget()) / block(study));
      wanted = Math.toIntExact(blocks * block(study));
      if (study.settings.samples().isPresent()
          || study.context.isDraft()
          || !(index.widest() > GOAL)
          || wanted <= done) {
        return result.withFigures(scatters()).withWarnings(weak(whole).stream().toList());
      }
      study.context.preview(() -> result);
    }
  }

  private static Optional<Warning> weak(Regression whole) {
    return whole.explained < 0.6
        ? Optional.of(
            new Warning(
                "not-monotone",
                "The ranks of the parameters explain only %s of the variation, so some effects change direction, which PRCC misses. Use --method sobol."
                    .formatted(Words.percent(whole.explained))))
        : Optional.empty();
  }

  private void extend(int from, int to) {
    double[] range = {from, to};
    Work work =
        Work.of(
            "Running the sample",
            Math.ceilDiv(to - from, block(study)),
            Vectors.join(study.packed(), range));
    boolean whole =
        study.context.chunks(
            work,
            (chunk, index) -> {
              double[] data = failures.take(chunk);
              List<double[]> drawn = hypercube(study, range, index);
              int width = data.length / drawn.size();
              for (int n = 0; n < drawn.size(); n++) {
                if (!Double.isNaN(data[(n + 1) * width - 1])) {
                  points.add(drawn.get(n));
                  values.add(Arrays.copyOfRange(data, n * width, (n + 1) * width));
                }
              }
            });
    if (!whole) {
      throw new CancellationException();
    }
  }

  static double[] chunk(Study study, double[] range, int index) {
    double[] times = study.times(TIMES);
    boolean timed = range[0] + (double) index * block(study) < TIMED;
    var failures = new Failures(study.names.size());
    double[] data =
        study.sample(hypercube(study, range, index), times, failures).stream()
            .flatMapToDouble(run -> Arrays.stream(run, timed ? 0 : run.length - 1, run.length))
            .toArray();
    return failures.before(data);
  }

  /**
   * Returns a chunk's points, of which each parameter has one in each of as many equal intervals.
   */
  private static List<double[]> hypercube(Study study, double[] range, int index) {
    int first = (int) range[0] + index * block(study);
    int count = Math.min(block(study), (int) range[1] - first);
    var random =
        new SplittableRandom(new SplittableRandom(study.settings.run().seed()).nextLong() + first);
    var points = new double[count][study.names.size()];
    for (int k = 0; k < study.names.size(); k++) {
      List<Integer> strata = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.shuffle(strata, random);
      for (int n = 0; n < count; n++) {
        points[n][k] = (strata.get(n) + random.nextDouble()) / count;
      }
    }
    return List.of(points);
  }

  /** Returns the quantity of some samples at a time, or at the last for -1. */
  private double[] quantity(int from, int to, int time) {
    return values.subList(from, to).stream()
        .mapToDouble(run -> run[time < 0 ? run.length - 1 : time])
        .toArray();
  }

  private static double[] standardRanks(double[] numbers) {
    double[] ranks = new NaturalRanking().rank(numbers);
    Arrays.setAll(ranks, i -> ranks[i] - (ranks.length + 1) / 2.0);
    return Vectors.normalized(ranks);
  }

  private double[][] parameterRanks(int from, int to) {
    return IntStream.range(0, size)
        .mapToObj(k ->
            standardRanks(
                points.subList(from, to).stream().mapToDouble(point -> point[k]).toArray()))
        .toArray(double[][]::new);
  }

  private Regression regression(int from, int to, int time) {
    return regression(parameterRanks(from, to), quantity(from, to, time));
  }

  private Regression regression(double[][] ranks, double[] quantity) {
    if (!Vectors.isFinite(quantity)
        || !study.varies(StatUtils.mean(quantity), Math.sqrt(StatUtils.variance(quantity)))) {
      return new Regression(Vectors.times(Double.NaN, new double[size]), Double.NaN);
    }
    double[][] inverse =
        LinearSolver.of(
                Stream.of(ranks).map(row -> Matrices.times(ranks, row)).toArray(double[][]::new))
            .inverse();
    double[] plain = Matrices.times(ranks, standardRanks(quantity));
    double[] slopes = Matrices.times(inverse, plain);
    double explained = Vectors.dot(slopes, plain);
    // Where one parameter decides the order, the rest have only rounding to explain.
    double left = Math.max(1 - explained, 1e-14);
    return new Regression(
        IntStream.range(0, size)
            .mapToDouble(k -> slopes[k] / Math.sqrt(slopes[k] * slopes[k] + left * inverse[k][k]))
            .toArray(),
        explained);
  }

  private Index index(double[] coefficients) {
    int count = points.size();
    int part = count / PARTS;
    var halves = new double[size];
    Arrays.setAll(
        halves,
        k -> 1.96 * (1 - coefficients[k] * coefficients[k]) * Math.sqrt(1.06 / (count - size - 2)));
    if (part >= size + 20) {
      double[][] parts =
          Matrices.transposed(
              IntStream.range(0, PARTS)
                  .mapToObj(p -> regression(p * part, (p + 1) * part, -1).coefficients)
                  .toArray(double[][]::new));
      Arrays.setAll(
          halves,
          k ->
              Vectors.isFinite(parts[k])
                  ? QUANTILE * Math.sqrt(StatUtils.variance(parts[k]) / PARTS)
                  : halves[k]);
    }
    int timed =
        (int) values.stream().takeWhile(run -> run.length == times.length).limit(TIMED).count();
    double[][] ranks =
        parameterRanks(0, times.length > 1 && timed > size + 2 ? timed : Math.min(count, size + 3));
    double[][] overTime =
        IntStream.range(0, times.length)
            .mapToObj(time ->
                time == times.length - 1
                    ? coefficients
                    : regression(ranks, quantity(0, timed, time)).coefficients)
            .toArray(double[][]::new);
    return new Index(
        "prcc",
        "PRCC",
        coefficients,
        Arrays.stream(Vectors.minus(coefficients, halves)).map(x -> Math.max(x, -1)).toArray(),
        Arrays.stream(Vectors.plus(coefficients, 1, halves)).map(x -> Math.min(x, 1)).toArray(),
        overTime);
  }

  private List<Figure> scatters() {
    int count = Math.min(SCATTERED, points.size());
    double[] heights = quantity(0, count, -1);
    return IntStream.range(0, Math.min(size, 24))
        .mapToObj(k ->
            Figure.of(
                "scatter-" + study.names.get(k),
                "The sample against " + study.names.get(k),
                Axis.parameter(study.model, study.names.get(k)),
                study.quantity.axis(""),
                List.of(
                    Layer.points(
                        points.subList(0, count).stream()
                            .mapToDouble(point -> study.ranges.get(k).at(point[k]))
                            .toArray(),
                        heights))))
        .toList();
  }
}
