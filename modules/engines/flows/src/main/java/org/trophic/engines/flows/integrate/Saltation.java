package org.trophic.engines.flows.integrate;

import org.trophic.engines.flows.equations.Jump;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * What one discontinuity does to tangents. A neighbouring orbit is moved by the derivative of each
 * jump, and meets the surface a little earlier or later, so it spends that time at the other rates.
 *
 * <p>Source: di Bernardo, Budd, Champneys and Kowalczyk, Piecewise-smooth Dynamical Systems (2008),
 * section 2.5.
 */
final class Saltation {
  /** A determinant below this fraction of its rows' sizes is a rounded zero. */
  private static final double SINGULAR = 1e-11;

  private final OrbitState position;
  private final int states;
  private final double[] lead;
  private double[][] matrix;
  private double[] carried;

  /**
   * Starts just before the discontinuity.
   *
   * @param gradient of the surface that was met, with respect to the states and time; empty for a
   *     timed event
   */
  Saltation(OrbitState position, double[] gradient) {
    this.position = position;
    states = position.flow.stateCount();
    matrix = Matrices.identity(states);
    carried = position.velocity();
    lead = new double[states];
    double speed = gradient.length == 0 ? 0 : gradient[states] + Vectors.dot(carried, gradient);
    for (int i = 0; i < states && speed != 0; i++) {
      lead[i] = gradient[i] / speed;
    }
  }

  /** Accounts for a jump that is about to be made. */
  void include(Jump jump) {
    double[] entries = position.evaluate(position.flow.gradients(jump.after()));
    double[][] derivatives = Matrices.of(entries, 0, states, states + 1);
    carried = Matrices.times(derivatives, Vectors.join(carried, 1));
    matrix = Matrices.times(derivatives, matrix);
  }

  /**
   * Carries the tangents across the discontinuity, once the states and modes have their new values.
   */
  void apply() {
    double[] change = Vectors.minus(position.velocity(), carried);
    double rowSizes = 0;
    for (int i = 0; i < states; i++) {
      double size = 0;
      for (int j = 0; j < states; j++) {
        size += Math.abs(matrix[i][j]) * position.scales[j] / position.scales[i];
        matrix[i][j] += change[i] * lead[j];
      }
      rowSizes += size > 0 ? StrictMath.log(size) : 0;
    }
    double[] coded = position.coded;
    for (int vector = 0; vector < position.tangents.vectors(); vector++) {
      int first = position.flow.size + vector * states;
      double[] moved = Matrices.times(matrix, Matrices.of(coded, first, 1, states)[0]);
      System.arraycopy(moved, 0, coded, first, states);
    }
    if (position.tangents.volume()) {
      double growth = LinearSolver.of(matrix).logDeterminant();
      boolean regular = growth > rowSizes + StrictMath.log(SINGULAR);
      coded[coded.length - 1] += regular ? growth : Double.NEGATIVE_INFINITY;
    }
  }
}
