package org.trophic.engines.flows.integrate;

import java.util.function.DoubleUnaryOperator;

/**
 * Locates where a function turns positive. Unlike a library's root finder it always answers from
 * the positive side, which is what lets an orbit restart beyond a surface.
 */
public final class ZeroCrossing {
  private ZeroCrossing() {}

  /**
   * Returns a point where the function is positive, within a precision of one where it is not.
   *
   * <p>Method: false position with the Illinois rule, and a bisection in every fourth step.
   *
   * @param atLow the value at the lower end, which is not positive
   * @param atHigh the value at the upper end, which is
   */
  public static double rise(
      DoubleUnaryOperator function,
      double low,
      double atLow,
      double high,
      double atHigh,
      double precision) {
    double margin = Math.max(precision, 2 * Math.ulp(high)) / 2;
    int moved = 0;
    for (int step = 1; high - low > 2 * margin; step++) {
      double fraction = atLow / (atLow - atHigh);
      double guess =
          low
              + (high - low)
                  * (step % 4 == 0 || !(fraction >= 0 && fraction <= 1) ? 0.5 : fraction);
      guess = Math.min(Math.max(guess, low + margin), high - margin);
      double value = function.applyAsDouble(guess);
      if (value > 0) {
        high = guess;
        atHigh = value;
        atLow /= moved > 0 ? 2 : 1;
        moved = 1;
      } else {
        low = guess;
        atLow = value;
        atHigh /= moved < 0 ? 2 : 1;
        moved = -1;
      }
    }
    return high;
  }
}
