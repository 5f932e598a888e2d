package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/** Newton's method from many starts, for what the interval search left undecided. */
final class ManyStarts {
  private static final int MOST_STARTS = 3000;
  private static final int STARTS_ON_A_CONTINUUM = 120;
  private static final int MOST_CLUSTERS = 200;
  private static final int LEVELS = 16;

  private final RootProblem problem;
  private final FoundRoots roots;
  private final SearchBudget budget;
  private final BooleanSupplier full;

  // The algorithm of java.util.Random is specified, so these starts are the same everywhere.
  private final Random random = new Random(1);

  ManyStarts(RootProblem problem, FoundRoots roots, BooleanSupplier full) {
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
   * Tries the end of the orbit from the initial state, since that stable state is the most
   * important to find.
   */
  void followStart(double operations) {
    if (problem.hasOrbits()) {
      double cost = SearchBudget.ofMatrix(problem.states());
      int steps =
          problem.deterministic().isMap() ? 2000 : (int) Math.clamp(operations / cost, 300, 5000);
      followOrbit(problem.deterministic().model().start(), steps);
    }
  }

  /**
   * Tries the ends of orbits, which find what is stable, and then points of the open boxes.
   *
   * @param everywhere whether some subsystems were never reached, so that all are open
   */
  void explore(List<Subdivision> unfinished, boolean everywhere) {
    List<List<Interval[]>> open = unfinished.stream().map(Subdivision::open).toList();
    tryEvenStates();
    if (everywhere) {
      tryFewSpecies();
    }
    for (int count = 0; count < MOST_STARTS && !budget.isSpent() && !full.getAsBoolean(); count++) {
      if (count % (problem.isCycle() ? 2 : 64) == 0 && problem.hasOrbits()) {
        double[] start = Arrays.copyOf(pointIn(problem.domain()), problem.states());
        followOrbit(problem.deterministic().totals().level().nearest(start), random.nextInt(400));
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

  /** Identical patches have equilibria on the diagonal, which random starts seldom come near. */
  private void tryEvenStates() {
    Interval[] domain = problem.domain();
    for (int level = 0; level <= LEVELS && !problem.isCycle() && !budget.isSpent(); level++) {
      double fraction = (double) level / LEVELS;
      var x = new double[domain.length];
      Arrays.setAll(x, i -> Boxes.along(domain[i], problem.scales()[i], fraction));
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
    int length = problem.deterministic().isMap() ? first + steps - 1 : first;
    List<double[]> orbit = RoughOrbit.from(problem.deterministic(), start, length, budget);
    if (orbit.size() < steps) {
      return;
    }
    var x = new double[0];
    for (double[] point : orbit.subList(orbit.size() - steps, orbit.size())) {
      x = Vectors.join(x, point);
    }
    double[] end = x;
    if (problem.isCycle()) {
      tryFrom(chosen(_ -> false), end);
    } else {
      assemble(end);
    }
  }

  /**
   * Goes from the end of an orbit to a community that no species can invade. A species may take far
   * longer than the orbit to die out or to recover, so one whose equilibrium is negative is
   * removed, and one that grows when rare is added, a species at a time.
   */
  private void assemble(double[] end) {
    double[] scales = problem.scales();
    var absent = new boolean[end.length];
    double[] x = end.clone();
    for (int i = 0; i < x.length; i++) {
      absent[i] = canBeAbsent(i) && Math.abs(x[i]) < 1e-6 * scales[i];
    }
    for (int change = 0; change <= 2 * x.length; change++) {
      Subsystem system = chosen(i -> absent[i]);
      Optional<double[]> root = new LocalSolver(system).simpleRootFrom(x);
      root.ifPresent(found -> roots.addFound(system, found));
      double[] here = root.orElse(x);
      int next =
          greatest(i -> canBeAbsent(i) && !absent[i] && end[i] >= 0 ? -here[i] / scales[i] : 0);
      if (root.isEmpty()) {
        // With no equilibrium of these species, the one that is declining fastest is left out.
        next = greatest(i -> canBeAbsent(i) && !absent[i] ? -growth(end, i) : 0);
      } else if (next < 0) {
        double[][] jacobian = problem.deterministic().jacobian(here, 0);
        next =
            greatest(i -> absent[i] ? Stability.growth(Complex.real(jacobian[i][i]), kind()) : 0);
        System.arraycopy(here, 0, x, 0, x.length);
      }
      if (next < 0) {
        return;
      }
      absent[next] = !absent[next];
      x[next] = 1e-2 * scales[next];
    }
  }

  private boolean canBeAbsent(int state) {
    return problem.alternatives().get(state).stream()
        .anyMatch(choice -> choice.pinsToZero() && choice.columns()[0] == state);
  }

  /** Returns a state's relative change in a step, or in a unit of time. */
  private double growth(double[] x, int state) {
    return problem.deterministic().at(x, 0)[state] / x[state]
        - (problem.deterministic().isMap() ? 1 : 0);
  }

  private ModelKind kind() {
    return problem.deterministic().model().kind();
  }

  /** Returns the state with the greatest positive score, or -1. */
  private int greatest(IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    for (int i = 0; i < problem.states(); i++) {
      double value = score.applyAsDouble(i);
      if (value > highest) {
        best = i;
        highest = value;
      }
    }
    return best;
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
