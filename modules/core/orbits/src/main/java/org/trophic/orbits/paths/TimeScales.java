package org.trophic.orbits.paths;

/**
 * How fast a noisy flow moves.
 *
 * @param step the longest step that is good enough
 * @param slow the time in which it forgets its initial state, or an oscillation advances by a
 *     radian
 */
public record TimeScales(double step, double slow) {
  /** Returns time scales that suit both these and the others. */
  public TimeScales and(TimeScales other) {
    return new TimeScales(Math.min(step, other.step), Math.max(slow, other.slow));
  }

  /**
   * Returns a round duration of a given number of slow time scales, limited to about a given number
   * of steps.
   */
  public double duration(double slowTimes, double mostSteps) {
    return StepSchedule.roundBelow(1.6 * Math.min(slowTimes * slow, mostSteps * step));
  }
}
