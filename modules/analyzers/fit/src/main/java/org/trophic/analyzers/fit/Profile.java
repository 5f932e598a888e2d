package org.trophic.analyzers.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One side of the profile of an unknown or a quantity.
 *
 * @param limit the end of the 95% interval, in the units of the value
 * @param values those that were visited, outwards from the estimate
 * @param drops how far the log-likelihood has fallen at each
 * @param best the coordinates at the smallest drop
 */
@SuppressWarnings("ArrayRecordComponent")
record Profile(End end, double limit, double[] values, double[] drops, double[] best) {
  /** Half the 95% point of chi-squared on one degree of freedom. */
  static final double THRESHOLD = 1.920729410347062;

  /** What ends the interval. */
  enum End {
    /** The log-likelihood falls by the threshold. */
    CROSSED,
    /** A bound that the user gave comes first. */
    BOUND,
    /** The likelihood stays high all the way to zero or infinity. */
    OPEN,
    /** The model fails before the log-likelihood has fallen so far. */
    UNDECIDED
  }

  double leastDrop() {
    return Arrays.stream(drops).min().orElse(0);
  }

  /** Returns the best point that any profile visited, if it is better than the estimate. */
  static Optional<double[]> betterOptimum(List<Profile> profiles) {
    return profiles.stream()
        .filter(profile -> profile.leastDrop() < -GlobalSearch.SAME)
        .min(Comparator.comparingDouble(Profile::leastDrop))
        .map(Profile::best);
  }

  double[] packed() {
    return Stream.of(new double[] {end.ordinal(), limit, values.length}, values, drops, best)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  static Profile unpacked(double[] data) {
    int count = (int) data[2];
    return new Profile(
        End.values()[(int) data[0]],
        data[1],
        Arrays.copyOfRange(data, 3, 3 + count),
        Arrays.copyOfRange(data, 3 + count, 3 + 2 * count),
        Arrays.copyOfRange(data, 3 + 2 * count, data.length));
  }
}
