package org.trophic.engines.space;

import java.util.Optional;
import org.trophic.space.Simulation;

/** A method of the second order that takes one step of the equations on a mesh. */
interface Stepper {
  /**
   * Tries a step.
   *
   * @param next receives the values at its end
   * @param errors receives an estimate of the error in each cell
   */
  void attempt(
      double[][][] values, double time, double step, double[][][] next, double[][][] errors);

  /** Returns the power of the step to which the estimate is proportional. */
  int order();

  /** Looks at the values before a step, and returns the longest step that is stable. */
  default double prepare(double[][][] values, double time, double reactionRate) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns a cell of the last values that were prepared in which diffusion is negative. */
  default Optional<Simulation.Failure> illPosed() {
    return Optional.empty();
  }
}
