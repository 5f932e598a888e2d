package org.trophic.orbits.paths;

/** Sees an orbit as it is computed. */
@FunctionalInterface
public interface StepObserver {
  /** Sees the next piece, and returns false to stop the orbit at its end. */
  boolean see(OrbitStep arc);

  /** Sees a switch or an event, with the states on both sides. At a switch they are one array. */
  default void cross(double time, double[] before, double[] after) {}
}
