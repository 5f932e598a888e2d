package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.numerics.totals.ConservedTotals;

/**
 * Finds every equilibrium of a model in a window, or every cycle of a map that visits it. Noise is
 * set to zero, and events are ignored. Conserved totals are held at their values at the start.
 *
 * <p>Method: the equations are factored, and each choice of factors is searched by interval branch
 * and prune with Krawczyk's test. Whatever that cannot decide within a fixed amount of work (a
 * pole, a multiple root, a continuum, high dimension) goes to Newton's method from many starts, and
 * the result then says what may be missing.
 */
public final class EquilibriumSearch {
  /** The most unknowns, states times steps, that a cycle may have. */
  public static final int MOST_UNKNOWNS = 800;

  /** Interval operations at an effort of 1: about a second. */
  private static final double OPERATIONS = 4e7;

  private final DeterministicModel deterministic;
  private final List<Range> window;
  private double[] scales;
  private OptionalInt period = OptionalInt.empty();
  private double effort = 1;
  private int most;
  private boolean sliding;
  private List<Range> searched = List.of();
  private Runnable checkpoint = () -> {};

  private EquilibriumSearch(DeterministicModel deterministic, List<Range> window) {
    this.deterministic = deterministic;
    this.window = window;
    double[] sizes = deterministic.startScales().states();
    this.scales = new double[sizes.length];
    // A window may be far wider than anything in it.
    Arrays.setAll(scales, i -> Math.min(Scales.of(window.get(i)), 1e3 * sizes[i]));
    // Each one costs an eigenvalue problem, and fifty species can have 2^50 of them.
    this.most = (int) Math.clamp(2e7 / StrictMath.pow(window.size(), 3), 16, 5000);
  }

  /** Prepares a search, given a range for each state: see {@link DefaultWindow}. */
  public static EquilibriumSearch of(Model model, List<Range> window) {
    return of(new DeterministicModel(model), window);
  }

  /** Like {@link #of(Model, List)}, for a caller that already has the deterministic model. */
  public static EquilibriumSearch of(DeterministicModel deterministic, List<Range> window) {
    return new EquilibriumSearch(deterministic, window);
  }

  /**
   * Asks for the cycles of a map with this least period. Without it, a periodically forced map
   * gives the orbits that repeat with its forcing.
   */
  public EquilibriumSearch period(int leastPeriod) {
    period = OptionalInt.of(leastPeriod);
    return this;
  }

  /** Also asks for a flow's pseudo-equilibria on switching surfaces. */
  public EquilibriumSearch withSliding() {
    sliding = true;
    return this;
  }

  /** Leaves out a part of the window, which has been searched. */
  EquilibriumSearch excluding(List<Range> region) {
    searched = region;
    return this;
  }

  /** Multiplies the work allowed: 0.02 suits a draft. */
  public EquilibriumSearch effort(double factor) {
    effort = factor;
    return this;
  }

  /**
   * Sets a callback that runs every few milliseconds. It may throw an exception to cancel the
   * search.
   */
  public EquilibriumSearch checkpoint(Runnable callback) {
    checkpoint = callback;
    return this;
  }

  /** Sets the states' sizes, where the window is much larger than they are. */
  public EquilibriumSearch scales(double[] sizes) {
    scales = sizes.clone();
    return this;
  }

  /** Stops the search once it has found about this many. */
  public EquilibriumSearch atMost(int count) {
    most = Math.min(most, count);
    return this;
  }

  /**
   * Runs the search.
   *
   * @throws InputException if a period is asked of a flow, or is too long
   */
  public Equilibria run() {
    if (!deterministic.isMap() && period.orElse(1) != 1) {
      throw new InputException("Only a map has points of period " + period.getAsInt());
    }
    OptionalInt forcing = deterministic.forcingPeriod();
    if (forcing.isEmpty()) {
      return new Equilibria(
          List.of(), List.of(), List.of(), List.of(SearchGaps.timeDependent(deterministic)));
    }
    var budget = new SearchBudget(checkpoint);
    int steps = steps(forcing.getAsInt());
    RootProblem problem =
        new RootProblem(deterministic, window, scales, steps, forcing.getAsInt(), budget)
            .excluding(searched);
    double operations = OPERATIONS * effort * (problem.isCycle() ? 4 : 1);
    RootSearch search = RootSearch.of(problem, operations, most);
    Equilibria ordinary = described(problem, search.roots(), forcing.getAsInt(), search.gaps());
    return sliding && !deterministic.isMap()
        ? joined(ordinary, new SlidingSearch(deterministic, window, scales, operations, budget))
        : ordinary;
  }

  private Equilibria joined(Equilibria ordinary, SlidingSearch sliding) {
    var found = new ArrayList<>(ordinary.found());
    for (Equilibrium each : sliding.found()) {
      // On the surface itself sign(0) is 0, which can be mistaken for an ordinary equilibrium.
      found.removeIf(known -> SlidingSearch.isSame(known.state(), each.state(), scales));
      found.add(each);
    }
    found.sort((a, b) -> Arrays.compare(a.state(), b.state()));
    return new Equilibria(
        List.copyOf(found),
        ordinary.continuum(),
        ordinary.undefined(),
        Stream.concat(ordinary.gaps().stream(), sliding.gaps().stream()).distinct().toList());
  }

  /** Returns the least common multiple of the period asked for and that of the forcing. */
  private int steps(int forcing) {
    long steps = period.orElse(1);
    while (steps % forcing != 0) {
      steps += period.orElse(1);
    }
    if (steps > 1 && steps * window.size() > MOST_UNKNOWNS) {
      throw new InputException(
          ("A cycle of " + steps + " steps in " + Words.count(window.size(), "state", "states"))
              + (" is too long to search for: steps times states may be at most " + MOST_UNKNOWNS));
    }
    return (int) steps;
  }

  private Equilibria described(
      RootProblem problem, FoundRoots roots, int forcing, List<Warning> gaps) {
    var found = new ArrayList<Equilibrium>();
    var undefined = new ArrayList<double[]>();
    for (FoundRoots.Root root : roots.distinct()) {
      checkpoint.run();
      int least = problem.leastPeriod(root.box());
      if (period.orElse(least) != least) {
        continue;
      }
      var points =
          new ArrayList<>(List.of(Matrices.of(root.x(), 0, problem.steps(), window.size())));
      if (forcing == 1) {
        Collections.rotate(points, -points.indexOf(Collections.min(points, Arrays::compare)));
      }
      if (Vectors.isFinite(deterministic.at(points.getFirst(), 0))) {
        found.add(
            new Equilibrium(
                List.copyOf(points), least, linearized(points), root.proven(), root.onContinuum()));
      } else {
        undefined.add(points.getFirst());
      }
    }
    found.sort((a, b) -> Arrays.compare(a.state(), b.state()));
    List<double[]> samples =
        roots.continuumSamples().stream().map(x -> Arrays.copyOf(x, window.size())).toList();
    return new Equilibria(List.copyOf(found), samples, List.copyOf(undefined), gaps);
  }

  private Linearization linearized(List<double[]> points) {
    if (points.size() == 1) {
      return deterministic.linearization(points.getFirst());
    }
    double[][] product = deterministic.jacobian(points.getFirst(), 0);
    for (int step = 1; step < points.size(); step++) {
      product = Matrices.times(deterministic.jacobian(points.get(step), step), product);
    }
    ConservedTotals totals = deterministic.totals();
    return Linearization.of(totals.level().restricted(product), ModelKind.MAP)
        .withTotals(totals.count(), ModelKind.MAP);
  }
}
