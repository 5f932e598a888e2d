package org.trophic.analyzers.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Work;
import org.trophic.api.result.Result;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The share of a quantity's variance that each parameter causes alone, and with the others.
 *
 * <p>Method: Saltelli's estimator of the first index and Jansen's of the total, on sixteen
 * scrambled copies of Sobol's sequence. The intervals come from the jackknife over the copies.
 *
 * <p>Source: Saltelli and others, Computer Physics Communications 181 (2010), 259-270.
 */
final class SobolIndices {
  private static final double GOAL = 0.005;
  private static final int COPIES = 16;
  private static final int TIMES = 24;

  /** Student's 97.5% point on 15 degrees of freedom. */
  private static final double QUANTILE = 2.131449545559323;

  /**
   * For each time the sums are the count, the values and their squares, and three for each
   * parameter.
   */
  private static final int COMMON = 3;

  private final Study study;
  private final int size;
  private final double[] times;
  private final Failures failures;
  private final double[][] sums;

  /** What is subtracted from the quantity at each time, so that its variance keeps its digits. */
  private final double[] centres;

  SobolIndices(Study study) {
    this.study = study;
    size = study.names.size();
    times = study.times(TIMES);
    failures = new Failures(size);
    sums = new double[COPIES][times.length * (COMMON + 3 * size)];
    double[] middle = DoubleStream.generate(() -> 0.5).limit(size).toArray();
    centres =
        Arrays.stream(study.sample(List.of(middle), times, new Failures(size)).getFirst())
            .map(x -> Double.isFinite(x) ? x : 0)
            .toArray();
  }

  private static int block(Study study) {
    return study.isCheap() ? 256 : 16;
  }

  Result result() {
    int done = 0;
    int wanted =
        study.context.isDraft()
            ? (study.isCheap() ? 8 : 2)
            : study.settings.samples().isPresent()
                ? Math.ceilDiv(study.settings.samples().getAsInt(), COPIES)
                : block(study);
    while (true) {
      extend(done, wanted);
      done = wanted;
      double[] all = without(-1);
      int last = (times.length - 1) * (COMMON + 3 * size);
      if (all[last] < COPIES) {
        throw new InputException(
            failures.describe(study) + " Too few are left for any index. Narrow the ranges.");
      }
      var report =
          new IndexReport(
              study,
              List.of(index("first", "first-order index", 0), index("total", "total index", 1)),
              times);
      double mean = all[last + 1] / (2 * all[last]);
      double deviation = Math.sqrt(Math.max(0, all[last + 2] / (2 * all[last]) - mean * mean));
      mean += centres[times.length - 1];
      Result result = report.sampled((long) done * COPIES, failures, mean, deviation, GOAL);
      wanted = 2 * done;
      if (study.settings.samples().isPresent()
          || study.context.isDraft()
          || !study.varies(mean, deviation)
          || report.indices().stream().allMatch(index -> index.widest() <= GOAL)
          || (long) wanted * COPIES * (size + 2) > study.budget()) {
        return result;
      }
      study.context.preview(() -> result);
    }
  }

  /** Adds the points of each copy from one position up to another. */
  private void extend(int from, int to) {
    double[] input = Vectors.join(Vectors.join(study.packed(), from, to), centres);
    Work work =
        Work.of("Running the sample", COPIES * Math.ceilDiv(to - from, block(study)), input);
    if (!study.context.chunks(
        work,
        (data, index) ->
            sums[index % COPIES] = Vectors.plus(sums[index % COPIES], 1, failures.take(data)))) {
      throw new CancellationException();
    }
  }

  static double[] chunk(Study study, double[] input, int index) {
    int size = study.names.size();
    int first = (int) input[0] + index / COPIES * block(study);
    int count = Math.min(block(study), (int) input[1] - first);
    var sequence =
        new ScrambledSobol(2 * size, study.settings.run().seed() * COPIES + index % COPIES, first);
    var points = new ArrayList<double[]>();
    for (int n = 0; n < count; n++) {
      double[] both = sequence.next();
      points.add(Arrays.copyOf(both, size));
      points.add(Arrays.copyOfRange(both, size, 2 * size));
      for (int k = 0; k < size; k++) {
        points.add(Arrays.copyOf(both, size));
        points.getLast()[k] = both[size + k];
      }
    }
    double[] times = study.times(TIMES);
    var failures = new Failures(size);
    List<double[]> values = study.sample(points, times, failures);
    var sums = new double[times.length * (COMMON + 3 * size)];
    for (int n = 0; n < count; n++) {
      List<double[]> row = values.subList(n * (size + 2), (n + 1) * (size + 2));
      if (row.stream().noneMatch(run -> Double.isNaN(run[times.length - 1]))) {
        add(row.toArray(double[][]::new), Arrays.copyOfRange(input, 2, input.length), sums);
      }
    }
    return failures.before(sums);
  }

  private static void add(double[][] row, double[] centres, double[] sums) {
    int size = row.length - 2;
    for (int i = 0; i < centres.length; i++) {
      int at = i * (COMMON + 3 * size);
      double a = row[0][i] - centres[i];
      double b = row[1][i] - centres[i];
      sums[at]++;
      sums[at + 1] += a + b;
      sums[at + 2] += a * a + b * b;
      for (int k = 0; k < size; k++) {
        double change = row[2 + k][i] - row[0][i];
        sums[at + COMMON + 3 * k] += b * change;
        sums[at + COMMON + 3 * k + 1] += change;
        sums[at + COMMON + 3 * k + 2] += change * change;
      }
    }
  }

  private double[] without(int copy) {
    return IntStream.range(0, COPIES)
        .filter(each -> each != copy)
        .mapToObj(each -> sums[each])
        .reduce((a, b) -> Vectors.plus(a, 1, b))
        .orElseThrow();
  }

  /** Returns the first (kind 0) or the total indices at one time. */
  private double[] estimates(double[] total, int time, int kind) {
    int at = time * (COMMON + 3 * size);
    double count = total[at];
    double mean = total[at + 1] / (2 * count);
    double variance = total[at + 2] / (2 * count) - mean * mean;
    boolean varies = study.varies(mean + centres[time], Math.sqrt(variance));
    return IntStream.range(0, size)
        .map(k -> at + COMMON + 3 * k)
        .mapToDouble(own ->
            varies
                ? (kind == 0 ? total[own] - mean * total[own + 1] : total[own + 2] / 2)
                        / count
                        / variance
                    + 0.0
                : Double.NaN)
        .toArray();
  }

  private Index index(String column, String words, int kind) {
    double[] all = without(-1);
    double[][] overTime =
        IntStream.range(0, times.length)
            .mapToObj(time -> estimates(all, time, kind))
            .toArray(double[][]::new);
    double[] values = overTime[times.length - 1];
    double[][] left =
        IntStream.range(0, COPIES)
            .mapToObj(copy -> estimates(without(copy), times.length - 1, kind))
            .toArray(double[][]::new);
    double[] halves =
        Stream.of(Matrices.transposed(left))
            .mapToDouble(
                each -> QUANTILE * (COPIES - 1) * Math.sqrt(StatUtils.variance(each) / COPIES))
            .toArray();
    return new Index(
        column,
        words,
        values,
        Vectors.minus(values, halves),
        Vectors.plus(values, 1, halves),
        overTime);
  }
}
