package org.trophic.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.observations.InputSeries;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.EquilibriumEquations;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RewrittenModel;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.sweeps.AttractorQuantities;
import org.trophic.quantities.Quantity;
import org.trophic.quantities.Statistics;

/**
 * One number that a run gives: a quantity at a time, at the equilibrium that the start reaches, or
 * over its attractor. It belongs to one thread.
 */
public final class Response {
  /** Where the quantity is taken. */
  public enum At {
    END,
    EQUILIBRIUM,
    MEAN,
    MIN,
    MAX
  }

  /** A run's number, which is NaN unless the outcome is OK. */
  public record Value(Outcome outcome, double number) {
    static Value of(double number) {
      return new Value(
          Double.isFinite(number) ? Outcome.OK : Outcome.UNDEFINED,
          Double.isFinite(number) ? number : Double.NaN);
    }
  }

  /**
   * Past this many explicit steps beyond the usual, an orbit is left to the engine's stiff solver.
   */
  private static final long MOST_LANE_STEPS = 200_000;

  private static final long MOST_ENGINE_STEPS = 5_000_000;

  private final Model model;
  private final Quantity quantity;
  private final At at;
  private final InputSeries inputs;
  private final RunSettings run;
  private final Context context;
  private @Nullable Simulator simulator;
  private @Nullable Simulator engine;
  private boolean exact = true;

  /**
   * Prepares for a model, whose noise is set to zero.
   *
   * @param run its length is needed at the end, and is otherwise that of the attractor
   */
  public Response(
      Model model, Quantity quantity, At at, InputSeries inputs, RunSettings run, Context context) {
    this.model = model;
    this.quantity = quantity;
    this.at = at;
    this.inputs = inputs;
    this.run = run;
    this.context = context;
    if (at != At.END && !inputs.series().isEmpty() && !quantity.isConstantOnOrbits(model)) {
      throw new InputException(
          "%s is driven by data, so it has no long run. Use --at end, or hold its inputs with derive --as constant-inputs."
              .formatted(model.name()));
    }
  }

  /** Returns the time of the end. */
  public double end() {
    return run.dropped().orElse(0) + OrbitPlan.of(run, OrbitPlan.Effort.SINGLE).used().orElse(0);
  }

  /** Returns what samples the quantity at given times. */
  public Simulator simulator() {
    if (simulator == null) {
      SolverSettings solver = run.solver();
      boolean plain =
          solver.solver().isEmpty()
              && solver.dt().isEmpty()
              && solver.atol().isEmpty()
              && solver.extinction().isEmpty()
              && !solver.backward();
      simulator = plain ? Simulator.of(model, List.of(quantity.expr()), inputs, context) : engine();
    }
    return simulator;
  }

  private Simulator engine() {
    if (engine == null) {
      engine = Simulator.byEngine(model, List.of(quantity.expr()), inputs, run.solver(), context);
    }
    return engine;
  }

  /**
   * Returns the quantity at some times. An orbit that fails in the lanes is tried by the engine.
   */
  public List<Run> overTime(List<Launch> launches, double[] times, double rtol) {
    double tolerance = run.solver().rtol().orElse(rtol);
    var careful = new Sampling(times, tolerance, MOST_ENGINE_STEPS);
    if (!simulator().runsInLanes() || model.kind() == ModelKind.MAP) {
      return simulator().run(launches, careful);
    }
    var runs =
        new ArrayList<>(simulator().run(launches, new Sampling(times, tolerance, MOST_LANE_STEPS)));
    for (int k = 0; k < runs.size(); k++) {
      // A rate that is 0/0 at the start has a limit, which only the engine knows.
      boolean stuck =
          runs.get(k).outcome() == Outcome.DIVERGED
              && Arrays.stream(launches.get(k).start()).anyMatch(x -> x == 0);
      if (stuck || runs.get(k).outcome() == Outcome.TOO_LONG) {
        runs.set(k, engine().run(List.of(launches.get(k)), careful).getFirst());
      }
    }
    return runs;
  }

  /** Returns a run for each direction, with the quantity's derivatives along it at some times. */
  public List<Run> derivatives(
      Launch launch, List<Launch> directions, double[] times, double rtol) {
    double tolerance = run.solver().rtol().orElse(rtol);
    var careful = new Sampling(times, tolerance, MOST_ENGINE_STEPS);
    List<Run> runs =
        simulator()
            .derivatives(
                launch,
                directions,
                simulator().runsInLanes()
                    ? new Sampling(times, tolerance, 10 * MOST_LANE_STEPS)
                    : careful);
    if (!simulator().runsInLanes()
        || runs.stream()
            .allMatch(
                each -> each.outcome() == Outcome.OK && Vectors.isFinite(each.derivatives()))) {
      return runs;
    }
    exact = false;
    return engine()
        .derivatives(
            launch,
            directions,
            new Sampling(times, Math.max(tolerance, 10 * rtol), MOST_ENGINE_STEPS));
  }

  /** Tells whether all derivatives so far came from the variational equations. */
  public boolean gaveExactDerivatives() {
    return exact && simulator().hasExactDerivatives();
  }

