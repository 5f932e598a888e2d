package org.trophic.orbits;

import java.util.Arrays;

/**
 * Lyapunov exponents: largest first, natural log, per step or unit of time.
 *
 * @param exponents as many as were asked for; NaN if the orbit diverged
 * @param errors the standard error of each; NaN if the run was too short to tell
 * @param settled false if the estimates were still drifting when the run ended
 */
@SuppressWarnings("ArrayRecordComponent")
public record LyapunovSpectrum(double[] exponents, double[] errors, boolean settled) {
  /** No exponents. */
  public static final LyapunovSpectrum NONE =
      new LyapunovSpectrum(new double[0], new double[0], true);

  /** Returns the spectrum of an orbit that diverged. */
  public static LyapunovSpectrum undefined(int count) {
    var undefined = new double[count];
    Arrays.fill(undefined, Double.NaN);
    return new LyapunovSpectrum(undefined, undefined, false);
  }

  /** Returns these estimates, marked as not converged. */
  public LyapunovSpectrum unsettled() {
    return new LyapunovSpectrum(exponents, errors, false);
  }

  /** Returns the largest exponents alone. */
  public LyapunovSpectrum first(int count) {
    return count == exponents.length
        ? this
        : new LyapunovSpectrum(
            Arrays.copyOf(exponents, count), Arrays.copyOf(errors, count), settled);
  }

  /**
   * Returns the Kaplan-Yorke dimension of a whole spectrum. An exponent within three standard
   * errors of zero counts as zero, so that a closed curve has dimension 1 whichever way its
   * estimate falls.
   *
   * <p>Source: Kaplan and Yorke, Lecture Notes in Mathematics 730 (1979), 204-227.
   */
  public double dimension() {
    double sum = 0;
    for (int i = 0; i < exponents.length; i++) {
      double exponent = Math.abs(exponents[i]) < 3 * errors[i] ? 0 : exponents[i];
      if (!(sum + exponent >= 0)) {
        return i - sum / exponent;
      }
      sum += exponent;
    }
    return exponents.length;
  }
}
