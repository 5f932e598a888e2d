package org.trophic.simulation;

import java.util.Arrays;

/**
 * The samples of one orbit.
 *
 * @param values expression j of m at time k is at {@code k * m + j}; NaN where it was not reached
 * @param derivatives likewise, along one direction, or empty
 * @param steps how many steps were tried, where that is known
 */
@SuppressWarnings("ArrayRecordComponent")
public record Run(Outcome outcome, double[] values, double[] derivatives, long steps) {
  static double[] unreached(int size) {
    var values = new double[size];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
