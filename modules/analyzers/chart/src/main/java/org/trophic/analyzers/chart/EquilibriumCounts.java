package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.Equilibrium;
import org.trophic.numerics.Stability;

/**
 * How many equilibria of each kind one cell has.
 *
 * @param interior those at which no species is absent
 * @param stableInterior the stable ones among these
 */
record EquilibriumCounts(
    int stable, int saddle, int unstable, int nonHyperbolic, int interior, int stableInterior) {
  static final int NUMBERS = 6;

  static EquilibriumCounts of(Equilibria equilibria) {
    var counts = new double[NUMBERS];
    for (Equilibrium each : equilibria.found()) {
      int kind =
          List.of(Stability.STABLE, Stability.SADDLE, Stability.UNSTABLE).indexOf(each.stability());
      counts[kind < 0 ? 3 : kind]++;
      if (Arrays.stream(each.state()).allMatch(value -> value != 0)) {
        counts[4]++;
        counts[5] += kind == 0 ? 1 : 0;
      }
    }
    return of(counts, 0);
  }

  static EquilibriumCounts of(double[] numbers, int from) {
    int[] n = Arrays.stream(numbers, from, from + NUMBERS).mapToInt(x -> (int) x).toArray();
    return new EquilibriumCounts(n[0], n[1], n[2], n[3], n[4], n[5]);
  }

  double[] numbers() {
    return new double[] {stable, saddle, unstable, nonHyperbolic, interior, stableInterior};
  }

  int total() {
    return stable + saddle + unstable + nonHyperbolic;
  }

  /** Returns the counts in a few words, such as "3 (1 interior), 1 stable". */
  String describe() {
    var parts = new ArrayList<String>();
    parts.add(
        stable + " stable" + (stableInterior > 0 ? " (" + stableInterior + " interior)" : ""));
    parts.add(saddle == 0 ? "" : saddle + (saddle == 1 ? " saddle" : " saddles"));
    parts.add(unstable == 0 ? "" : unstable + " unstable");
    parts.add(nonHyperbolic == 0 ? "" : nonHyperbolic + " non-hyperbolic");
    parts.removeIf(String::isEmpty);
    return String.join(", ", parts);
  }
}
