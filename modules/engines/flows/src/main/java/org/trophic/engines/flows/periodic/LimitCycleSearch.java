package org.trophic.engines.flows.periodic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.engines.flows.equations.Forcing;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Complex;
import org.trophic.numerics.ComplexVector;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Eigenvectors;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.paths.FoundCycles;
import org.trophic.orbits.paths.LimitCycle;

/**
 * Finds the periodic orbits of a flow, with its noise set to zero, unstable ones included.
 *
 * <p>In a plane it scans a ray from each equilibrium, forward and backward in time. In any
 * dimension it refines the close returns of sample orbits, and with three states or more also
 * circles around each focus, where a saddle cycle lies after a subcritical Hopf bifurcation.
 */
public final class LimitCycleSearch {
  /** Chaos holds infinitely many cycles, so the search for unstable ones ends somewhere. */
  private static final int MOST_CYCLES = 12;

  /** Beyond this many states, Newton's method is too expensive to try on a distant guess. */
  private static final int MOST_STATES_GUESSED = 8;

  private final Model model;
  private final FlowIntegrator forward;
  private final Optional<FlowIntegrator> backward;
  private final boolean draft;
  private final List<LimitCycle> cycles = new ArrayList<>();
  private boolean closedOrbits;

  private LimitCycleSearch(Model model, double[] scales, Context context) {
    this.model = model;
    draft = context.isDraft();
    forward = integrator(false, scales, context);
    backward =
        model.events().isEmpty() && scales.length <= 2
            ? Optional.of(integrator(true, scales, context))
            : Optional.empty();
  }

  private FlowIntegrator integrator(boolean reversed, double[] scales, Context context) {
    OptionalDouble none = OptionalDouble.empty();
    var settings = new SolverSettings(Optional.empty(), none, none, none, reversed, none);
    return FlowIntegrator.of(model, settings, context)
        .scaledTo(scales)
        .loosenedTo(draft ? 1e-6 : 0);
  }

  /**
   * Searches a window, and returns the cycles that enter it.
   *
   * @param equilibria those in the window
   * @param seeds the starts of sample orbits, of which the first is followed longest
   */
  public static FoundCycles within(
      Model model,
      List<Range> window,
      List<double[]> equilibria,
      List<double[]> seeds,
      Context context) {
    var search = new LimitCycleSearch(model, Scales.of(window), context);
    boolean systematic = search.run(window, equilibria, seeds);
    List<LimitCycle> entering =
        search.cycles.stream()
            .filter(
                cycle -> cycle.curve().stream().anyMatch(each -> contains(window, each.state())))
            .sorted(Comparator.comparingDouble(LimitCycle::period))
            .toList();
    return new FoundCycles(entering, search.closedOrbits, systematic);
  }

  private static boolean contains(List<Range> window, double[] state) {
    for (int i = 0; i < state.length; i++) {
      if (!window.get(i).contains(state[i])) {
        return false;
      }
    }
    return true;
  }

  private VectorField field(FlowIntegrator integrator) {
    return integrator.field(model.values());
  }

  private long steps() {
    return draft ? 1500 : 20_000;
  }

  private boolean run(List<Range> window, List<double[]> equilibria, List<double[]> seeds) {
    Forcing.Periods periods = field(forward).periods;
    boolean smooth = periods.autonomous() && model.events().isEmpty();
    if ((smooth && window.size() == 1) || !(periods.autonomous() || periods.isPeriodic())) {
      return true;
    }
    boolean systematic = smooth && window.size() == 2;
    for (double[] centre : smooth ? equilibria : List.<double[]>of()) {
      if (window.size() == 2) {
        systematic &= scan(centre, window.get(1));
      }
    }
    for (int k = 0; k < seeds.size(); k++) {
      long steps = k == 0 && window.size() > 2 ? steps() : steps() / 5;
      followSeed(forward, seeds.get(k), steps);
      if (backward.isPresent() && !draft) {
        followSeed(backward.get(), seeds.get(k), steps / 4);
      }
    }
    if (!draft && window.size() <= MOST_STATES_GUESSED) {
      if (periods.isPeriodic()) {
        seeds.forEach(seed -> refine(forward, seed, periods.period()));
      } else if (window.size() > 2) {
        equilibria.forEach(this::circle);
      }
    }
    return systematic;
  }

