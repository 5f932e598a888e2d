package org.trophic.analyzers.noise;

import java.util.Arrays;
import java.util.List;

/**
 * The distribution of one variable, in bounded memory and at any scale.
 *
 * <p>Method: each value is counted twice. Bins of one width give the histogram, and bracket any
 * quantile to 1/2000 of the range. Bins of its bits, one set for each sign, are nearly of one
 * ratio, and bracket it where a long tail makes that range useless. The two brackets are
 * intersected.
 */
final class Distribution {
  private static final int FINEST_LEVEL = -1022;
  private static final int DIGITS = 52;

  /** A quantile, and the bound on its distance from the sample's own. */
  record Quantile(double value, double within) {}

  /** A histogram, which has one more edge than it has bars. */
  @SuppressWarnings("ArrayRecordComponent")
  record Histogram(double[] edges, double[] counts) {}

  /** A bin, and how far through its count a rank lies. */
  private record Place(double from, double to, double fraction) {}

  private final Bins even = new Bins(FINEST_LEVEL);
  private final Bins positive = new Bins(0);
  private final Bins negative = new Bins(0);
  private long count;
  private long negatives;
  private long zeros;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** Adds the first values of an array. One that is not finite leaves everything undefined. */
  void add(double[] values, int length) {
    double least = values[0];
    double most = values[0];
    long smallest = Long.MAX_VALUE;
    for (int k = 0; k < length; k++) {
      double value = values[k];
      if (!(value >= least && value <= most)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      if (bits(value) < smallest && value != 0) {
        smallest = bits(value);
      }
    }
    min = Math.min(min, least);
    max = Math.max(max, most);
    count += length;
    if (!isDefined()) {
      return;
    }
    int level = Math.max(even.level(), Math.getExponent(Math.max(-least, most)) - DIGITS);
    double unit = Math.scalb(1.0, -level);
    even.cover((long) Math.floor(least * unit), (long) Math.floor(most * unit), level);
    if (most > 0) {
      positive.cover(Math.min(smallest, bits(most)), bits(most), 0);
    }
    if (least < 0) {
      negative.cover(Math.min(smallest, bits(least)), bits(least), 0);
    }
    statistics(values, length);
  }

  private void statistics(double[] values, int length) {
    double unit = Math.scalb(1.0, -even.level());
    Bins[] bySign = {positive, negative};
    for (int k = 0; k < length; k++) {
      double value = values[k];
      even.add((long) Math.floor(value * unit), 1);
      if (value == 0) {
        zeros++;
      } else {
        int sign = (int) (Double.doubleToRawLongBits(value) >>> 63);
        bySign[sign].add(bits(value) >> bySign[sign].level(), 1);
        negatives += sign;
      }
    }
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }

  private boolean isDefined() {
    return Double.isFinite(min) && Double.isFinite(max);
  }

  /** Returns a quantile: between the two values whose ranks are next to fraction * (count - 1). */
  Quantile quantile(double fraction) {
    if (!isDefined()) {
      return new Quantile(Double.NaN, Double.NaN);
    }
    double rank = fraction * (double) (count - 1);
    double part = rank - Math.floor(rank);
    Quantile below = ranked((long) rank);
    Quantile above = part == 0 ? below : ranked((long) rank + 1);
    return new Quantile(
        below.value + part * (above.value - below.value), Math.max(below.within, above.within));
  }

  private Quantile ranked(long rank) {
    if (rank >= negatives && rank < negatives + zeros) {
      return new Quantile(0, 0);
    }
    Place byWidth = place(even, rank, true);
    Place byRatio;
    if (rank < negatives) {
      Place mirrored = place(negative, negatives - 1 - rank, false);
      byRatio = new Place(-mirrored.to, -mirrored.from, 1 - mirrored.fraction);
    } else {
      byRatio = place(positive, rank - negatives - zeros, false);
    }
    Place finer = byWidth.to - byWidth.from <= byRatio.to - byRatio.from ? byWidth : byRatio;
    double to = Math.min(max, Math.min(byWidth.to, byRatio.to));
    double from = Math.min(to, Math.max(min, Math.max(byWidth.from, byRatio.from)));
    return new Quantile(
        Math.clamp(finer.from + finer.fraction * (finer.to - finer.from), from, to), to - from);
  }

  private static Place place(Bins bins, long rank, boolean isEven) {
    long bin = bins.first();
    long left = rank;
    while (left >= bins.count(bin)) {
      left -= bins.count(bin++);
    }
    double fraction = ((double) left + 0.5) / (double) bins.count(bin);
    return isEven
        ? new Place(
            Math.scalb((double) bin, bins.level()), Math.scalb(bin + 1.0, bins.level()), fraction)
        : new Place(
            Double.longBitsToDouble(bin << bins.level()),
            Double.longBitsToDouble(((bin + 1) << bins.level()) - 1),
            fraction);
  }

  /** Returns at most a number of bars of one width. Their counts are exact. */
  Histogram histogram(int mostBars) {
    if (!isDefined()) {
      return new Histogram(new double[1], new double[0]);
    }
    long bins = even.last() - even.first() + 1;
    long merged = Math.ceilDiv(bins, mostBars);
    var counts = new double[(int) Math.ceilDiv(bins, merged)];
    var edges = new double[counts.length + 1];
    for (long k = 0; k < bins; k++) {
      counts[(int) (k / merged)] += (double) even.count(even.first() + k);
    }
    for (int bar = 0; bar < edges.length; bar++) {
      edges[bar] = Math.scalb((double) (even.first() + bar * merged), even.level());
    }
    return new Histogram(edges, counts);
  }

  /**
   * Returns at most a number of bars for whole numbers. Each bar is centred on the same number of
   * them.
   */
  Histogram wholeHistogram(int mostBars) {
    if (!isDefined()) {
      return new Histogram(new double[1], new double[0]);
    }
    double grain = Math.scalb(1.0, Math.max(0, even.level()));
    double first = Math.floor(min / grain) * grain;
    double width = grain * Math.ceil((max + 1 - first) / grain / mostBars);
    var counts = new double[(int) ((max - first) / width) + 1];
    for (long bin = even.first(); bin <= even.last(); bin++) {
      counts[(int) ((Math.scalb((double) bin, even.level()) - first) / width)] +=
          (double) even.count(bin);
    }
    var edges = new double[counts.length + 1];
    Arrays.setAll(edges, bar -> first - 0.5 + bar * width);
    return new Histogram(edges, counts);
  }

  void merge(Distribution other) {
    addTotals(other.count, other.negatives, other.zeros, other.min, other.max);
    even.merge(other.even);
    positive.merge(other.positive);
    negative.merge(other.negative);
  }

  private void addTotals(long values, long belowZero, long atZero, double least, double most) {
    count += values;
    negatives += belowZero;
    zeros += atZero;
    min = Math.min(min, least);
    max = Math.max(max, most);
  }

  void write(Packet packet) {
    List.of(count, negatives, zeros).forEach(packet::putCount);
    packet.put(min);
    packet.put(max);
    List.of(even, positive, negative).forEach(bins -> bins.write(packet));
  }

  /** Merges the values that another instance wrote to a packet. */
  void merge(Packet packet) {
    addTotals(
        packet.takeCount(), packet.takeCount(), packet.takeCount(), packet.take(), packet.take());
    List.of(even, positive, negative).forEach(bins -> bins.merge(packet));
  }
}
