package org.trophic.numerics;

import java.util.Arrays;

/** Solves complex square systems, as real ones of twice the size. See {@link LinearSolver}. */
public final class ComplexSolver {
  private final LinearSolver doubled;

  private ComplexSolver(LinearSolver doubled) {
    this.doubled = doubled;
  }

  /** Factors the matrix with these real and imaginary parts. */
  public static ComplexSolver of(double[][] re, double[][] im) {
    int size = re.length;
    var rows = new double[2 * size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Vectors.join(re[i], Vectors.times(-1, im[i]));
      rows[size + i] = Vectors.join(im[i], re[i]);
    }
    return new ComplexSolver(LinearSolver.of(rows));
  }

  /** Factors a - shift I, for a real matrix a. */
  public static ComplexSolver shifted(double[][] a, Complex shift) {
    var zero = new double[a.length][a.length];
    return of(Matrices.shifted(a, shift.re()), Matrices.shifted(zero, shift.im()));
  }

  /** Returns x with A x = b. */
  public ComplexVector solve(ComplexVector b) {
    double[] x = doubled.solve(Vectors.join(b.re(), b.im()));
    return new ComplexVector(Arrays.copyOf(x, b.size()), Arrays.copyOfRange(x, b.size(), x.length));
  }
}
