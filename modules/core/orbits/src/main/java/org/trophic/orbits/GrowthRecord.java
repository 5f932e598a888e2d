package org.trophic.orbits;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Turns the growth of tangent vectors, read at the ends of consecutive segments of an orbit, into
 * Lyapunov exponents.
 *
 * <p>Method: an exponent is the mean growth, and its error is the standard error over the segments.
 * It counts as drifting if the means of the two halves differ by more than five standard errors,
 * which chance does about once in 5000 runs.
 */
public final class GrowthRecord {
  /** The number of segments that a run is cut into, if it has that many steps. */
  public static final int STRETCHES = 16;

  private static final double DRIFT_IN_ERRORS = 5;

  /** A drift below this is too small to affect the decimals that are shown. */
  private static final double NEGLIGIBLE_DRIFT = 1e-4;

  private GrowthRecord() {}

  /**
   * Returns the spectrum, sorted.
   *
   * @param times the time at the start, and at the end of each segment
   * @param logs for each direction, the logarithm of its length at those times
   */
  public static LyapunovSpectrum spectrum(double[] times, double[][] logs) {
    int last = times.length - 1;
    int middle = last / 2;
    var exponents = new double[logs.length];
    var errors = new double[logs.length];
    boolean settled = true;
    for (int j = 0; j < logs.length; j++) {
      double[] log = logs[j];
      if (log[last] == Double.NEGATIVE_INFINITY) {
        exponents[j] = Double.NEGATIVE_INFINITY;
        continue;
      }
      exponents[j] = rate(times, log, 0, last);
      settled &= Double.isFinite(exponents[j]) && last == STRETCHES;
      double early = rate(times, log, 0, middle);
      double late = rate(times, log, middle, last);
      double within =
          scatter(times, log, 0, middle, early) + scatter(times, log, middle, last, late);
      double span = times[last] - times[0];
      double halves = (times[middle] - times[0]) * (times[last] - times[middle]) / span;
      double between = (early - late) * (early - late) * halves;
      errors[j] = Math.sqrt((within + between) / (last - 1) / span);
      double allowed = DRIFT_IN_ERRORS * 2 * Math.sqrt(within / (last - 2) / span);
      settled &= Math.abs(early - late) <= Math.max(allowed, NEGLIGIBLE_DRIFT);
    }
    return sorted(exponents, errors, settled);
  }

  private static double rate(double[] times, double[] log, int from, int to) {
    return (log[to] - log[from]) / (times[to] - times[from]);
  }

  private static double scatter(double[] times, double[] log, int from, int to, double mean) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      double length = times[k + 1] - times[k];
      double excess = log[k + 1] - log[k] - mean * length;
      sum += excess * excess / length;
    }
    return sum;
  }

  /** Returns the spectrum with the largest exponent first. */
  public static LyapunovSpectrum sorted(double[] exponents, double[] errors, boolean settled) {
    boolean inOrder = true;
    for (int j = 1; j < exponents.length; j++) {
      inOrder &= exponents[j - 1] >= exponents[j];
    }
    if (inOrder) {
      return new LyapunovSpectrum(exponents, errors, settled);
    }
    int[] order =
        IntStream.range(0, exponents.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -exponents[j]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new LyapunovSpectrum(
        Arrays.stream(order).mapToDouble(j -> exponents[j]).toArray(),
        Arrays.stream(order).mapToDouble(j -> errors[j]).toArray(),
        settled);
  }
}
