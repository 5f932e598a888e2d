package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.api.model.Range;
import org.trophic.numerics.SwitchingSurface;
import org.trophic.numerics.interval.Interval;

/**
 * The equations of a model's equilibria, or of its orbits that close after some steps. A cycle has
 * unknowns for each of its points (multiple shooting), since an iterated map is too steep to
 * enclose. Its first point lies in the window, and the others may lie far outside.
 */
final class RootProblem {
  /** How many times its scale a state may reach between a cycle's visits to the window. */
  private static final double FARTHEST = 1e12;

  /** The fraction by which an edge is moved out, so that rounding loses no root on it. */
  private static final double EDGE = 1e-13;

  private static final int MOST_CHOICES = 3;

  private final DeterministicModel deterministic;
  private final int states;
  private final int steps;
  private final int phaseStep;
  private final Interval[] domain;
  private final double[] scales;
  private final SearchBudget budget;
  private List<Range> searched = List.of();
  private final List<List<Constraint>> alternatives = new ArrayList<>();

  RootProblem(
      DeterministicModel deterministic,
      List<Range> window,
      double[] stateScales,
      int steps,
      int forcingPeriod,
      SearchBudget budget) {
    this.deterministic = deterministic;
    this.states = window.size();
    this.steps = steps;
    this.phaseStep = forcingPeriod;
    this.budget = budget;
    domain = new Interval[states * steps];
    scales = new double[domain.length];
    for (int i = 0; i < domain.length; i++) {
      scales[i] = stateScales[i % states];
      double far = Math.min(FARTHEST * scales[i], 1e300);
      domain[i] = i < states ? widened(window.get(i)) : new Interval(-far, far);
    }
    if (steps == 1) {
      addEquilibriumEquations();
    } else {
      addCycleEquations();
    }
  }

  private static Interval widened(Range range) {
    return new Interval(
        range.from() - EDGE * Math.abs(range.from()), range.to() + EDGE * Math.abs(range.to()));
  }

  private void addEquilibriumEquations() {
    var factors = new Factors();
    var shared = new HashMap<Expr, Constraint>();
    for (Expr residual : deterministic.residuals()) {
      var choices = new ArrayList<Constraint>();
      for (Expr factor : factorsOf(alternatives.size(), residual, factors)) {
        choices.add(
            shared.computeIfAbsent(
                factor, _ -> Constraint.of(choicesFirst(factor), deterministic.states(), budget)));
      }
      // Presence before absence: if the search must stop early, it has tried coexistence.
      choices.sort(Comparator.comparing(Constraint::pinsToZero));
      alternatives.add(choices);
    }
  }

  private List<Expr> factorsOf(int row, Expr residual, Factors factors) {
    Expr state = deterministic.states().get(row);
    List<Expr> written = factors.of(residual);
    if (written.contains(state) || residual.is(0)) {
      return written;
    }
    return deterministic
        .perCapita(row, residual)
        // Intervals do better on 1 - exp(-x) than on its quotient, which needs a branch at zero.
        .filter(rate -> branches(rate) <= branches(residual))
        .map(rate -> Stream.concat(factors.of(rate).stream(), Stream.of(state)).distinct().toList())
        .orElse(written);
  }

  private static long branches(Expr expr) {
    return Graphs.nodes(List.of(expr)).stream().filter(node -> node.op() == Op.IF).count();
  }

  /**
   * Rewrites a jump such as (x > c) h, so that interval arithmetic sees its two values and none
   * between them.
   */
  private Expr choicesFirst(Expr factor) {
    List<SwitchingSurface> surfaces = SwitchingSurface.in(List.of(factor), deterministic.states());
    Expr lifted = factor;
    // Each choice doubles the expression.
    for (int k = 0; k < surfaces.size() && surfaces.size() <= MOST_CHOICES; k++) {
      lifted = surfaces.get(surfaces.size() - 1 - k).choiceFirst(lifted);
    }
    return lifted;
  }

