package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The values of the covered paths over the time used. Successive values of a path are correlated,
 * so errors come from the scatter between groups of whole paths, and each group is kept as two
 * halves in time, which shows a drift.
 */
final class Sample {
  static final int GROUPS = 32;

  private static final double DRIFT_IN_ERRORS = 6;
  private static final double NEGLIGIBLE_DRIFT = 0.1;

  private final int size;

  /** The early and the late half of each group. */
  private final Moments[] halves = new Moments[2 * GROUPS];

  private final Distribution[] distributions;
  private final Moments piece;

  Sample(int size) {
    this.size = size;
    distributions = new Distribution[size];
    piece = new Moments(size);
    Arrays.setAll(halves, _ -> new Moments(size));
    Arrays.setAll(distributions, _ -> new Distribution());
  }

  /** Adds the first values of each variable, and overwrites them. */
  void add(int group, boolean isLate, double[][] values, int length) {
    for (int i = 0; i < size; i++) {
      distributions[i].add(values[i], length);
    }
    piece.measure(values, length);
    halves[2 * group + (isLate ? 1 : 0)].merge(piece);
  }

  void merge(Sample other) {
    for (int k = 0; k < halves.length; k++) {
      halves[k].merge(other.halves[k]);
    }
    for (int i = 0; i < size; i++) {
      distributions[i].merge(other.distributions[i]);
    }
  }

  void write(Packet packet) {
    Arrays.stream(halves).forEach(half -> half.write(packet));
    Arrays.stream(distributions).forEach(each -> each.write(packet));
  }

  /** Merges the values that another instance wrote to a packet. */
  void merge(Packet packet) {
    Arrays.stream(halves).forEach(half -> half.merge(Moments.read(packet, size)));
    Arrays.stream(distributions).forEach(each -> each.merge(packet));
  }

  Distribution distribution(int variable) {
    return distributions[variable];
  }

  /** Returns the moments of the whole sample, and of the sample without each group in turn. */
  Estimates estimates() {
    var withoutOne = new ArrayList<Moments>();
    for (int group = 0; group < GROUPS; group++) {
      if (halves[2 * group].count() + halves[2 * group + 1].count() > 0) {
        withoutOne.add(allBut(group));
      }
    }
    return new Estimates(whole(), withoutOne);
  }

  Moments whole() {
    return allBut(-1);
  }

  private Moments allBut(int group) {
    var sum = new Moments(size);
    for (int k = 0; k < halves.length; k++) {
      if (k / 2 != group) {
        sum.merge(halves[k]);
      }
    }
    return sum;
  }

  /**
   * Tells whether the mean or the spread moved between the halves, by a sizeable fraction of the
   * standard deviation.
   */
  boolean drifts(int variable, double sd) {
    return differs(half -> half.mean(variable), sd) || differs(half -> half.sd(variable), sd);
  }

  private boolean differs(ToDoubleFunction<Moments> statistic, double sd) {
    var changes = new double[1][GROUPS];
    int count = 0;
    for (int group = 0; group < GROUPS; group++) {
      changes[0][count] =
          statistic.applyAsDouble(halves[2 * group + 1])
              - statistic.applyAsDouble(halves[2 * group]);
      count += Double.isNaN(changes[0][count]) ? 0 : 1;
    }
    if (count < 8) {
      return false;
    }
    var change = new Moments(1);
    change.measure(changes, count);
    double error = change.sd(0) / Math.sqrt(count);
    return Math.abs(change.mean(0)) > Math.max(DRIFT_IN_ERRORS * error, NEGLIGIBLE_DRIFT * sd);
  }

  /** Statistics with their standard errors, by the jackknife over the groups. */
  record Estimates(Moments whole, List<Moments> withoutOne) {
    double error(ToDoubleFunction<Moments> statistic) {
      int groups = withoutOne.size();
      if (groups < 2) {
        return Double.NaN;
      }
      var scatter = new Moments(1);
      scatter.measure(
          new double[][] {withoutOne.stream().mapToDouble(statistic).toArray()}, groups);
      return scatter.sd(0) * (groups - 1) / Math.sqrt(groups);
    }
  }
}
