package org.trophic.numerics;

import java.util.Optional;

/** Solves systems of equations from a start. Steps are measured against each unknown's scale. */
public final class Newton {
  private static final int MOST_STEPS = 60;
  private static final double LEAST_DAMPING = 1.0 / 512;

  private Newton() {}

  /**
   * Returns a root of a square system, to rounding if it is simple, or nothing.
   *
   * <p>Method: Newton's, damped until the next correction is smaller than the last, a test that no
   * scaling of the equations changes. Source: Deuflhard, Newton Methods for Nonlinear Problems.
   */
  public static Optional<double[]> solve(Equations equations, double[] start, double[] scales) {
    double[] x = start;
    Equations.Linear here = equations.at(x);
    for (int count = 0; count < MOST_STEPS; count++) {
      if (Vectors.largest(here.value()) == 0) {
        return Optional.of(x);
      }
      LinearSolver solver = LinearSolver.of(here.jacobian());
      double[] step = solver.solve(here.value());
      if (!Vectors.isFinite(step)) {
        break;
      }
      if (size(step, x, scales, 1e-8) < 1e-11) {
        return Optional.of(Vectors.minus(x, step));
      }
      double size = size(step, x, scales, 1);
      for (double damping = 1; ; damping /= 2) {
        double[] trial = Vectors.plus(x, -damping, step);
        here = equations.at(trial);
        if (size(solver.solve(here.value()), x, scales, 1) < size) {
          x = trial;
          break;
        }
        if (size < 1e-10 || damping < LEAST_DAMPING) {
          return size < 1e-10 ? Optional.of(x) : Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static double size(double[] step, double[] x, double[] scales, double floor) {
    double size = 0;
    for (int i = 0; i < step.length; i++) {
      size = Math.max(size, Math.abs(step[i]) / (Math.abs(x[i]) + floor * scales[i]));
    }
    return size;
  }

  /**
   * Returns a nearby point of least residual, for a system of any shape or rank. Whether that is a
   * root is for the caller to judge.
   *
   * <p>Method: Levenberg and Marquardt's, with equation i weighted by 1 / sizes[i].
   */
  public static double[] leastSquares(
      Equations equations, double[] start, double[] scales, double[] sizes) {
    double[] x = start;
    Equations.Linear here = weighted(equations.at(x), scales, sizes);
    double damping = 1e-6;
    for (int count = 0; count < 2 * MOST_STEPS && damping < 1e4; count++) {
      double residual = Vectors.norm(here.value());
      if (!(residual > 0) || x.length == 0) {
        break;
      }
      double[][] transposed = Matrices.transposed(here.jacobian());
      double[][] normal = Matrices.times(transposed, here.jacobian());
      double[] step =
          LinearSolver.of(Matrices.shifted(normal, -damping * Matrices.largest(normal)))
              .solve(Matrices.times(transposed, here.value()));
      double[] trial = x.clone();
      for (int i = 0; i < trial.length; i++) {
        trial[i] -= step[i] * scales[i];
      }
      Equations.Linear there = weighted(equations.at(trial), scales, sizes);
      double reached = Vectors.norm(there.value());
      if (reached < residual) {
        x = trial;
        here = there;
        damping = Math.max(damping / 30, 1e-15);
      } else {
        damping *= 100;
      }
      if (!(Vectors.largest(step) > 1e-17) || (reached < residual && reached > 0.999 * residual)) {
        break;
      }
    }
    return x;
  }

  private static Equations.Linear weighted(Equations.Linear at, double[] scales, double[] sizes) {
    var value = new double[sizes.length];
    var jacobian = new double[sizes.length][scales.length];
    for (int i = 0; i < sizes.length; i++) {
      value[i] = at.value()[i] / sizes[i];
      for (int j = 0; j < scales.length; j++) {
        jacobian[i][j] = at.jacobian()[i][j] * scales[j] / sizes[i];
      }
    }
    return new Equations.Linear(value, jacobian);
  }
}
