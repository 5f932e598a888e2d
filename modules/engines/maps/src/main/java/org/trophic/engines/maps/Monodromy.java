package org.trophic.engines.maps;

import java.util.List;
import java.util.Optional;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * Some steps of an orbit, with the product of the Jacobians along them.
 *
 * @param points the states from the first on, and one more than there are steps
 * @param scaled the product, divided by 2 to the doublings, so that a long one stays in range
 */
record Monodromy(double[][] points, double[][][] jacobians, double[][] scaled, int doublings) {
  /** A multiplier this much smaller than the largest has lost half its digits to rounding. */
  private static final double RESOLVED = 1e-8;

  static Monodromy along(PointMap map, double[] start, int steps) {
    var points = new double[steps + 1][];
    var jacobians = new double[steps][][];
    points[0] = start;
    double[][] product = Matrices.identity(start.length);
    int doublings = 0;
    for (int k = 0; k < steps; k++) {
      Equations.Linear linear = map.linear(points[k], 0);
      points[k + 1] = linear.value();
      jacobians[k] = linear.jacobian();
      product = Matrices.times(linear.jacobian(), product);
      double largest = Matrices.largest(product);
      if (largest > 0x1p100 || (largest < 0x1p-100 && largest > 0)) {
        doublings += Math.getExponent(largest);
        product = timesPowerOfTwo(product, -Math.getExponent(largest));
      }
    }
    return new Monodromy(points, jacobians, product, doublings);
  }

  private static double[][] timesPowerOfTwo(double[][] matrix, int exponent) {
    var rows = new double[matrix.length][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Vectors.times(Math.scalb(1.0, exponent), matrix[i]);
    }
    return rows;
  }

  int steps() {
    return jacobians.length;
  }

  double[] start() {
    return points[0];
  }

  double[] end() {
    return points[steps()];
  }

  /** Returns the product, with the rows and columns of absent states set to zero. */
  double[][] matrix(boolean[] absent) {
    double[][] matrix = timesPowerOfTwo(scaled, doublings);
    for (int i = 0; i < absent.length; i++) {
      for (int j = 0; j < absent.length && absent[i]; j++) {
        matrix[i][j] = 0;
        matrix[j][i] = 0;
      }
    }
    return matrix;
  }

  /** Returns the largest modulus of a multiplier, among the states that are present. */
  double radius(boolean[] absent) {
    return Eigenvalues.of(matrix(absent), ModelKind.MAP).getFirst().abs();
  }

  /**
   * Returns a cycle's largest exponents, unless rounding in the product has swamped one of them.
   */
  Optional<double[]> exponents(int count) {
    List<Complex> multipliers = Eigenvalues.of(scaled, ModelKind.MAP);
    var exponents = new double[count];
    double sum = 0;
    for (int j = 0; j < count; j++) {
      double modulus = multipliers.get(j).abs();
      double log = StrictMath.log(modulus) + doublings * StrictMath.log(2);
      if (steps() > 1 && modulus < RESOLVED * multipliers.getFirst().abs()) {
        if (j < multipliers.size() - 1) {
          return Optional.empty();
        }
        log = logVolume() - sum;
      }
      sum += log;
      exponents[j] = log / steps();
    }
    return Optional.of(exponents);
  }

  private double logVolume() {
    double sum = 0;
    for (double[][] jacobian : jacobians) {
      sum += LinearSolver.of(jacobian).logDeterminant();
    }
    return sum;
  }
}