  private void addCycleEquations() {
    var unknowns = new ArrayList<>(deterministic.states());
    deterministic.states().forEach(state -> unknowns.add(Expr.variable(state.name() + "'")));
    var first = new ArrayList<Constraint>();
    for (int step = 0; step < phaseStep; step++) {
      List<Expr> images = deterministic.equationsAt(step);
      for (int i = 0; i < states; i++) {
        Expr state = unknowns.get(i);
        Expr image = Factors.quotient(images.get(i), state).map(state::times).orElse(images.get(i));
        first.add(Constraint.of(image.minus(unknowns.get(states + i)), unknowns, budget));
      }
    }
    for (int row = 0; row < domain.length; row++) {
      Constraint link = first.get(row % first.size());
      alternatives.add(List.of(link.shifted(row - row % states, domain.length)));
    }
    // A conserved total closes the cycle in its dependent state.
    deterministic
        .levelEquations()
        .forEach((state, excess) ->
            alternatives.set(
                domain.length - states + state,
                List.of(Constraint.of(excess, deterministic.states(), budget))));
  }

  DeterministicModel deterministic() {
    return deterministic;
  }

  /** Returns, for each equation, the factors of which one must vanish. */
  List<List<Constraint>> alternatives() {
    return alternatives;
  }

  Interval[] domain() {
    return domain.clone();
  }

  double[] scales() {
    return scales;
  }

  SearchBudget budget() {
    return budget;
  }

  int states() {
    return states;
  }

  int steps() {
    return steps;
  }

  boolean isCycle() {
    return steps > 1;
  }

  /**
   * Returns the priority of bisecting an unknown. It is lower for later points, which follow from
   * earlier ones.
   */
  double priority(int unknown) {
    int step = unknown / states;
    return StrictMath.pow(states == 1 ? 0.5 : 0.85, step);
  }

  /** Leaves out the roots whose first point lies in a region that has been searched. */
  RootProblem excluding(List<Range> region) {
    searched = region;
    return this;
  }

  boolean isExcluded(Interval[] box) {
    for (int i = 0; i < searched.size(); i++) {
      Interval side = widened(searched.get(i));
      if (!side.contains(box[i].lo()) || !side.contains(box[i].hi())) {
        return false;
      }
    }
    return !searched.isEmpty();
  }

  /** Tells whether the unknowns are the model's states alone, so that its orbits lead to roots. */
  boolean hasOrbits() {
    return states == deterministic.model().states().size();
  }

  /** Tells whether an orbit has a point in the window, at the first phase of any forcing. */
  boolean holds(double[] x) {
    for (int step = 0; step < steps; step += phaseStep) {
      if (isInWindow(Boxes.at(x), step)) {
        return !isExcluded(Boxes.at(x));
      }
    }
    return false;
  }

  private boolean isInWindow(Interval[] box, int step) {
    for (int i = 0; i < states; i++) {
      Interval side = box[step * states + i];
      if (!domain[i].contains(side.lo()) || !domain[i].contains(side.hi())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Keeps, of the phases of a cycle, the one that starts at its leftmost point in the window.
   * Returns false if the box holds only other phases.
   */
  boolean keepFirstPhase(Interval[] box) {
    for (int step = phaseStep; step < steps; step += phaseStep) {
      if (isInWindow(box, step)) {
        Interval later = box[step * states];
        if (later.hi() < box[0].lo()) {
          return false;
        }
        box[step * states] = new Interval(Math.max(later.lo(), box[0].lo()), later.hi());
        box[0] = new Interval(box[0].lo(), Math.min(box[0].hi(), later.hi()));
      }
    }
    return true;
  }

  /** Tells whether two boxes meet, at some shift of phase. */
  boolean isSameOrbit(Interval[] a, Interval[] b) {
    for (int step = 0; step < steps; step += phaseStep) {
      if (meet(a, b, step)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the fewest steps after which an orbit repeats. */
  int leastPeriod(Interval[] orbit) {
    int period = 1;
    while (steps % period != 0 || !meet(orbit, orbit, period)) {
      period++;
    }
    return period;
  }

  private boolean meet(Interval[] a, Interval[] b, int shift) {
    for (int i = 0; i < a.length; i++) {
      if (!a[i].meets(b[(i + shift * states) % a.length])) {
        return false;
      }
    }
    return true;
  }
}
