package org.trophic.api.model;

/**
 * The gamma function and the derivatives of its logarithm, of any order, on {@link StrictMath}.
 *
 * <p>Method: the recurrence moves the argument past 20, where Stirling's series is good to
 * rounding; the reflection formula serves large negative arguments.
 */
final class GammaFunctions {
  private static final double LARGE = 20;
  private static final double MOST_NEGATIVE = -1e5;
  private static final double[] EVEN_BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
  };

  private GammaFunctions() {}

  static double gamma(double x) {
    boolean whole = x == Math.rint(x);
    if (Double.isNaN(x) || (whole && x <= 0)) {
      return Double.NaN;
    }
    if (x > 172) {
      return Double.POSITIVE_INFINITY;
    }
    if (whole) {
      return factorial((int) x - 1);
    }
    if (x < -LARGE) {
      return Math.PI / (StrictMath.sin(Math.PI * (x % 2)) * gamma(1 - x));
    }
    double shifted = x;
    double divisor = 1;
    for (; shifted < LARGE; shifted++) {
      divisor *= shifted;
    }
    double series = 0;
    for (int k = EVEN_BERNOULLI.length; k >= 1; k--) {
      series = series / (shifted * shifted) + EVEN_BERNOULLI[k - 1] / (2 * k * (2 * k - 1));
    }
    // The power is taken in two halves, because the whole overflows before the result does.
    double half = StrictMath.pow(shifted, (shifted - 0.5) / 2);
    double correction = Math.sqrt(2 * Math.PI) * StrictMath.exp(series / shifted);
    return half * StrictMath.exp(-shifted) * half * correction / divisor;
  }

  static double polygamma(int order, double x) {
    if (!(x > MOST_NEGATIVE) || (x <= 0 && x == Math.rint(x))) {
      return Double.NaN;
    }
    double shifted = x;
    double sum = 0;
    for (; shifted < LARGE + order; shifted++) {
      sum += factorial(order) / StrictMath.pow(shifted, order + 1);
    }
    sum +=
        order == 0
            ? -StrictMath.log(shifted)
            : factorial(order - 1) / StrictMath.pow(shifted, order);
    sum += factorial(order) / (2 * StrictMath.pow(shifted, order + 1));
    for (int k = 1; k <= EVEN_BERNOULLI.length; k++) {
      double weight = factorial(2 * k + order - 1) / factorial(2 * k);
      sum += EVEN_BERNOULLI[k - 1] * weight / StrictMath.pow(shifted, 2 * k + order);
    }
    return order % 2 == 0 ? -sum : sum;
  }

  private static double factorial(int n) {
    double product = 1;
    for (int k = 2; k <= n; k++) {
      product *= k;
    }
    return product;
  }
}
