package org.trophic.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/**
 * Branch and prune on one subsystem: each box is shrunk, discarded, proven to hold one root, or
 * halved. Boxes are taken in the order in which they were made, so those that remain at any time
 * have similar sizes.
 */
final class Subdivision {
  /** An off-centre cut seldom passes through a root at a round number. */
  private static final double CUT = 0.4871;

  private static final int FIRST_PROBE = 48;
  private static final int BOXES_ON_A_CONTINUUM = 200;

  private final RootProblem problem;
  private final Subsystem system;
  private final FoundRoots roots;
  private final ArrayDeque<Interval[]> open = new ArrayDeque<>();
  private final List<Interval[]> unsettled = new ArrayList<>();
  private int nextProbe = FIRST_PROBE;
  private boolean continuum;

  Subdivision(RootProblem problem, Subsystem system, Interval[] box, FoundRoots roots) {
    this.problem = problem;
    this.system = system;
    this.roots = roots;
    open.add(box);
  }

  /** Adds a search for each choice of factors that may have roots; false if there are too many. */
  static boolean list(RootProblem problem, FoundRoots roots, List<Subdivision> searches) {
    return list(problem, new ArrayList<>(), problem.domain(), roots, searches);
  }

  private static boolean list(
      RootProblem problem,
      List<Constraint> chosen,
      Interval[] box,
      FoundRoots roots,
      List<Subdivision> searches) {
    List<List<Constraint>> alternatives = problem.alternatives();
    while (chosen.size() < alternatives.size() && alternatives.get(chosen.size()).size() == 1) {
      chosen.add(alternatives.get(chosen.size()).getFirst());
    }
    if (chosen.size() == alternatives.size()) {
      problem.budget().spend(20L * box.length);
      var system = new Subsystem(chosen, problem.scales(), problem.budget());
      searches.add(new Subdivision(problem, system, box, roots));
      return true;
    }
    for (Constraint choice : alternatives.get(chosen.size())) {
      if (problem.budget().isSpent()) {
        return false;
      }
      var longer = new ArrayList<>(chosen);
      longer.add(choice);
      Interval[] part = box.clone();
      if (longer.reversed().stream().allMatch(constraint -> constraint.narrow(part))
          && !list(problem, longer, part, roots, searches)) {
        return false;
      }
    }
    return true;
  }

  Subsystem system() {
    return system;
  }

  /** Returns the boxes that were not reached. */
  List<Interval[]> open() {
    return List.copyOf(open);
  }

  /** Returns the boxes that no halving can decide. */
  List<Interval[]> unsettled() {
    return unsettled;
  }

  boolean hasContinuum() {
    return continuum;
  }

  boolean isDone() {
    return open.isEmpty() || (continuum && open.size() + unsettled.size() > BOXES_ON_A_CONTINUUM);
  }

  /** Works through some boxes. */
  void advance(int boxes) {
    for (int count = 0; count < boxes && !isDone() && !system.budget().isSpent(); count++) {
      examine(open.removeFirst());
      if (!continuum && open.size() >= nextProbe) {
        nextProbe *= 4;
        continuum = probe(open.getFirst()) || probe(open.getLast());
      }
    }
  }

  /** Subdivides a system whose roots are known to form curves, until the boxes are many. */
  void cover() {
    continuum = true;
    advance(100 * BOXES_ON_A_CONTINUUM);
  }

  private boolean probe(Interval[] box) {
    var local = new LocalSolver(system);
    return local
        .rootFrom(Boxes.centre(box))
        .filter(problem::holds)
        .filter(local::liesOnContinuum)
        .isPresent();
  }

  private void examine(Interval[] start) {
    Interval[] box = start;
    for (int round = 0; ; round++) {
      if (!system.narrow(box)
          || problem.isExcluded(box)
          || !system.narrowByDerivatives(box)
          || !problem.keepFirstPhase(box)) {
        return;
      }
      double width = Boxes.relativeWidth(box, system.scales());
      Krawczyk test = problem.isCycle() && width > 0.2 ? null : Krawczyk.around(system, box);
      Interval[] smaller = test == null ? box : Boxes.intersect(box, test.image());
      if (smaller == null) {
        return;
      }
      if (test != null && test.isInside()) {
        roots.addProven(test.refined(system));
        return;
      }
      if (test != null && test.isInNoise() && width < 1e-4) {
        unsettled.add(smaller);
        return;
      }
      if (round == 8 || !(Boxes.relativeWidth(smaller, system.scales()) < 0.5 * width)) {
        halve(smaller);
        return;
      }
      box = smaller;
    }
  }

  private void halve(Interval[] box) {
    double[] weights = problem.isCycle() ? widths(box) : influences(box);
    int best = -1;
    for (int unknown : system.free()) {
      Interval side = box[unknown];
      double finest = 1e-10 * side.magnitude() + 1e-18 * system.scales()[unknown];
      if (side.width() > finest && (best < 0 || weights[unknown] > weights[best])) {
        best = unknown;
      }
    }
    if (best < 0 || (Boxes.relativeWidth(box, system.scales()) < 1e-9 && isFlooded())) {
      unsettled.add(box);
      return;
    }
    double cut = Boxes.along(box[best], system.scales()[best], CUT);
    Interval[] upper = box.clone();
    upper[best] = new Interval(cut, box[best].hi());
    box[best] = new Interval(box[best].lo(), cut);
    open.add(box);
    open.add(upper);
  }

  /** Around a singular point, tiny boxes can multiply without end. */
  private boolean isFlooded() {
    return open.size() > 256;
  }

  private double[] widths(Interval[] box) {
    var widths = new double[box.length];
    for (int i = 0; i < box.length; i++) {
      widths[i] = Boxes.relativeWidth(box[i], system.scales()[i]) * problem.priority(i);
    }
    return widths;
  }

  /**
   * Returns each side's contribution to the uncertainty of each equation, summed over the
   * equations. Source: Trombettoni, Araya, Neveu and Chabert, AAAI 2011 (the relative smear).
   */
  private double[] influences(Interval[] box) {
    double[] widths = widths(box);
    // A little weight on width alone ensures that every side is eventually bisected.
    double[] influences = Vectors.times(0.25 / Vectors.largest(widths), widths);
    for (Constraint row : system.rows()) {
      Interval[] derivatives = row.derivatives(box);
      int[] columns = row.columns();
      var smears = new double[columns.length];
      for (int k = 0; k < columns.length; k++) {
        double width = box[columns[k]].width();
        smears[k] =
            width == 0 ? 0 : derivatives == null ? Double.NaN : derivatives[k].magnitude() * width;
      }
      double total = Arrays.stream(smears).sum();
      if (!Double.isFinite(total)) {
        return widths;
      }
      for (int k = 0; k < columns.length && total > 0; k++) {
        influences[columns[k]] += smears[k] / total;
      }
    }
    return influences;
  }
}
