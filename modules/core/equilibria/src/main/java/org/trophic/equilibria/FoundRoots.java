package org.trophic.equilibria;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.numerics.interval.Interval;

/** The roots found so far, each once. Of a cycle it keeps one phase. */
final class FoundRoots {
  /** A root, and a box that is known, or for an unproven root thought, to hold it. */
  record Root(double[] x, Interval[] box, boolean proven, boolean onContinuum) {}

  /** A triple root is determined only to the cube root of the rounding error. */
  private static final double UNPROVEN_BLUR = 3e-5;

  private static final int MOST_CONTINUA = 8;

  private final RootProblem problem;
  private final List<Root> roots = new ArrayList<>();
  private final List<Subsystem> continua = new ArrayList<>();
  private final List<double[]> continuumSamples = new ArrayList<>();

  FoundRoots(RootProblem problem) {
    this.problem = problem;
  }

  List<Root> all() {
    return roots;
  }

  /** Returns the roots, leaving out those that are only further points of a known continuum. */
  List<Root> distinct() {
    return roots.stream()
        .filter(root -> root.onContinuum() || !isOnKnownContinuum(root.x()))
        .toList();
  }

  private boolean isOnKnownContinuum(double[] x) {
    return continua.stream()
        .anyMatch(system -> system.vanishesAt(x) && new LocalSolver(system).liesOnContinuum(x));
  }

  List<double[]> continuumSamples() {
    return continuumSamples;
  }

  void addProven(Interval[] enclosure) {
    double[] x = tidied(enclosure, 10);
    Interval[] box = Boxes.around(x, 1e-14, problem.scales(), 1e-18);
    Arrays.setAll(box, i -> box[i].hull(enclosure[i]));
    add(new Root(x, box, true, false));
  }

  /**
   * Adds a root that Newton's method found, after proving it, refining it or recognising it as part
   * of a continuum.
   */
  void addFound(Subsystem system, double[] x) {
    if (!problem.holds(x) || isKnown(Boxes.around(x, 1e-12, problem.scales(), 0))) {
      return;
    }
    Krawczyk test = Krawczyk.around(system, Boxes.at(x));
    if (test != null && test.isInside()) {
      addProven(test.refined(system));
      return;
    }
    var local = new LocalSolver(system);
    if (!local.liesOnContinuum(x)) {
      add(unproven(local.sharpenedRoot(x), false));
      return;
    }
    continuumSamples.add(x);
    if (continua.size() < MOST_CONTINUA && continua.stream().noneMatch(c -> c.vanishesAt(x))) {
      roots.removeIf(known -> known.onContinuum() && system.vanishesAt(known.x()));
      continua.add(system);
      roots.add(unproven(x, true));
    }
  }

  private Root unproven(double[] x, boolean onContinuum) {
    return new Root(x, Boxes.around(x, UNPROVEN_BLUR, problem.scales(), 1e-8), false, onContinuum);
  }

  private boolean isKnown(Interval[] box) {
    return roots.stream().anyMatch(root -> problem.isSameOrbit(root.box(), box));
  }

  private void add(Root root) {
    if (!problem.holds(root.x())) {
      return;
    }
    problem.budget().spend(roots.size() / 4);
    for (int i = 0; i < roots.size(); i++) {
      Root known = roots.get(i);
      if (problem.isSameOrbit(known.box(), root.box())) {
        if (root.proven() && (!known.proven() || zeros(root) > zeros(known))) {
          roots.set(i, root);
        }
        return;
      }
    }
    roots.add(root);
  }

  private static long zeros(Root root) {
    return Arrays.stream(root.x()).filter(value -> value == 0).count();
  }

  /**
   * Returns a point of a box: zero or a decimal of few digits where there is one, or the middle.
   */
  static double[] tidied(Interval[] box, int digits) {
    double[] x = Boxes.centre(box);
    for (int i = 0; i < x.length; i++) {
      double round =
          box[i].contains(0)
              ? 0
              : new BigDecimal(x[i]).round(new MathContext(digits)).doubleValue();
      x[i] = box[i].contains(round) ? round : x[i];
    }
    return x;
  }
}
