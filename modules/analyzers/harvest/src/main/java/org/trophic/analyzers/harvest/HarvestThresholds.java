package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Bracket;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.orbits.Regime;

/** Locates, by bisection, the efforts at which a species is lost or stability changes. */
record HarvestThresholds(Model model, HarvestedModel harvested) {
  private static final int HALVINGS = 24;

  /** Orbits next to a threshold settle too slowly to locate it more precisely. */
  private static final int HALVINGS_BY_ORBITS = 8;

  private static final int MOST = 24;

  /**
   * A loss from the start values is listed if it precedes the loss from every initial state by this
   * fraction.
   */
  private static final double APART = 1e-3;

  /**
   * A change, as the effort rises.
   *
   * @param event {@code lost}, {@code returns}, {@code lost-from-start}, {@code stability-lost} or
   *     {@code stability-gained}
   * @param type the bifurcation of an equilibrium that brings it about, if one does
   * @param tolerance how far the true effort may be
   */
  record Threshold(double effort, String event, String species, String type, double tolerance) {}

  List<Threshold> along(List<EffortOutcomes> all) {
    var levels = new ArrayList<EffortOutcomes>();
    for (int k = 0; k < all.size(); k++) {
      // An effort exactly on a threshold belongs to neither side. Several in a row are not a
      // threshold.
      boolean onThreshold =
          k > 0 && k + 1 < all.size() && isCritical(all.get(k)) && !isCritical(all.get(k - 1));
      if (all.get(k).isDecided() && !onThreshold) {
        levels.add(all.get(k));
      }
    }
    var found = new ArrayList<Threshold>();
    for (int k = 1; k < levels.size() && found.size() < MOST; k++) {
      found.addAll(between(levels.get(k - 1), levels.get(k)));
    }
    found.sort(Comparator.comparingDouble(Threshold::effort));
    return found;
  }

  private boolean isCritical(EffortOutcomes level) {
    return level.critical().anyMatch(each -> harvested.isSame(each.state(), level.orbit().state()));
  }

  private List<Threshold> between(EffortOutcomes lower, EffortOutcomes upper) {
    var found = new ArrayList<Threshold>();
    boolean changed = false;
    for (int i = 0; i < model.states().size() && !model.states().get(i).isLag(); i++) {
      int state = i;
      Predicate<Outcome> has = outcome -> outcome.isSustainable() && !outcome.lost()[state];
      String name = model.states().get(i).name();
      boolean before = lower.sustainable().anyMatch(has);
      if (before != upper.sustainable().anyMatch(has)) {
        changed = true;
        Threshold change =
            locate(
                before ? lower : upper,
                before ? upper : lower,
                has,
                before ? "lost" : "returns",
                name);
        found.add(change);
        double earlier =
            change.effort() - Math.max(4 * change.tolerance(), APART * Math.abs(change.effort()));
        if (before
            && earlier > lower.effort()
            && has.test(lower.orbit())
            && losesFromStart(harvested.levels(earlier).getFirst(), has)) {
          found.add(byOrbits(new Bracket(lower.effort(), earlier), has, "lost-from-start", name));
        }
      } else if (has.test(lower.orbit()) && losesFromStart(upper, has)) {
        found.add(
            byOrbits(new Bracket(lower.effort(), upper.effort()), has, "lost-from-start", name));
      }
    }
    int most = (int) Math.max(stable(lower), stable(upper));
    if (!changed && stable(lower) != stable(upper)) {
      boolean lost = stable(lower) == most;
      Bracket bracket =
          (lost
                  ? new Bracket(lower.effort(), upper.effort())
                  : new Bracket(upper.effort(), lower.effort()))
              .narrowed(
                  HALVINGS,
                  effort ->
                      harvested.equilibria(effort).stream().filter(Outcome::isSustainable).count()
                          >= most);
      found.add(
          threshold(
              bracket,
              lost ? "stability-lost" : "stability-gained",
              "",
              type(bracket, Outcome::isSustainable)));
    }
    return found;
  }

