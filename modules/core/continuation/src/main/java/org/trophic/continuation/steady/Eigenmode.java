package org.trophic.continuation.steady;

import org.trophic.numerics.Complex;
import org.trophic.numerics.ComplexVector;
import org.trophic.numerics.Eigenvectors;
import org.trophic.numerics.Vectors;

/** A simple eigenvalue with its right eigenvector q and its left one p, where p . q = 1. */
record Eigenmode(Complex value, ComplexVector q, ComplexVector p) {
  /**
   * Returns the mode with q of length 1 in the model's units, as published coefficients have it.
   */
  static Eigenmode of(ClosingEquations orbit, Complex value) {
    double[][] matrix = orbit.matrix();
    ComplexVector q = Eigenvectors.right(matrix, value);
    return of(value, q.times(1 / orbit.family().modelNorm(q)), Eigenvectors.left(matrix, value));
  }

  /** Scales the left eigenvector to fit the right one. */
  static Eigenmode of(Complex value, ComplexVector q, ComplexVector left) {
    return new Eigenmode(value, q, left.times(Complex.ONE.over(q.dot(left))));
  }

  boolean isPair() {
    return value.im() != 0;
  }

  /**
   * Returns the derivative of the real part, or of the modulus, with respect to the parameter along
   * a branch.
   */
  double transversality(ClosingEquations orbit, double[] tangent) {
    Complex speed =
        bent(orbit, q.re(), tangent).plus(bent(orbit, q.im(), tangent).times(new Complex(0, 1)));
    ScaledEquations family = orbit.family();
    double growth = family.isMap() ? speed.times(value.conjugate()).re() / value.abs() : speed.re();
    return growth / (tangent[orbit.layout().parametersAt()] * family.unit(family.states()));
  }

  /** Returns p . A' v, where A' is the rate of change of the Jacobian along the tangent. */
  private Complex bent(ClosingEquations orbit, double[] v, double[] tangent) {
    double re = Vectors.dot(orbit.gradient(p.re(), orbit.ofState(v)), tangent);
    double im = -Vectors.dot(orbit.gradient(p.im(), orbit.ofState(v)), tangent);
    return new Complex(re, im);
  }
}
