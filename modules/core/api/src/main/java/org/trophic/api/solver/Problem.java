package org.trophic.api.solver;

/** An initial value problem y' = f(t, y), as a {@link Solver} sees it. Trophic implements it. */
public interface Problem {
  /** Returns a copy of y at the first time. */
  double[] start();

  /** Returns the first time. */
  double from();

  /** Returns the last time, which is later than the first. */
  double to();

  /** Returns the step to try first. A method that is not adaptive takes it throughout. */
  double firstStep();

  /** Writes f(t, y). Outside the equations' domain the rates are not finite: try a shorter step. */
  void rates(double time, double[] state, double[] rates);

  /**
   * Writes the exact derivatives of rate i: with respect to each variable j at [i][j], and to time
   * at [i].
   */
  void jacobian(double time, double[] state, double[][] byState, double[] byTime);

  /** Returns the error that one step may make in a variable, whatever its size. */
  double absoluteTolerance(int variable);

  /**
   * Returns the additional error that one step may make in a variable, as a fraction of its size.
   */
  double relativeTolerance(int variable);

  /** Returns the longest step that an adaptive method may take. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the step below which an adaptive method gives up at a time. */
  default double shortestStep(double time) {
    return Math.max(4 * Math.ulp(time), 1e-100);
  }

  /**
   * Returns the root mean square of a step's errors, in units of the tolerances. A step is good if
   * this is at most 1. It is infinite if the step or its errors are not finite.
   */
  default double errorNorm(double[] before, double[] after, double[] errors) {
    double sum = 0;
    for (int i = 0; i < errors.length; i++) {
      double size = Math.max(Math.abs(before[i]), Math.abs(after[i]));
      double ratio = errors[i] / (absoluteTolerance(i) + relativeTolerance(i) * size);
      sum += ratio * ratio + 0 * size;
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : Math.sqrt(sum / errors.length);
  }
}
