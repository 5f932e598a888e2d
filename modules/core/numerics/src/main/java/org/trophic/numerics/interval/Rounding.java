package org.trophic.numerics.interval;

/**
 * Arithmetic rounded down. The rounding error is recovered exactly (Knuth's two-sum, and a fused
 * multiply-add), so an exact result, such as the zero of an absent species, stays exact. Rounding
 * up is the negative of rounding the negative down.
 */
final class Rounding {
  /** Below this the error of a product or a quotient may itself underflow. */
  private static final double TINY = 1e-290;

  private Rounding() {}

  static double sumDown(double a, double b) {
    double sum = a + b;
    if (sum == Double.POSITIVE_INFINITY) {
      return Double.MAX_VALUE;
    }
    double part = sum - a;
    return (a - (sum - part)) + (b - part) < 0 ? Math.nextDown(sum) : sum;
  }

  static double productDown(double a, double b) {
    if (a == 0 || b == 0) {
      return 0;
    }
    double product = a * b;
    if (Math.abs(product) < TINY || product == Double.POSITIVE_INFINITY) {
      return belowKeepingSign(product, (a > 0) == (b > 0));
    }
    return Math.fma(a, b, -product) < 0 ? Math.nextDown(product) : product;
  }

  static double productUp(double a, double b) {
    return -productDown(-a, b);
  }

  /** Divides by a number that is positive or +0. */
  static double quotientDown(double a, double b) {
    if (a == 0 || b == Double.POSITIVE_INFINITY) {
      return 0;
    }
    double quotient = a / b;
    if (Math.abs(quotient) < TINY || Math.abs(a) < TINY || Double.isInfinite(quotient)) {
      return belowKeepingSign(quotient, a > 0);
    }
    return Math.fma(quotient, b, -a) > 0 ? Math.nextDown(quotient) : quotient;
  }

  private static double belowKeepingSign(double value, boolean positive) {
    return positive ? Math.max(0, Math.nextDown(value)) : Math.nextDown(value);
  }

  /** Returns a bound below a value from StrictMath, whose hyperbolic functions err by 2.5 ulps. */
  static double below(double value) {
    return value == Double.POSITIVE_INFINITY ? Double.MAX_VALUE : value - 3 * Math.ulp(value);
  }

  static double above(double value) {
    return -below(-value);
  }
}
