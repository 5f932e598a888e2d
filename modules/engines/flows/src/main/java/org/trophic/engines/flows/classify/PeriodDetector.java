package org.trophic.engines.flows.classify;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether an orbit's {@link SectionPoints} repeat. They are compared in every living state.
 * Populations are compared by ratio, so a rare invader that is still growing prevents a verdict.
 */
final class PeriodDetector {
  /** The most passages in one period. */
  static final int LONGEST = 64;

  /** Two passages through one point differ by up to this many tolerances. */
  private static final double JITTER = 30;

  private static final int FEWEST_ON_CURVE = 40;

  /**
   * A repetition.
   *
   * @param passages those that repeat
   * @param lag how many of them make a period
   */
  record Repeat(SectionPoints passages, int lag) {
    double period() {
      int last = passages.count() - 1;
      return passages.time(last) - passages.time(last - lag);
    }

    /** Returns the mean rate of a variable over the last period. */
    double meanRate(int variable) {
      int last = passages.count() - 1;
      return (passages.variable(last, variable) - passages.variable(last - lag, variable))
          / period();
    }
  }

  private final SectionPoints passages;
  private final Extrema extrema;
  private final boolean[] lost;
  private final double[] scales;
  private final int last;

  PeriodDetector(SectionPoints passages, Extrema extrema, boolean[] lost, double[] scales) {
    this.passages = passages;
    this.extrema = extrema;
    this.lost = lost;
    this.scales = scales;
    last = passages.count() - 1;
  }

  /**
   * Returns the shortest repetition, if the passages have converged on one, or if their rate of
   * convergence shows that the remaining distance is negligible.
   *
   * @param lenient whether time has run out, so that a larger remaining distance is accepted
   */
  Optional<Repeat> repeat(boolean lenient) {
    double close = Math.max(1e-7, 10 * extrema.precision);
    double allowed = lenient ? Math.max(3 * close, 3e-3) : 3 * close;
    for (int lag = 1; lag <= LONGEST && 3 * lag + 1 <= last; lag++) {
      if (!(mismatch(last, lag, JITTER) < 3 * allowed)) {
        continue;
      }
      double now = lapMismatch(last, lag);
      int laps = Math.max(1, (last - 2 * lag - 1) / 2 / lag);
      double drift = mismatch(last, laps * lag, JITTER);
      double ratio = StrictMath.pow(now / lapMismatch(last - laps * lag, lag), 1.0 / laps);
      double left = now == 0 ? 0 : ratio < 1 ? now * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
      boolean shrinking = now <= lapMismatch(last - lag, lag);
      if ((now < close && drift < 10 * close)
          || (now < 3 * allowed && left < allowed && (shrinking || now < close))) {
        // The solver's steps may themselves repeat after several periods, and so may its errors in
        // between.
        double blur = Math.min(50 * close, 1e-3);
        double uncertainty = Math.min(left, 100 * drift) + now + blur;
        return Optional.of(new Repeat(passages, leastDivisor(lag, uncertainty)));
      }
    }
    return Optional.empty();
  }

  /**
   * An orbit that alternates as it converges to a cycle repeats best after two periods, so divisors
   * are tried.
   */
  private int leastDivisor(int lag, double uncertainty) {
    for (int divisor = 1; divisor < lag; divisor++) {
      if (lag % divisor == 0 && lapMismatch(last, divisor, 30 * JITTER) < 3 * uncertainty) {
        return divisor;
      }
    }
    return lag;
  }

  private double lapMismatch(int index, int lag) {
    return lapMismatch(index, lag, JITTER);
  }

  private double lapMismatch(int index, int lag, double jitter) {
    double worst = 0;
    for (int back = 0; back <= lag; back++) {
      worst = Math.max(worst, mismatch(index - back, lag, jitter));
    }
    return worst;
  }

  /**
   * Returns how much two passages differ, beyond the solver's errors, as a fraction of the
   * amplitude.
   */
  private double mismatch(int index, int lag, double jitter) {
    int other = index - lag;
    // Comparing heights rules out a decaying spiral, and comparing time gaps rules out an approach
    // to a chain of saddles.
    double height = passages.mark(index) - passages.trough(index);
    double heightChange = height - (passages.mark(other) - passages.trough(other));
    double worst = (Math.abs(heightChange) - 10 * extrema.precision * height) / height;
    if (other > 0) {
      double gap = passages.time(index) - passages.time(index - 1);
      double gapChange = gap - (passages.time(other) - passages.time(other - 1));
      worst = Math.max(worst, Math.abs(gapChange) / gap - 1e-3);
    }
    for (int i = 0; i < lost.length; i++) {
      double value = passages.variable(index, i);
      double amplitude = extrema.max[i] - extrema.min[i];
      double unit =
          extrema.positive[i] ? Math.min(amplitude, Math.abs(value)) : amplitude + 1e-4 * scales[i];
      double change = Math.abs(value - passages.variable(other, i));
      double beyond = change - jitter * extrema.tolerance(i, Math.abs(value) + unit);
      if (beyond > 0 && !lost[i]) {
        worst = Math.max(worst, beyond / Math.max(unit, 1e-3 * Math.abs(value)));
      }
    }
    return Math.max(worst, 0);
  }

  /** Tells whether the passages nearly repeat, and do so ever better. */
  boolean isClosingIn() {
    for (int lag = 1; lag <= 8 && 4 * lag + 2 <= last; lag++) {
      double now = mismatch(last, lag, JITTER) < 0.02 ? lapMismatch(last, lag) : 1;
      if (now < 0.02
          && now <= lapMismatch(last - lag, lag)
          && now <= 0.8 * lapMismatch(last / 2, lag)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether the passages since a time fill a closed curve, as on a torus: both halves cover
   * the same range, with no gap such as a cycle or the bands of weak chaos would leave.
   */
  boolean fillsCurve(double since) {
    int first = passages.firstSince(since);
    int middle = (first + last + 1) / 2;
    boolean fills = false;
    for (int i = 0; i < lost.length && last - first >= FEWEST_ON_CURVE; i++) {
      double[] all = sorted(i, first, last + 1);
      double width = all[all.length - 1] - all[0];
      if (lost[i]
          || width
              < 1e-3 * (extrema.max[i] - extrema.min[i]) + 100 * extrema.tolerance(i, all[0])) {
        continue;
      }
      double[] early = sorted(i, first, middle);
      double[] late = sorted(i, middle, last + 1);
      double shift =
          Math.abs(early[0] - late[0]) + Math.abs(early[early.length - 1] - late[late.length - 1]);
      if (shift > 0.06 * width
          || IntStream.range(1, all.length).anyMatch(k -> all[k] - all[k - 1] > 0.25 * width)) {
        return false;
      }
      fills = true;
    }
    return fills;
  }

  private double[] sorted(int variable, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(index -> passages.variable(index, variable))
        .sorted()
        .toArray();
  }
}
