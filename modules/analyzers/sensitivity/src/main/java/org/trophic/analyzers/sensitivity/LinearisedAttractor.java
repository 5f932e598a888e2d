package org.trophic.analyzers.sensitivity;

import java.util.List;

/**
 * An attractor as points that are evenly spaced in time, with the deviation map from each to the
 * next.
 *
 * @param spacing the time between neighbouring points
 * @param forced whether time, and not the state, determines which point a path is at
 * @param velocities at each point of an autonomous flow's cycle, and otherwise none
 */
record LinearisedAttractor(
    Shape shape,
    List<double[]> points,
    List<DeviationMap> transfers,
    double spacing,
    boolean forced,
    List<double[]> velocities) {
  enum Shape {
    EQUILIBRIUM,
    MAP_CYCLE,
    FLOW_CYCLE
  }

  /**
   * Returns this with a projection after each deviation map. The noise does not change a conserved
   * total, so projecting on its level set only takes out the neutral direction.
   */
  LinearisedAttractor projected(double[][] projection) {
    List<DeviationMap> within =
        transfers.stream().map(transfer -> transfer.then(DeviationMap.of(projection))).toList();
    return new LinearisedAttractor(shape, points, within, spacing, forced, velocities);
  }

  double period() {
    return spacing * points.size();
  }

  /** Returns the deviation map over one whole period, from the first point. */
  DeviationMap round() {
    return transfers.stream().reduce(DeviationMap::then).orElseThrow();
  }
}
