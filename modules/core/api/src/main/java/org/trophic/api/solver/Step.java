package org.trophic.api.solver;

/** An accepted step of a {@link Solver}. It is valid only until the listener returns. */
public interface Step {
  /** Returns the time at which it began. */
  double from();

  /** Returns the time at which it ended. */
  double to();

  /** Writes the solution at a time within the step. At {@link #to} it is the step's own result. */
  void stateAt(double time, double[] state);
}
