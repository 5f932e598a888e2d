package org.trophic.analyzers.harvest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.orbits.Regime;

/**
 * Refines the best effort between the efforts that were computed.
 *
 * <p>Method: the efforts on either side of the best one are halved towards it. That needs no
 * derivative, so it also finds an optimum at the very edge of stability.
 */
record Optima(HarvestedModel harvested, List<EffortOutcomes> levels) {
  private static final int HALVINGS = 24;

  /** A mean over chaos scatters, so refining it for long would only pick out a lucky run. */
  private static final int HALVINGS_IF_IRREGULAR = 2;

  /**
   * The fraction of the effort by which an optimum stays clear of a homoclinic or heteroclinic
   * orbit.
   */
  private static final double CONNECTION_MARGIN = 1e-4;

  /** Outcomes whose measures differ by less than this fraction lie on one plateau. */
  private static final double LEVEL = 1e-9;

  /**
   * Returns the sustainable outcome that is best by some measure. Of a plateau, as under a
   * threshold policy or a cap, it is the one with the least effort.
   */
  Optional<Outcome> best(ToDoubleFunction<Outcome> measure) {
    List<Outcome> all = levels.stream().flatMap(this::candidates).toList();
    return among(all.stream(), measure)
        .map(best -> {
          double top = measure.applyAsDouble(best);
          double plateau = top - LEVEL * Math.abs(top);
          List<Outcome> equal =
              all.stream()
                  .filter(each -> each.isLiving() && measure.applyAsDouble(each) >= plateau)
                  .toList();
          // Two efforts can also tie on either side of a peak.
          boolean flat = equal.stream().mapToDouble(Outcome::effort).distinct().count() > 2;
          Outcome peak = refined(flat ? equal.getFirst() : best, measure);
          return flat && measure.applyAsDouble(peak) <= top + LEVEL * Math.abs(top)
              ? refined(
                  equal.getFirst(),
                  each ->
                      measure.applyAsDouble(each) >= plateau
                          ? -each.effort()
                          : Double.NEGATIVE_INFINITY)
              : peak;
        });
  }

  /**
   * An orbit that converges to an equilibrium is left out where the equilibrium itself is known.
   */
  private Stream<Outcome> candidates(EffortOutcomes level) {
    boolean known =
        level.equilibria().stream()
            .filter(Outcome::isSustainable)
            .anyMatch(
                each -> level.proven() || harvested.isSame(each.state(), level.orbit().state()));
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
        harvested.isDraft()
            ? 0
            : first.isEquilibrium() ? HALVINGS : regular ? HALVINGS / 2 : HALVINGS_IF_IRREGULAR;
    Outcome best = halved(first, below, above, halvings, measure);
    if (!isNearSaddleConnection(best)) {
      return best;
    }
    // Towards a homoclinic or heteroclinic orbit the mean rises ever more steeply, and no effort
    // attains its limit.
    double edge = halved(first, below, above, HALVINGS, measure).effort();
    return among(beside(edge, CONNECTION_MARGIN), measure).orElse(best);
  }

  /**
   * Tells whether an optimum is a cycle whose period grows as it does near a homoclinic or
   * heteroclinic orbit.
   */
  boolean isNearSaddleConnection(Outcome optimum) {
    if (optimum.regime() != Regime.PERIODIC || harvested.isDraft() || harvested.isMap()) {
      return false;
    }
    double effort = optimum.effort();
    double[] periods =
        harvested.periods(
            effort, effort * (1 - 10 * CONNECTION_MARGIN), effort * (1 + 10 * CONNECTION_MARGIN));
    // A doubling changes the period too, but leaves a cycle on both sides.
    return Double.isNaN(periods[1]) != Double.isNaN(periods[2])
        && (periods[0] > 1.1 * periods[1] || periods[0] > 1.1 * periods[2]);
  }

  private Stream<Outcome> beside(double effort, double fraction) {
    return harvested.orbits(effort * (1 - fraction), effort * (1 + fraction)).stream();
  }

  private Outcome halved(
      Outcome first, double from, double to, int halvings, ToDoubleFunction<Outcome> measure) {
    double below = from;
    double above = to;
    Outcome best = first;
    for (int k = 0; k < halvings; k++) {
      double middle = best.effort();
      double[] tried = {(below + middle) / 2, (middle + above) / 2};
      Stream<Outcome> rivals =
          first.isEquilibrium()
              ? Stream.of(tried[0], tried[1])
                  .flatMap(effort -> harvested.equilibria(effort).stream())
              : harvested.orbits(tried).stream();
      best = among(Stream.concat(Stream.of(best), rivals), measure).orElseThrow();
      below = best.effort() < middle ? below : best.effort() > middle ? middle : tried[0];
      above = best.effort() > middle ? above : best.effort() < middle ? middle : tried[1];
    }
    return best;
  }

  /**
   * Returns the last outcome, from an optimum on, that still makes a profit, if the range has one.
   */
  Optional<Outcome> openAccess(Outcome optimum, Market market) {
    Outcome paying = optimum;
    for (EffortOutcomes level : levels) {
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

  private Optional<Outcome> paying(EffortOutcomes level, Market market) {
    return among(candidates(level), market::profit).filter(best -> market.profit(best) > 0);
  }

  private Outcome lastPaying(Outcome first, double losing, Market market) {
    Outcome paying = first;
    double beyond = losing;
    for (int k = 0; k < (harvested.isDraft() ? 0 : HALVINGS); k++) {
      double middle = (paying.effort() + beyond) / 2;
      Optional<Outcome> here = paying(harvested.levels(middle).getFirst(), market);
      beyond = here.isEmpty() ? middle : beyond;
      paying = here.orElse(paying);
    }
    return paying;
  }
}
