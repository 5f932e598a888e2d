package org.trophic.numerics;

/** A complex vector, as its real and imaginary parts. No operation changes the arrays. */
public record ComplexVector(double[] re, double[] im) {
  public static ComplexVector real(double[] values) {
    return new ComplexVector(values, new double[values.length]);
  }

  public int size() {
    return re.length;
  }

  public Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  public ComplexVector plus(ComplexVector other) {
    return new ComplexVector(Vectors.plus(re, 1, other.re), Vectors.plus(im, 1, other.im));
  }

  public ComplexVector minus(ComplexVector other) {
    return new ComplexVector(Vectors.minus(re, other.re), Vectors.minus(im, other.im));
  }

  public ComplexVector times(double factor) {
    return new ComplexVector(Vectors.times(factor, re), Vectors.times(factor, im));
  }

  public ComplexVector times(Complex factor) {
    return new ComplexVector(
        Vectors.plus(Vectors.times(factor.re(), re), -factor.im(), im),
        Vectors.plus(Vectors.times(factor.re(), im), factor.im(), re));
  }

  public ComplexVector conjugate() {
    return new ComplexVector(re, Vectors.times(-1, im));
  }

  /** Returns the inner product, which conjugates this vector and not the other. */
  public Complex dot(ComplexVector other) {
    return new Complex(
        Vectors.dot(re, other.re) + Vectors.dot(im, other.im),
        Vectors.dot(re, other.im) - Vectors.dot(im, other.re));
  }

  public double norm() {
    return StrictMath.hypot(Vectors.norm(re), Vectors.norm(im));
  }
}
