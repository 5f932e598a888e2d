package org.trophic.orbits.paths;

/** Observes an orbit as it is computed. */
@FunctionalInterface
public interface StepObserver {
  /** Receives the next step, and returns false to stop the orbit at its end. */
  boolean see(OrbitStep arc);

  /**
   * Receives a switch or an event, with the states on both sides. At a switch both are the same
   * array.
   */
  default void cross(double time, double[] before, double[] after) {}
}
