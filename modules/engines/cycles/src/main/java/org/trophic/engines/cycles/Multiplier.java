package org.trophic.engines.cycles;

import org.trophic.numerics.Complex;

/**
 * A Floquet multiplier in polar form, since its modulus may lie beyond the range of doubles.
 *
 * @param growth the logarithm of the modulus
 * @param angle exactly 0 or pi for a real one
 */
record Multiplier(double growth, double angle) {
  /** Returns a number times the exponential of another. */
  static Multiplier of(Complex value, double logFactor) {
    double angle = value.im() != 0 ? value.angle() : value.re() < 0 ? Math.PI : 0;
    return new Multiplier(StrictMath.log(value.abs()) + logFactor, angle);
  }

  boolean isReal() {
    return angle == 0 || angle == Math.PI;
  }

  Complex value() {
    double modulus = StrictMath.exp(growth);
    return isReal()
        ? Complex.real(angle == 0 ? modulus : -modulus)
        : Complex.unit(angle).times(modulus);
  }

  Multiplier times(Multiplier other) {
    double sum = angle + other.angle;
    return new Multiplier(growth + other.growth, sum == 2 * Math.PI ? 0 : sum);
  }

  /**
   * Returns the distance from 1 or -1, compressed so that it cannot overflow. It is negative for a
   * real multiplier that lies to the left.
   */
  double gapTo(int target) {
    double excess = Math.max(0, growth - 30);
    Complex gap = new Multiplier(growth - excess, angle).value().minus(Complex.real(target));
    double size = StrictMath.log1p(gap.abs()) + excess;
    return isReal() ? Math.copySign(size, gap.re()) : size;
  }
}
