package org.trophic.simulation;

/**
 * When and how accurately orbits are sampled.
 *
 * @param times increasing, from zero on; whole numbers for a map
 * @param rtol the relative tolerance of a flow's steps
 * @param mostSteps after how many steps an orbit is given up
 * @param nudging how far a state is moved to its observation at each time, from 0 to 1
 * @param targets for each expression, its observation at each time or NaN. Empty with no nudging
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sampling(
    double[] times, double rtol, long mostSteps, double nudging, double[][] targets) {
  /** Samples orbits that run freely. */
  public Sampling(double[] times, double rtol, long mostSteps) {
    this(times, rtol, mostSteps, 0, new double[0][]);
  }

  double end() {
    return times[times.length - 1];
  }
}
