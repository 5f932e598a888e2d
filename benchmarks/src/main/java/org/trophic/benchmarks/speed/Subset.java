package org.trophic.benchmarks.speed;

import java.util.stream.IntStream;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** Evenly spaced values of W4's b1, for a peer that is too slow to do them all. */
record Subset(Table regimes, int size) {
  /** Below this the food chain converges to an equilibrium or a cycle. */
  private static final double ONSET_OF_CHAOS = 2.3;

  /** There, programs differ only by how near a step's end comes to the maximum. */
  private static final double REGULAR_GAP = 0.001;

  /** Chaotic orbits separate, and their largest z in the window then differ by up to a tenth. */
  private static final double MEAN_GAP = 0.03;

  /** Every process needs values, or the scaled time would count it as idle throughout. */
  static Subset of(Result ours, int fewest, int processes) {
    int size = Math.max(fewest, 2 * Integer.highestOneBit(2 * processes - 1));
    return new Subset(ours.table("regimes"), size);
  }

  double[] values() {
    return cells("b1");
  }

  /** Returns the times for all the values, or fails unless the largest z are Trophic's. */
  Times checkAndScale(String program, double[] tops, Times times) {
    double[] values = values();
    double[] ours = cells("max_z");
    double meanGap = 0;
    for (int i = 0; i < size; i++) {
      double gap = Math.abs(tops[i] / ours[i] - 1);
      if (values[i] < ONSET_OF_CHAOS && !(gap <= REGULAR_GAP)) {
        throw new IllegalStateException(
            "W4: at b1 = %s the largest z is %s in %s, and %s in Trophic"
                .formatted(values[i], tops[i], program, ours[i]));
      }
      meanGap += gap / size;
    }
    if (!(meanGap <= MEAN_GAP)) {
      throw new IllegalStateException(
          "W4: the largest z of %s and Trophic differ by a mean fraction of %s"
              .formatted(program, meanGap));
    }
    return times.scaled((double) regimes.size() / size);
  }

  private double[] cells(String column) {
    int stride = regimes.size() / size;
    return IntStream.range(0, size)
        .mapToDouble(i -> regimes.column(column).number(i * stride + stride / 2))
        .toArray();
  }
}
