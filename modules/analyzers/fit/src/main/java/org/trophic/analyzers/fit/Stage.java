package org.trophic.analyzers.fit;

/**
 * One form of the fitting problem. A search passes through easy forms on its way to the real one.
 *
 * @param rough whether the errors are replaced by least squares on a nearly logarithmic scale
 * @param nudging how far the orbit is moved to each observation, from 0 to 1
 * @param horizon the share of the times that is used, from the first on
 * @param floor the least spread that counts, relative to a series' size
 * @param mostSteps after how many steps an orbit is given up
 * @param byEngine whether orbits come from the engine even where lanes could give them
 */
record Stage(
    boolean rough,
    double nudging,
    double horizon,
    double rtol,
    double floor,
    long mostSteps,
    boolean byEngine) {
  static final int NUMBERS = 4;
  private static final double ROUGH_RTOL = 1e-4;
  private static final double ROUGH_FLOOR = 0.01;

  /** Returns the real problem, in which errors a thousand times the tolerance are resolved. */
  static Stage real(double rtol, long mostSteps, boolean byEngine) {
    return new Stage(false, 0, 1, rtol, 1000 * rtol, mostSteps, byEngine);
  }

  Stage eased(double newNudging, double newHorizon) {
    return new Stage(
        true, newNudging, newHorizon, ROUGH_RTOL, ROUGH_FLOOR, mostSteps / 2, byEngine);
  }

  Stage withTolerance(double tolerance) {
    return new Stage(rough, nudging, horizon, tolerance, floor, mostSteps, byEngine);
  }

  /** Returns the numbers of a real problem, for a chunk. */
  double[] packed() {
    return new double[] {rtol, floor, (double) mostSteps, byEngine ? 1 : 0};
  }

  static Stage unpacked(double[] input) {
    return new Stage(false, 0, 1, input[0], input[1], (long) input[2], input[3] > 0);
  }
}
