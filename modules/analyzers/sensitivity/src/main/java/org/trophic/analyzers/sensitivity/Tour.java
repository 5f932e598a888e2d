package org.trophic.analyzers.sensitivity;

import java.util.List;

/**
 * An attractor as points that are evenly spaced in time, with the leg from each to the next.
 *
 * @param spacing the time of one leg
 * @param forced whether time, and not the state, tells which point a path is at
 * @param velocities at each point of an autonomous flow's cycle, and otherwise none
 */
record Tour(
    Shape shape,
    List<double[]> points,
    List<Leg> legs,
    double spacing,
    boolean forced,
    List<double[]> velocities) {
  enum Shape {
    EQUILIBRIUM,
    MAP_CYCLE,
    FLOW_CYCLE
  }

  double period() {
    return spacing * points.size();
  }

  /** Returns the leg once around, from the first point. */
  Leg round() {
    return legs.stream().reduce(Leg::then).orElseThrow();
  }
}
