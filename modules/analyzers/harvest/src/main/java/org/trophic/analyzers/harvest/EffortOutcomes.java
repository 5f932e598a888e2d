package org.trophic.analyzers.harvest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.numerics.Stability;

/**
 * The equilibria and the long-run behaviour at one effort.
 *
 * @param orbit the long run from the start values
 * @param least the least value of each state on that orbit's attractor
 * @param collapsed whether that orbit takes a stock through zero, as a fixed quota can
 * @param proven whether it is proven that no equilibrium is missing
 */
record EffortOutcomes(
    double effort,
    List<Outcome> equilibria,
    Outcome orbit,
    double[] least,
    boolean collapsed,
    boolean proven) {
  /** Returns the outcomes that attract, the equilibria first. */
  Stream<Outcome> sustainable() {
    return Stream.concat(equilibria.stream(), Stream.of(orbit)).filter(Outcome::isSustainable);
  }

  /** Tells whether anything attracts, or else the stock collapses. */
  boolean isDecided() {
    return collapsed || sustainable().findAny().isPresent();
  }

  /**
   * Tells whether another effort has nearly the same outcomes, so that little can lie between the
   * two.
   */
  boolean resembles(EffortOutcomes other) {
    return collapsed == other.collapsed && isMatchedIn(other) && other.isMatchedIn(this);
  }

  private boolean isMatchedIn(EffortOutcomes other) {
    Stream<Outcome> own = isDecided() ? sustainable() : equilibria.stream();
    return own.allMatch(each ->
        Stream.concat(other.equilibria.stream(), Stream.of(other.orbit))
            .anyMatch(
                twin -> each.resembles(twin) && each.isSustainable() == twin.isSustainable()));
  }

  /** Returns which species are absent from each stable equilibrium, in a fixed order. */
  static List<String> stablePatterns(List<Outcome> equilibria) {
    return equilibria.stream()
        .filter(Outcome::isSustainable)
        .map(each -> Arrays.toString(each.lost()))
        .sorted()
        .toList();
  }

  /** Returns the equilibria that lie right on a bifurcation. */
  Stream<Outcome> critical() {
    return equilibria.stream().filter(each -> each.stability() == Stability.NON_HYPERBOLIC);
  }
}
