package org.trophic.numerics;

import java.util.function.UnaryOperator;

/**
 * The eigenvectors of a real matrix, by inverse iteration on the balanced matrix. Each has length
 * 1, and its largest entry is real and positive. Where there is none, the entries are NaN.
 */
public final class Eigenvectors {
  private static final int USUAL_STEPS = 4;
  private static final int MOST_STEPS = 24;

  private Eigenvectors() {}

  /** Returns q with A q = value q. It is real if the eigenvalue is. */
  public static ComplexVector right(double[][] a, Complex value) {
    Balanced balanced = Balanced.of(a);
    return standardized(unbalanced(iterate(balanced, value), balanced.scales()));
  }

  private static ComplexVector unbalanced(ComplexVector vector, double[] scales) {
    var re = new double[scales.length];
    var im = new double[scales.length];
    for (int i = 0; i < scales.length; i++) {
      re[i] = vector.re()[i] * scales[i];
      im[i] = vector.im()[i] * scales[i];
    }
    return new ComplexVector(re, im);
  }

  /** Returns p with transpose(A) p = conjugate(value) p, so that p.dot(A x) = value p.dot(x). */
  public static ComplexVector left(double[][] a, Complex value) {
    return right(Matrices.transposed(a), value.conjugate());
  }

  private static ComplexVector iterate(Balanced balanced, Complex value) {
    double[][] a = balanced.matrix();
    double size = value.abs();
    for (int i = 0; i < a.length; i++) {
      size = Math.max(size, Math.abs(a[i][i]));
    }
    size = size > 0 ? size : Math.max(Matrices.largest(a), 1e-100);
    ComplexVector vector = ComplexVector.real(Vectors.generic(a.length));
    // The shift is nudged off the eigenvalue only as far as is needed to factor the matrix.
    for (double nudge = 1e-15; nudge < 1e-5; nudge *= 100) {
      double shift = value.re() + nudge * size;
      UnaryOperator<ComplexVector> solver =
          value.im() == 0
              ? LinearSolver.of(Matrices.shifted(a, shift))::solve
              : ComplexSolver.shifted(a, new Complex(shift, value.im()))::solve;
      vector = ComplexVector.real(Vectors.generic(a.length));
      for (int step = 1; step <= MOST_STEPS; step++) {
        vector = standardized(solver.apply(vector));
        ComplexVector residual = residual(a, value, vector);
        // Balancing can shrink an entry by a hundred orders of magnitude, such as that of a dying
        // species.
        boolean holdsUnbalanced =
            unbalanced(residual, balanced.scales()).norm()
                < 1e-10 * size * unbalanced(vector, balanced.scales()).norm();
        if (holdsUnbalanced && (residual.norm() < 1e-15 * size || step >= USUAL_STEPS)) {
          break;
        }
      }
      if (Double.isFinite(vector.norm())) {
        break;
      }
    }
    return vector;
  }

  private static ComplexVector residual(double[][] a, Complex value, ComplexVector vector) {
    var image = new ComplexVector(Matrices.times(a, vector.re()), Matrices.times(a, vector.im()));
    return image.minus(vector.times(value));
  }

  private static ComplexVector standardized(ComplexVector vector) {
    Complex largest = Complex.ZERO;
    for (int i = 0; i < vector.size(); i++) {
      if (vector.get(i).abs() > largest.abs()) {
        largest = vector.get(i);
      }
    }
    return vector.times(largest.conjugate().times(1 / largest.abs())).times(1 / vector.norm());
  }
}
