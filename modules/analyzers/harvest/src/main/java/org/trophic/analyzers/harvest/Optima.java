package org.trophic.analyzers.harvest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.dynamics.Regime;

/**
 * Refines the best effort between the levels that were computed.
 *
 * <p>Method: the efforts on either side of the best one are halved towards it. That needs no
 * derivative, so it also finds an optimum at the very edge of stability.
 */
record Optima(Fishery fishery, List<Level> levels) {
  private static final int HALVINGS = 24;

  /** A mean over chaos scatters, so refining it for long would only pick out a lucky run. */
  private static final int HALVINGS_IF_IRREGULAR = 2;

  /** Returns the sustainable outcome that is best by some measure. */
  Optional<Outcome> best(ToDoubleFunction<Outcome> measure) {
    return among(levels.stream().flatMap(this::candidates), measure)
        .map(best -> refined(best, measure));
  }

  /** An orbit that comes to rest is left out where the equilibrium itself is known. */
  private Stream<Outcome> candidates(Level level) {
    boolean known = level.equilibria().stream().anyMatch(Outcome::isSustainable) && level.proven();
    return level
        .sustainable()
        .filter(each -> each.isEquilibrium() || each.regime() != Regime.FIXED || !known);
  }

  private static Optional<Outcome> among(
      Stream<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
    return outcomes
        .filter(Outcome::isSustainable)
        .filter(Outcome::isLiving)
        .max(Comparator.comparingDouble(measure));
  }

  private Outcome refined(Outcome first, ToDoubleFunction<Outcome> measure) {
    int place =
        IntStream.range(0, levels.size())
            .filter(k -> levels.get(k).effort() == first.effort())
            .findFirst()
            .orElseThrow();
    double below = levels.get(Math.max(0, place - 1)).effort();
    double above = levels.get(Math.min(levels.size() - 1, place + 1)).effort();
    boolean regular = first.regime() == Regime.FIXED || first.regime() == Regime.PERIODIC;
    int halvings =
        fishery.isDraft()
            ? 0
            : first.isEquilibrium() ? HALVINGS : regular ? HALVINGS / 2 : HALVINGS_IF_IRREGULAR;
    Outcome best = first;
    for (int k = 0; k < halvings; k++) {
      double middle = best.effort();
      double[] tried = {(below + middle) / 2, (middle + above) / 2};
      Stream<Outcome> rivals =
          first.isEquilibrium()
              ? Stream.of(tried[0], tried[1]).flatMap(effort -> fishery.equilibria(effort).stream())
              : fishery.orbits(tried).stream();
      best = among(Stream.concat(Stream.of(best), rivals), measure).orElseThrow();
      below = best.effort() < middle ? below : best.effort() > middle ? middle : tried[0];
      above = best.effort() > middle ? above : best.effort() < middle ? middle : tried[1];
    }
    return best;
  }

  /**
   * Returns the last outcome, from an optimum on, that still makes a profit: if the range has one.
   */
  Optional<Outcome> openAccess(Outcome optimum, Market market) {
    Outcome paying = optimum;
    for (Level level : levels) {
      if (level.effort() > optimum.effort()) {
        Optional<Outcome> here = paying(level, market);
        if (here.isEmpty()) {
          return Optional.of(lastPaying(paying, level.effort(), market));
        }
        paying = here.get();
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> paying(Level level, Market market) {
    return among(candidates(level), market::profit).filter(best -> market.profit(best) > 0);
  }

  private Outcome lastPaying(Outcome first, double losing, Market market) {
    Outcome paying = first;
    double beyond = losing;
    for (int k = 0; k < (fishery.isDraft() ? 0 : HALVINGS); k++) {
      double middle = (paying.effort() + beyond) / 2;
      Optional<Outcome> here = paying(fishery.levels(middle).getFirst(), market);
      beyond = here.isEmpty() ? middle : beyond;
      paying = here.orElse(paying);
    }
    return paying;
  }
}
