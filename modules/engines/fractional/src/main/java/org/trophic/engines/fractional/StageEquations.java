package org.trophic.engines.fractional;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The implicit equations of one step: at each node, a state is its past's part plus the fractional
 * integral of its right side over the step so far. They are solved by Newton's method with a matrix
 * that is kept while it serves, or by plain iteration where that contracts quickly.
 */
final class StageEquations {
  private static final int STAGES = RadauBasis.STAGES;
  private static final int MOST_ITERATIONS = 20;

  /**
   * The iteration ends at this fraction of the step's tolerance. What it leaves has one sign, and
   * adds up.
   */
  private static final double SETTLED = 3e-3;

  /** Rounding may stop it earlier, which is accepted below this fraction. */
  private static final double ROUNDED = 0.1;

  /** Beyond this many states, more iterations cost less than a factorisation. */
  private static final int FEW_STATES = 8;

  /** By state and then node: the past's part, the states and their right sides. */
  final double[][] past;

  final double[][] values;
  final double[][] rates;

  private final CaputoSystem system;
  private final double[] parameters;
  private final double[] orders;
  private final int size;
  private final double[][][] integrals;
  private final double[] stepPowers;
  private final double[] point;
  private final double[] atPoint;
  private final double[] residual;
  private final double[] units;

  private double preparedStep = Double.NaN;
  private double[][] jacobian = new double[0][];
  private @Nullable LinearSolver matrix;
  private boolean slow;

  StageEquations(CaputoSystem system, double[] parameters, double[] orders) {
    this.system = system;
    this.parameters = parameters;
    this.orders = orders;
    size = system.size;
    past = new double[size][STAGES];
    values = new double[size][STAGES];
    rates = new double[size][STAGES];
    integrals = Arrays.stream(orders).mapToObj(RadauBasis::integrals).toArray(double[][][]::new);
    stepPowers = new double[size];
    point = new double[size];
    atPoint = new double[size];
    residual = new double[size * STAGES];
    units = new double[size];
  }

  /**
   * Improves the guess in {@link #values}, and tells whether it converged.
   *
   * @param tolerances the error that the step may make in each state
   */
  boolean solve(double time, double[] start, double step, double[] tolerances) {
    if (step != preparedStep || slow) {
      prepare(time, start, step, tolerances);
    }
    double last = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double change = iterate(time, step, tolerances);
      double contraction = change / last;
      if (change <= SETTLED / 10
          || (contraction < 1
              && change <= 1
              && change * contraction <= SETTLED * (1 - contraction))) {
        slow = iteration > (size > FEW_STATES ? 8 : 3);
        return true;
      }
      if (!Double.isFinite(change) || contraction >= 1) {
        slow = true;
        // Rounding stops the iteration if the tolerance is near it.
        return change <= ROUNDED;
      }
      last = change;
    }
    slow = true;
    return false;
  }

  /**
   * The Jacobian is that at the start. At a guess near a pole it would be huge, and any guess would
   * seem converged.
   */
  private void prepare(double time, double[] start, double step, double[] tolerances) {
    preparedStep = step;
    for (int a = 0; a < size; a++) {
      stepPowers[a] =
          a > 0 && orders[a] == orders[a - 1] ? stepPowers[a - 1] : StrictMath.pow(step, orders[a]);
      units[a] = tolerances[a];
    }
    jacobian = system.jacobian(start, parameters, time + step * RadauBasis.NODES[0]);
    double contraction = 0;
    for (int a = 0; a < size; a++) {
      double sum = 0;
      for (int b = 0; b < size; b++) {
        jacobian[a][b] = Double.isFinite(jacobian[a][b]) ? jacobian[a][b] : 0;
        sum += Math.abs(jacobian[a][b]) * units[b] / units[a];
      }
      contraction = Math.max(contraction, sum * stepPowers[a]);
    }
    matrix = contraction < (size > FEW_STATES ? 0.3 : 0.01) ? null : factored();
  }

  private LinearSolver factored() {
    double[][] whole = Matrices.identity(size * STAGES);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        double factor = stepPowers[a] * jacobian[a][b] * units[b] / units[a];
        for (int i = 0; i < STAGES; i++) {
          for (int k = 0; k < STAGES; k++) {
            whole[a * STAGES + i][b * STAGES + k] -= factor * integrals[a][i][k];
          }
        }
      }
    }
    return LinearSolver.of(whole);
  }

  /** Takes one iteration, and returns its largest change in units of the tolerances. */
  private double iterate(double time, double step, double[] tolerances) {
    for (int i = 0; i < STAGES; i++) {
      for (int a = 0; a < size; a++) {
        point[a] = values[a][i];
      }
      system.rates(point, parameters, time + step * RadauBasis.NODES[i], atPoint);
      for (int a = 0; a < size; a++) {
        rates[a][i] = atPoint[a];
      }
    }
    for (int a = 0; a < size; a++) {
      for (int i = 0; i < STAGES; i++) {
        residual[a * STAGES + i] =
            (past[a][i] - values[a][i] + stepPowers[a] * Vectors.dot(integrals[a][i], rates[a]))
                / units[a];
      }
    }
    double[] changes = matrix == null ? residual : matrix.solve(residual);
    double largest = 0;
    for (int b = 0; b < size; b++) {
      for (int i = 0; i < STAGES; i++) {
        // Pivoting must not bring an absent species to life by rounding.
        boolean absent = values[b][i] == 0 && residual[b * STAGES + i] == 0;
        double change = absent ? 0 : changes[b * STAGES + i] * units[b];
        values[b][i] += change;
        largest = Math.max(largest, Math.abs(change) / tolerances[b]);
        // The memory gets the rates that the new values satisfy, since stiff terms would magnify
        // any gap.
        for (int a = 0; a < size && matrix != null; a++) {
          rates[a][i] += jacobian[a][b] * change;
        }
      }
    }
    return largest;
  }
}
