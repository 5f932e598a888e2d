package org.trophic.numerics;

import java.util.ArrayList;
import java.util.List;

/** A complex number. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex UNDEFINED = new Complex(Double.NaN, Double.NaN);

  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  /** Returns the point of the unit circle at an angle. */
  public static Complex unit(double angle) {
    return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /**
   * Returns the monic polynomial with these roots, which come in conjugate pairs: leading term
   * first.
   */
  public static double[] polynomial(List<Complex> roots) {
    var coefficients = new ArrayList<>(List.of(ONE));
    for (Complex root : roots) {
      coefficients.add(ZERO);
      for (int k = coefficients.size() - 1; k > 0; k--) {
        coefficients.set(k, coefficients.get(k).minus(root.times(coefficients.get(k - 1))));
      }
    }
    return coefficients.stream().mapToDouble(Complex::re).toArray();
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex over(Complex other) {
    double size = other.abs();
    return times(new Complex(other.re / size, -other.im / size)).times(1 / size);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double abs() {
    return im == 0 ? Math.abs(re) : StrictMath.hypot(re, im);
  }

  /** Returns the angle, in (-pi, pi]. */
  public double angle() {
    return StrictMath.atan2(im, re);
  }

  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }
}
