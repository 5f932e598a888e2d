package org.trophic.numerics.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/** Newton's method from many starts, for what the interval search left undecided. */
final class ManyStarts {
  private static final int MOST_STARTS = 3000;
  private static final int STARTS_ON_A_CONTINUUM = 120;
  private static final int MOST_CLUSTERS = 200;
  private static final int LEVELS = 16;

  private final Problem problem;
  private final Roots roots;
  private final Budget budget;
  private final BooleanSupplier full;

  // The algorithm of java.util.Random is specified, so these starts are the same everywhere.
  private final Random random = new Random(1);

  ManyStarts(Problem problem, Roots roots, BooleanSupplier full) {
    this.problem = problem;
    this.roots = roots;
    this.budget = problem.budget();
    this.full = full;
  }

  /** Tries each cluster of tiny undecided boxes, and spreads starts over a continuum. */
  void settle(Subdivision search) {
    Subsystem system = search.system();
    var local = new LocalSolver(system);
    var tried = new ArrayList<Interval[]>();
    for (Interval[] box : search.unsettled()) {
      if (tried.size() < MOST_CLUSTERS
          && (tried.isEmpty() || !budget.isSpent())
          && tried.stream().noneMatch(near -> Boxes.intersect(near, box) != null)) {
        double[] centre = Boxes.centre(box);
        tried.add(Boxes.around(centre, 3e-5, problem.scales(), 1e-8));
        local.rootFrom(centre).ifPresent(root -> roots.addFound(system, root));
      }
    }
    List<Interval[]> open = search.hasContinuum() ? search.open() : List.of();
    int count = Math.min(open.size(), STARTS_ON_A_CONTINUUM);
    for (int i = 0; i < count && (i < 4 || !budget.isSpent()); i++) {
      Interval[] box = open.get((i * open.size() / count + open.size() / 2) % open.size());
      local.rootFrom(Boxes.centre(box)).ifPresent(root -> roots.addFound(system, root));
    }
  }

  /**
   * Tries the ends of orbits, which find what is stable, and then points of the open boxes.
   *
   * @param everywhere whether some subsystems were never reached, so that all are open
   */
  void explore(List<Subdivision> unfinished, boolean everywhere) {
    List<List<Interval[]>> open = unfinished.stream().map(Subdivision::open).toList();
    followOrbit(problem.skeleton().model().start(), 2000);
    tryEvenStates();
    if (everywhere) {
      tryFewSpecies();
    }
    for (int count = 0; count < MOST_STARTS && !budget.isSpent() && !full.getAsBoolean(); count++) {
      if (count % (problem.isCycle() ? 2 : 64) == 0) {
        followOrbit(
            Arrays.copyOf(pointIn(problem.domain()), problem.states()), random.nextInt(400));
      } else if (unfinished.isEmpty() || (everywhere && count % 2 == 0)) {
        double absence = random.nextDouble();
        tryFrom(chosen(_ -> random.nextDouble() < absence), pointIn(problem.domain()));
      } else {
        int which = random.nextInt(unfinished.size());
        List<Interval[]> boxes = open.get(which);
        tryFrom(unfinished.get(which).system(), pointIn(boxes.get(random.nextInt(boxes.size()))));
      }
    }
  }

  /**
   * Patches that are alike have equilibria on the diagonal, which random starts seldom come near.
   */
  private void tryEvenStates() {
    Interval[] domain = problem.domain();
    for (int level = 0; level <= LEVELS && !problem.isCycle() && !budget.isSpent(); level++) {
      double share = (double) level / LEVELS;
      var x = new double[domain.length];
      Arrays.setAll(x, i -> Boxes.along(domain[i], problem.scales()[i], share));
      tryFrom(chosen(_ -> false), x);
    }
  }

  private void tryFewSpecies() {
    tryFrom(chosen(_ -> true), pointIn(problem.domain()));
    for (int i = 0; i < problem.states() && !budget.isSpent(); i++) {
      int present = i;
      tryFrom(chosen(state -> state != present), pointIn(problem.domain()));
    }
  }

  private void followOrbit(double[] start, int transientSteps) {
    int steps = problem.steps();
    int first = transientSteps - transientSteps % steps;
    int length = problem.skeleton().isMap() ? first + steps - 1 : Math.min(first, 300);
    List<double[]> orbit = RoughOrbit.from(problem.skeleton(), start, length, budget);
    if (orbit.size() < steps) {
      return;
    }
    var x = new double[0];
    for (double[] point : orbit.subList(orbit.size() - steps, orbit.size())) {
      x = Vectors.join(x, point);
    }
    double[] end = x;
    tryFrom(chosen(i -> Math.abs(end[i]) < 1e-6 * problem.scales()[i]), end);
  }

  /** Returns a subsystem in which the given states are absent, where their equations allow it. */
  private Subsystem chosen(IntPredicate absent) {
    var chosen = new ArrayList<Constraint>();
    for (List<Constraint> choices : problem.alternatives()) {
      boolean pin = absent.test(chosen.size());
      List<Constraint> fitting = choices.stream().filter(c -> c.pinsToZero() == pin).toList();
      List<Constraint> pool = fitting.isEmpty() ? choices : fitting;
      chosen.add(pool.get(random.nextInt(pool.size())));
    }
    return new Subsystem(chosen, problem.scales(), budget);
  }

  private void tryFrom(Subsystem system, double[] start) {
    new LocalSolver(system).simpleRootFrom(start).ifPresent(root -> roots.addFound(system, root));
  }

  private double[] pointIn(Interval[] box) {
    var x = new double[box.length];
    Arrays.setAll(x, i -> Boxes.along(box[i], problem.scales()[i], random.nextDouble()));
    return x;
  }
}
