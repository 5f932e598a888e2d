package org.trophic.orbits.paths;

/**
 * How fast a noisy flow moves.
 *
 * @param step the longest step that is good enough
 * @param slow the time in which it forgets where it was, or swings through a radian
 */
public record TimeScales(double step, double slow) {
  /** Returns scales that serve both. */
  public TimeScales and(TimeScales other) {
    return new TimeScales(Math.min(step, other.step), Math.max(slow, other.slow));
  }

  /** Returns a round duration of some slow times, but of no more than about a number of steps. */
  public double duration(double slowTimes, double mostSteps) {
    return StepSchedule.roundBelow(1.6 * Math.min(slowTimes * slow, mostSteps * step));
  }
}