  private static boolean losesFromStart(EffortOutcomes level, Predicate<Outcome> has) {
    return (level.orbit().isSustainable() || level.collapsed())
        && !has.test(level.orbit())
        && level.sustainable().anyMatch(has);
  }

  private static long stable(EffortOutcomes level) {
    return level.equilibria().stream().filter(Outcome::isSustainable).count();
  }

  private Threshold locate(
      EffortOutcomes with,
      EffortOutcomes without,
      Predicate<Outcome> has,
      String event,
      String species) {
    var bracket = new Bracket(with.effort(), without.effort());
    if (with.equilibria().stream().anyMatch(has)) {
      bracket =
          bracket.narrowed(HALVINGS, effort -> harvested.equilibria(effort).stream().anyMatch(has));
      // The species may live on in a cycle for a little longer than its equilibrium is stable.
      double beyond = bracket.fails() + (without.effort() - with.effort()) / 64;
      if (!has.test(harvested.orbits(beyond).getFirst())) {
        return threshold(bracket, event, species, type(bracket, has));
      }
      bracket = new Bracket(beyond, without.effort());
    }
    return byOrbits(bracket, has, event, species);
  }

  private Threshold byOrbits(Bracket wide, Predicate<Outcome> has, String event, String species) {
    var known = new HashMap<Double, Outcome>();
    DoubleFunction<Outcome> orbit =
        effort -> known.computeIfAbsent(effort, _ -> harvested.orbits(effort).getFirst());
    // An orbit that has not settled may lie on either side, so the bracket must hold all of those.
    Bracket inner = wide.narrowed(HALVINGS_BY_ORBITS, effort -> has.test(orbit.apply(effort)));
    Bracket outer =
        wide.narrowed(
            HALVINGS_BY_ORBITS,
            effort ->
                has.test(orbit.apply(effort)) || orbit.apply(effort).regime() == Regime.UNDECIDED);
    return threshold(new Bracket(inner.holds(), outer.fails()), event, species, "");
  }

  private static Threshold threshold(Bracket bracket, String event, String species, String type) {
    return new Threshold(
        bracket.middle(), event, species, type, Math.abs(bracket.fails() - bracket.holds()) / 2);
  }

  /**
   * Names the bifurcation by the eigenvalue that is about to cross, and by what is left after it.
   */
  private String type(Bracket bracket, Predicate<Outcome> concerned) {
    Optional<Outcome> critical = leastStable(bracket.holds(), concerned);
    if (critical.isEmpty()) {
      return "";
    }
    boolean isMap = model.kind() == ModelKind.MAP;
    Complex leading = critical.get().eigenvalues().getFirst();
    // At a bifurcation the growth rate falls to zero, at least as fast as the square root of the
    // distance.
    double earlier = bracket.holds() + 1e3 * (bracket.holds() - bracket.fails());
    if (leastStable(earlier, concerned)
        .filter(each -> growth(critical.get()) <= 0.5 * growth(each))
        .isPresent()) {
      return ""; // It left the window, or met a kink.
    }
    if (leading.im() != 0) {
      return isMap ? "neimark-sacker" : "hopf";
    }
    if (isMap && leading.re() < 0) {
      return "flip";
    }
    double[] state = critical.get().state();
    boolean goesOn =
        harvested.equilibria(2 * bracket.fails() - bracket.holds()).stream()
            .anyMatch(after -> harvested.isSame(after.state(), state));
    return goesOn ? "branch-point" : "fold";
  }

  private Optional<Outcome> leastStable(double effort, Predicate<Outcome> concerned) {
    return harvested.equilibria(effort).stream()
        .filter(concerned)
        .max(Comparator.comparingDouble(this::growth));
  }

  private double growth(Outcome equilibrium) {
    return Stability.growth(equilibrium.eigenvalues().getFirst(), model.kind());
  }
}
