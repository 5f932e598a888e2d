package org.trophic.engines.cycles;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A collocation method on the unit interval. Its polynomial is given by its values at node 0, which
 * is the interval's start, and at the {@link #STAGES} points where it meets the equations.
 */
final class CollocationScheme {
  /**
   * The number of stages. It is even, so that no real eigenvalue makes an interval's equations
   * singular.
   */
  static final int STAGES = 6;

  static final int NODES = STAGES + 1;

  /** Of order 12 at the ends of intervals, and symmetric in time. */
  static final CollocationScheme GAUSS = new CollocationScheme(x -> legendre(STAGES, x));

  /** Radau IIA: of order 11, and damps what decays too fast to be resolved. */
  static final CollocationScheme RADAU =
      new CollocationScheme(x -> legendre(STAGES, x) - legendre(STAGES - 1, x));

  final double[] nodes = new double[NODES];

  /** The weight of each node in the polynomial's leading coefficient. */
  final double[] leading = new double[NODES];

  /** Row k gives the polynomial's derivative at node k. */
  final double[][] derivatives = new double[NODES][NODES];

  /** The weight of each node in the polynomial's value at 1. */
  final double[] ends;

  /** The weight of each node in an integral, which is zero for node 0. */
  final double[] weights = new double[NODES];

  private CollocationScheme(DoubleUnaryOperator polynomial) {
    findNodes(polynomial);
    for (int k = 0; k < NODES; k++) {
      leading[k] = 1;
      for (int l = 0; l < NODES; l++) {
        leading[k] /= l == k ? 1 : nodes[k] - nodes[l];
      }
    }
    for (int k = 0; k < NODES; k++) {
      for (int l = 0; l < NODES; l++) {
        if (l != k) {
          derivatives[k][l] = leading[l] / leading[k] / (nodes[k] - nodes[l]);
          derivatives[k][k] -= derivatives[k][l];
        }
      }
    }
    ends = basis(1);
    // The derivatives at the stages integrate to the change across the interval.
    var system = new double[STAGES][NODES];
    for (int l = 1; l < NODES; l++) {
      for (int k = 1; k < NODES; k++) {
        system[l - 1][k - 1] = derivatives[k][l];
      }
      system[l - 1][STAGES] = ends[l];
    }
    InPlaceElimination.solve(system);
    Arrays.setAll(weights, k -> k == 0 ? 0 : system[k - 1][STAGES]);
  }

  /** Returns the weight of each node in the polynomial's value at a place. */
  double[] basis(double place) {
    var basis = new double[NODES];
    double product = 1;
    for (int k = 0; k < NODES; k++) {
      basis[k] = product * leading[k];
      product *= place - nodes[k];
    }
    product = 1;
    for (int k = STAGES; k >= 0; k--) {
      basis[k] *= product;
      product *= place - nodes[k];
    }
    return basis;
  }

  private void findNodes(DoubleUnaryOperator polynomial) {
    int cells = 64;
    int found = 0;
    for (int cell = 0; cell < cells; cell++) {
      double low = (double) cell / cells;
      double high = (cell + 1.0) / cells;
      double sign = Math.signum(polynomial.applyAsDouble(low));
      if (sign * polynomial.applyAsDouble(high) <= 0) {
        for (int halving = 0; halving < 60; halving++) {
          double middle = (low + high) / 2;
          if (sign * polynomial.applyAsDouble(middle) > 0) {
            low = middle;
          } else {
            high = middle;
          }
        }
        nodes[++found] = high;
      }
    }
  }

  /** Returns the Legendre polynomial of the unit interval. */
  private static double legendre(int degree, double place) {
    double before = 0;
    double value = 1;
    for (int k = 0; k < degree; k++) {
      double next = ((2 * k + 1) * (2 * place - 1) * value - k * before) / (k + 1);
      before = value;
      value = next;
    }
    return value;
  }
}
