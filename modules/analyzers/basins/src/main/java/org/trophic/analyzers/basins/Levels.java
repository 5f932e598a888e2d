package org.trophic.analyzers.basins;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.orbits.sweeps.ParameterGrid;

/**
 * The level set through the start at each value of the parameter, for a model that conserves
 * totals.
 */
final class Levels {
  private final ConservedTotals totals;
  private final ParameterGrid values;
  private final double[] scales;
  private final Map<Integer, LevelSection> sections = new HashMap<>();

  private Levels(Model model, ConservedTotals totals, ParameterGrid values) {
    this.totals = totals;
    this.values = values;
    scales = Scales.of(model);
  }

  /** Finds the level sets, unless there are no totals, or so many that they fix every state. */
  static Optional<Levels> of(Model model, ParameterGrid values) {
    List<String> varied = values.sweeps().stream().map(Sweep::parameter).toList();
    return Optional.of(ConservedTotals.of(model, varied))
        .filter(totals -> !totals.isEmpty() && totals.count() < model.states().size())
        .map(totals -> new Levels(model, totals, values));
  }

  ConservedTotals totals() {
    return totals;
  }

  /** Returns the first one or two of some states that the totals leave free. */
  int[] free(int[] candidates) {
    var chosen = new int[0];
    for (int state : candidates) {
      int[] more = IntStream.concat(Arrays.stream(chosen), IntStream.of(state)).toArray();
      if (chosen.length < 2 && LevelSection.areFree(totals.level(), more, scales)) {
        chosen = more;
      }
    }
    return chosen;
  }

  /** Returns the section at one value. Every call must name the same states. */
  LevelSection section(int value, int[] sliced) {
    return sections.computeIfAbsent(
        value, _ -> new LevelSection(totals.levelAt(values.parameters(value)), sliced, scales));
  }
}
