package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.analyzers.chart.ChunkOutcomes.Outcome;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Words;
import org.trophic.orbits.Regime;

/**
 * Names the regions of a chart of regimes. Each period has the same index, and so the same colour,
 * in every chart.
 */
final class RegimeLegend {
  private static final int LONGEST_NAMED = 12;
  private static final int MOST_LOSSES = 6;
  private static final int MOST_DESCRIBED = 6;

  private final List<String> names = new ArrayList<>(List.of("fixed", "quasiperiodic"));
  private final int shortestCycle;
  private final int firstLoss;
  private final int[] counts;

  RegimeLegend(Model model) {
    boolean isMap = model.kind() == ModelKind.MAP;
    String cycle = Orders.of(model).isEmpty() ? "cycle" : "oscillating";
    for (int loops = 1; loops <= LONGEST_NAMED; loops++) {
      names.add(isMap ? "period " + (loops + 1) : loops == 1 ? cycle : loops + " loops");
    }
    names.set(names.size() - 1, isMap ? "longer period" : "more loops");
    names.addAll(
        List.of("chaotic", "noisy", "diverged", "undecided", "others extinct", "heteroclinic"));
    firstLoss = names.size();
    counts = new int[firstLoss + MOST_LOSSES];
    shortestCycle = isMap ? 2 : 1;
  }

  /**
   * Counts cells with the same outcome, and returns their region. If species die out, the region is
   * named after them.
   */
  int count(Outcome outcome, String lost, int cells) {
    int region;
    if (!lost.isEmpty() && outcome.regime() != Regime.UNDECIDED) {
      String name = lost.replace(" ", ", ") + " extinct";
      if (!names.contains(name) && names.size() < counts.length) {
        names.add(name);
      }
      region = names.contains(name) ? names.indexOf(name) : names.indexOf("others extinct");
    } else if (outcome.regime() == Regime.PERIODIC || outcome.regime() == Regime.OSCILLATING) {
      region = 2 + Math.clamp(outcome.loops() - shortestCycle, 0, LONGEST_NAMED - 1);
    } else {
      region = names.indexOf(outcome.regime().word());
    }
    counts[region] += cells;
    return region;
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the largest regions with their fractions of the plane, in words. */
  String fractions() {
    double total = IntStream.of(counts).sum();
    return IntStream.range(0, names.size())
        .filter(region -> counts[region] > 0)
        .boxed()
        .sorted(Comparator.comparingInt(region -> -counts[region]))
        .limit(MOST_DESCRIBED)
        .map(region -> names.get(region) + " (" + Words.percent(counts[region] / total) + ")")
        .collect(Collectors.joining(", "));
  }
}