  /** Scans the ray from an equilibrium, and tells whether every orbit on it was decided. */
  private boolean scan(double[] centre, Range range) {
    VectorField field = field(forward);
    double[][] derivatives = field.jacobian(0, centre);
    boolean onBoundary = false;
    for (int i = 0; i < 2; i++) {
      onBoundary |= centre[i] == 0 && field.flow.positivity.isFactor(i);
    }
    if (onBoundary
        || derivatives[0][0] * derivatives[1][1] < derivatives[0][1] * derivatives[1][0]) {
      return true;
    }
    boolean decided = true;
    for (FlowIntegrator integrator : List.of(forward, backward.orElseThrow())) {
      var scan = new RayScan(integrator, field(integrator), centre, range, steps());
      scan.cycles(draft ? 6 : 32).forEach(cycle -> add(integrator, cycle));
      closedOrbits |= scan.hasClosedOrbits();
      decided &= !scan.isUnresolved();
    }
    return decided;
  }

  private void followSeed(FlowIntegrator integrator, double[] seed, long steps) {
    FlowIntegrator rough = integrator.loosenedTo(1e-7);
    for (CloseReturns.Guess guess : CloseReturns.along(rough, field(rough), seed, steps)) {
      if (!isKnown(guess)) {
        refine(integrator, guess.point(), guess.period());
      }
    }
  }

  private boolean isKnown(CloseReturns.Guess guess) {
    double[] scales = forward.scales;
    for (LimitCycle cycle : cycles) {
      double allowed = 1e-3 * cycle.extent(scales);
      if (Math.abs(cycle.period() - guess.period()) < 1e-3 * guess.period()
          && cycle.curve().stream()
              .anyMatch(each -> Vectors.distance(each.state(), guess.point(), scales) < allowed)) {
        return true;
      }
    }
    return false;
  }

  /** Tries circles of growing size in the plane in which orbits turn around a focus. */
  private void circle(double[] centre) {
    double[][] derivatives = field(forward).jacobian(0, centre);
    for (Complex value : Eigenvalues.of(derivatives, ModelKind.FLOW)) {
      if (value.im() > Math.abs(value.re())) {
        ComplexVector plane = Eigenvectors.right(derivatives, value);
        double unit = 1 / Vectors.distance(plane.re(), new double[centre.length], forward.scales);
        for (double radius = 0.005; Math.abs(radius) < 0.6; radius *= -1.4) {
          double[] point = Vectors.plus(centre, radius * unit, plane.re());
          for (int i = 0; i < point.length; i++) {
            boolean keepsSign = forward.flow.positivity.isFactor(i) && centre[i] >= 0;
            point[i] =
                !keepsSign ? point[i] : centre[i] == 0 ? 0 : Math.max(point[i], centre[i] / 10);
          }
          refine(forward, point, 2 * Math.PI / value.im());
        }
      }
    }
  }

  private void refine(FlowIntegrator integrator, double[] point, double period) {
    // Most guesses lead nowhere, and rough steps show that as well as fine ones.
    FlowIntegrator rough = integrator.loosenedTo(1e-7);
    Optional<LimitCycle> found = new Shooting(rough, field(rough), steps()).refine(point, period);
    if (found.isPresent()
        && isNew(integrator.flow.backward ? found.get().reversed() : found.get())) {
      LimitCycle cycle = found.get();
      double[] start = cycle.curve().getFirst().state();
      (draft
              ? found
              : new Shooting(integrator, field(integrator), 4 * steps())
                  .refine(start, cycle.period()))
          .ifPresent(fine -> add(integrator, fine));
    }
  }

  private boolean isNew(LimitCycle cycle) {
    return cycles.stream().noneMatch(known -> known.isSameAs(cycle, forward.scales));
  }

  private void add(FlowIntegrator integrator, LimitCycle found) {
    LimitCycle cycle = integrator.flow.backward ? found.reversed() : found;
    double neutral = Math.max(1e-7, 100 * integrator.method.precision());
    if (cycle.multipliers().stream().anyMatch(value -> value.minus(Complex.ONE).abs() < neutral)) {
      closedOrbits = true;
    } else if (isNew(cycle)
        && (cycles.size() < MOST_CYCLES || cycle.stability() == Stability.STABLE)) {
      cycles.add(cycle);
    }
  }
}