  /**
   * Returns the number of each launch.
   *
   * @param precise whether it is wanted to about nine digits, for differences, and not five
   */
  public List<Value> values(List<Launch> launches, boolean precise) {
    if (quantity.isConstantOnOrbits(model)) {
      Evaluator evaluator = model.evaluator(List.of(quantity.expr()));
      return launches.stream()
          .map(each ->
              Value.of(
                  evaluator.at(Vectors.join(Vectors.join(each.start(), each.parameters()), 0))[0]))
          .toList();
    }
    if (at == At.END) {
      return overTime(launches, new double[] {end()}, precise ? 1e-11 : 1e-6).stream()
          .map(each ->
              each.outcome() == Outcome.OK
                  ? Value.of(each.values()[0])
                  : new Value(each.outcome(), Double.NaN))
          .toList();
    }
    List<Fate> fates = fates(launches, precise);
    return at == At.EQUILIBRIUM
        ? atEquilibria(launches, fates)
        : onAttractors(launches, fates, precise);
  }

  private OrbitPlan plan(boolean precise) {
    return OrbitPlan.of(run, precise ? OrbitPlan.Effort.SINGLE : OrbitPlan.Effort.SWEEP)
        .classifying(0)
        .testingForChaos(precise);
  }

  /** Follows orbits to their attractors. */
  public List<Fate> fates(List<Launch> launches, boolean precise) {
    List<Launch> valid = launches.stream().filter(this::isValid).toList();
    Iterator<Fate> followed =
        OrbitEngines.withoutNoise(model, plan(precise), context).follow(valid).iterator();
    return launches.stream()
        .map(each ->
            isValid(each)
                ? followed.next()
                : Fate.irregular(
                    Regime.DIVERGED,
                    LyapunovSpectrum.NONE,
                    Run.unreached(each.start().length),
                    Attractor.NONE))
        .toList();
  }

  private boolean isValid(Launch launch) {
    try {
      if (model.features().contains(Feature.DELAYS)) {
        var _ = Delays.of(model).lags(model, launch.parameters());
      }
      return Vectors.isFinite(launch.start());
    } catch (InputException _) {
      return false;
    }
  }

  private List<Value> atEquilibria(List<Launch> launches, List<Fate> fates) {
    Evaluator evaluator = model.evaluator(List.of(quantity.expr()));
    var equations = new EquilibriumEquations(model);
    var values = new ArrayList<Value>();
    for (int k = 0; k < fates.size(); k++) {
      Fate fate = fates.get(k);
      double[] parameters = launches.get(k).parameters();
      values.add(
          fate.regime() == Regime.FIXED
              ? Value.of(
                  evaluator
                      .at(
                          Vectors.join(
                              Vectors.join(equilibrium(fate, equations, parameters), parameters),
                              0))[0])
              : new Value(fate.diverged() ? Outcome.DIVERGED : Outcome.NO_EQUILIBRIUM, Double.NaN));
    }
    return values;
  }

  /** Returns the equilibrium at which an orbit rests, to full precision if it is a simple one. */
  public static double[] equilibrium(
      Fate fate, EquilibriumEquations equations, double[] parameters) {
    double[] point = fate.point();
    double[] scales = Arrays.stream(point).map(x -> x == 0 ? 1 : Math.abs(x)).toArray();
    double[] root =
        Newton.solve(equations.at(parameters), point, scales)
            .filter(found -> Vectors.distance(found, point, scales) < 1e-4)
            .orElse(point);
    return IntStream.range(0, point.length).mapToDouble(i -> point[i] == 0 ? 0 : root[i]).toArray();
  }

  private List<Value> onAttractors(List<Launch> launches, List<Fate> fates, boolean precise) {
    Model quiet = RewrittenModel.withoutNoise(model);
    var silent =
        new Quantity(quantity.name(), model.withoutNoise(List.of(quantity.expr())).getFirst());
    int state = model.states().stream().map(Variable::expr).toList().indexOf(silent.expr());
    // The engine has already found a state's extremes.
    boolean known = state >= 0 && at != At.MEAN;
    AttractorQuantities.Detail detail =
        at == At.MEAN ? AttractorQuantities.Detail.MEAN : AttractorQuantities.Detail.EXTREMES;
    List<Fate> measured =
        known
            ? fates
            : new AttractorQuantities(quiet, plan(precise), List.of(silent), detail, context)
                .addTo(launches, fates);
    var values = new ArrayList<Value>();
    for (Fate fate : measured) {
      Attractor attractor = fate.attractor();
      if (fate.diverged() || attractor.isEmpty()) {
        values.add(new Value(Outcome.DIVERGED, Double.NaN));
      } else if (known) {
        values.add(
            Value.of(
                attractor.lost()[state]
                    ? 0
                    : (at == At.MIN ? attractor.min() : attractor.max())[state]));
      } else {
        Statistics statistics = attractor.quantity(0).statistics();
        values.add(
            Value.of(
                at == At.MEAN
                    ? statistics.mean()
                    : at == At.MIN ? statistics.min() : statistics.max()));
      }
    }
    return values;
  }
}
