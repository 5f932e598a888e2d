package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.ModelScales;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.Regime;

/** The attractors found so far at one set of parameter values. */
final class AttractorCatalogue {
  /** The index of an orbit that has no known attractor. */
  static final int OPEN = -1;

  /** A system that needs more long runs than this has a continuum of orbits, or close to one. */
  private static final int MOST_CONFIRMED = 64;

  /** Relative to the model's own rate, an exponent this small is zero. */
  private static final double NEUTRAL = 1e-9;

  /**
   * Distances are in units of the window's width, capped at this multiple of the orbit's own size.
   */
  private static final double WIDEST = 10;

  /** An attractor, with the long orbit that showed it, and points on it. */
  record Entry(Fate fate, AttractorMatcher matcher, List<double[]> outline) {}

  private final Model model;
  private final BasinOrbits basinOrbits;
  private final Slice slice;
  private final List<Entry> entries = new ArrayList<>();

  /** Sets that orbits seemed to converge to, but that proved transient or not attracting. */
  private final List<AttractorMatcher> nonAttractors = new ArrayList<>();

  private int confirmed;
  private int neutral;

  AttractorCatalogue(Model model, BasinOrbits basinOrbits, Slice slice) {
    this.model = model;
    this.basinOrbits = basinOrbits;
    this.slice = slice;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Tells whether orbits were left unassigned because there were too many distinct attractors. */
  boolean overflowed() {
    return confirmed >= MOST_CONFIRMED;
  }

  /** Tells whether orbits were seen that repeat without attracting, as in a conservative system. */
  boolean sawNeutralOrbits() {
    return neutral > 1;
  }

  /** Returns the index of the known attractor that an orbit ends on, or {@link #OPEN}. */
  int find(Fate fate) {
    for (int k = 0; k < entries.size(); k++) {
      if (entries.get(k).matcher.matches(fate)) {
        return k;
      }
    }
    return OPEN;
  }

  /** As {@link #find}, but an orbit that ends somewhere new may add a new attractor. */
  int place(Fate fate, Launch launch) {
    int known = find(fate);
    if (known != OPEN || fate.regime() == Regime.UNDECIDED) {
      return known;
    }
    if (fate.diverged()) {
      return add(fate, launch);
    }
    if (overflowed() || nonAttractors.stream().anyMatch(illusion -> illusion.resembles(fate))) {
      return OPEN;
    }
    confirmed++;
    Fate longer = basinOrbits.confirm(launch, fate);
    boolean real =
        longer.regime() != Regime.UNDECIDED && (longer.diverged() || attracts(longer, launch));
    if (!real || !matcher(longer).matches(fate)) {
      nonAttractors.add(matcher(fate));
    }
    if (!real) {
      return OPEN;
    }
    known = find(longer);
    return known != OPEN ? known : add(longer, launch);
  }

  private int add(Fate fate, Launch launch) {
    entries.add(new Entry(fate, matcher(fate), basinOrbits.outline(launch, fate)));
    return entries.size() - 1;
  }

  private AttractorMatcher matcher(Fate fate) {
    double[] units = slice.widths();
    double[] scales = Scales.of(model);
    Attractor attractor = fate.attractor();
    for (int i = 0; i < attractor.min().length; i++) {
      double size = Math.max(Math.abs(attractor.min()[i]), Math.abs(attractor.max()[i]));
      units[i] = Math.min(units[i], WIDEST * Math.max(size, scales[i]));
    }
    return new AttractorMatcher(fate, units, model.kind() == ModelKind.MAP);
  }

  /**
   * Tells whether a regular orbit contracts in every transverse direction. Persistent chaos is
   * accepted without this test.
   */
  private boolean attracts(Fate fate, Launch launch) {
    boolean free = !model.dependsOnTime() && model.events().isEmpty();
    int along =
        switch (fate.regime()) {
          case FIXED -> 0;
          case PERIODIC -> model.kind() == ModelKind.FLOW && free ? 1 : 0;
          case QUASIPERIODIC -> !free ? 1 : model.kind() == ModelKind.FLOW ? 2 : 1;
          default -> model.states().size();
        };
    double[] exponents = fate.spectrum().exponents();
    // The directions along the orbit and across the totals have the exponents nearest zero.
    Optional<Integer> leading =
        IntStream.range(0, exponents.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> Math.abs(exponents[k])))
            .skip((long) along + slice.totalCount())
            .min(Comparator.naturalOrder());
    if (leading.isEmpty()) {
      return true;
    }
    double exponent = exponents[leading.get()];
    double margin =
        3 * fate.spectrum().errors()[leading.get()] + NEUTRAL * ModelScales.of(model).rate();
    if (Math.abs(exponent) <= margin) {
      neutral++;
      return false;
    }
    return !(exponent > 0) || slice.lacksAnyOf(fate.attractor().lost()) || isCollapse(fate, launch);
  }

  /**
   * Tells whether a map's extinction also befalls a nearby orbit. It does if a clamp or an
   * underflow caused it, and does not if the orbit hit zero by chance.
   */
  private boolean isCollapse(Fate fate, Launch launch) {
    if (model.kind() != ModelKind.MAP || fate.attractor().lostNames(model).isEmpty()) {
      return false;
    }
    double[] offset = Vectors.generic(launch.start().length);
    double[] nearby = launch.start().clone();
    Arrays.setAll(nearby, i -> nearby[i] * (1 + 1e-6 * offset[i]));
    return matcher(fate)
        .matches(
            basinOrbits.follow(List.of(launch.from(nearby)), basinOrbits.canGoLonger()).getFirst());
  }
}
