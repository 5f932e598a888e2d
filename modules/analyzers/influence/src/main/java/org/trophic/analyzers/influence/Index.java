package org.trophic.analyzers.influence;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.trophic.numerics.Vectors;

/**
 * One kind of index, for every parameter.
 *
 * @param column its name in the tables
 * @param words its name on an axis
 * @param overTime for each time, its value for each parameter
 */
@SuppressWarnings("ArrayRecordComponent")
record Index(
    String column,
    String words,
    double[] values,
    double[] lower,
    double[] upper,
    double[][] overTime) {
  /** Returns the largest half-width of an interval. */
  double widest() {
    return Vectors.largest(Vectors.minus(upper, lower)) / 2;
  }

  /** Returns the parameters from the most to the least influential. */
  int[] order() {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> Double.isNaN(values[k]) ? 1 : -Math.abs(values[k])))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
