package org.trophic.analyzers.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.trophic.simulation.Outcome;

/** How many points a search tried, and why some had no likelihood. */
final class RunCounts {
  static final int NUMBERS = 4;

  private final double[] counts = new double[NUMBERS];

  void add(Outcome outcome, boolean possible) {
    counts[0]++;
    if (!possible) {
      counts[outcome == Outcome.DIVERGED ? 1 : outcome == Outcome.TOO_LONG ? 2 : 3]++;
    }
  }

  void add(double[] packed) {
    Arrays.setAll(counts, i -> counts[i] + packed[i]);
  }

  double[] packed() {
    return counts.clone();
  }

  long tried() {
    return (long) counts[0];
  }

  long failed() {
    return (long) (counts[1] + counts[2] + counts[3]);
  }

  /** Returns a sentence on the failures, if there were any. */
  Optional<String> finding() {
    List<String> causes =
        List.of(
            Outcome.DIVERGED.words(), Outcome.TOO_LONG.words(), "made an observation impossible");
    var parts = new StringJoiner(", ");
    IntStream.range(0, 3)
        .filter(i -> counts[i + 1] > 0)
        .forEach(i -> parts.add((long) counts[i + 1] + " " + causes.get(i)));
    return failed() == 0
        ? Optional.empty()
        : Optional.of(
            "Of %s trial values, %s failed and were passed over: %s."
                .formatted(tried(), failed(), parts));
  }
}
