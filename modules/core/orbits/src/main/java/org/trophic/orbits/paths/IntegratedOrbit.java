package org.trophic.orbits.paths;

/**
 * One orbit in continuous time, which is advanced on request. Time increases even in a backward
 * run.
 */
public interface IntegratedOrbit {
  /** Returns a copy of the states. */
  double[] state();

  /** Returns the rates of change of the states. */
  double[] velocity();

  /** Returns the time scale of the fastest process at the start. */
  double timeScale();

  /**
   * Makes the orbit pause, short of the time asked for, once it has taken this many steps in all.
   */
  void limitSteps(long limit);

  /**
   * Advances to exactly the given time, unless the observer stops it, and tells whether it got
   * there.
   */
  boolean advance(double until, StepObserver observer);

  /** Advances to exactly the given time, and tells whether the orbit got there. */
  default boolean advance(double until) {
    return advance(until, _ -> true);
  }
}
