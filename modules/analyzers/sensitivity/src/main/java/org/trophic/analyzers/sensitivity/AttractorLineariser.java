package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.trophic.analyzers.sensitivity.LinearisedAttractor.Shape;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.TotalsLevel;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.paths.IntegratedOrbit;
import org.trophic.orbits.paths.PathSource;

/** Finds the attractor that a model reaches with its noise off, and linearises along it. */
final class AttractorLineariser {
  private static final int CYCLE_POINTS = 400;

  /** The coefficients are frozen over this many pieces of each of the solver's steps. */
  private static final int PIECES = 4;

  private static final int FORCED_TRANSIENT = 100_000;

  private final Model model;
  private final Context context;
  private final PathSource source;
  private final DeterministicModel deterministic;
  private final Evaluator strengths;
  private final double[] scales;
  private final int size;

  /** The number of noises, or of random events. */
  private final int sources;

  private final TotalsLevel level;

  AttractorLineariser(Model model, Context context) {
    this.model = model;
    this.context = context;
    source = new PathSource(model, context);
    deterministic = new DeterministicModel(model);
    strengths = model.evaluator(source.noiseAmplitudes().stream().flatMap(List::stream).toList());
    scales = Scales.of(model);
    size = scales.length;
    sources = source.noiseAmplitudes().size();
    level = deterministic.totals().level();
  }

  LinearisedAttractor fromStart() throws NoPrediction {
    boolean isMap = model.kind() == ModelKind.MAP;
    OrbitPlan plan =
        OrbitPlan.of(
                RunSettings.DEFAULTS,
                context.isDraft() ? OrbitPlan.Effort.GRID : OrbitPlan.Effort.SINGLE)
            .classifying(1);
    OrbitEngine engine = OrbitEngines.withoutNoise(model, plan, context);
    Fate fate = engine.follow(List.of(Launch.of(model))).getFirst();
    if (fate.regime() != Regime.FIXED && fate.regime() != Regime.PERIODIC) {
      throw new NoPrediction(
          "Without noise, the orbit from the start values %s, so there is no stable equilibrium or cycle to linearise around."
              .formatted(fate.diverged() ? "diverges" : "is " + fate.regime().word()));
    }
    return (isMap ? ofMap(fate) : ofFlow(fate)).projected(level.projection());
  }

  /** Returns the sentence that names the conserved totals, if there are any. */
  List<String> findings() {
    return deterministic.totals().findings();
  }

  /**
   * A point on a switching surface has no unique Jacobian, and a sliding one solves neither side's
   * equation.
   */
  private void requireSmooth(double[] state) throws NoPrediction {
    if (!model.dependsOnTime() && deterministic.hasKinkAt(state)) {
      throw new NoPrediction(
          "The attractor lies on a threshold or a kink of the equations, where they have no derivative.");
    }
  }

  /** Returns the covariance that the noise adds in a step, or in a unit of time. */
  private double[][] noise(double[] state, double time) {
    double[][] columns = Matrices.of(strengths.at(model.inputs(state, time)), 0, sources, size);
    return Matrices.times(Matrices.transposed(columns), columns);
  }

  private LinearisedAttractor ofMap(Fate fate) throws NoPrediction {
    boolean forced = model.dependsOnTime() && (deterministic.forcingPeriod().orElse(2) > 1);
    int period = (int) fate.period();
    double[] guess = forced ? atPhaseZero(period) : fate.end();
    double[] state =
        Newton.solve(level.on(start -> mismatch(start, period)), guess, scales).orElse(guess);
    var points = new ArrayList<double[]>();
    var transfers = new ArrayList<DeviationMap>();
    for (int step = 0; step < period; step++) {
      points.add(state);
      transfers.add(new DeviationMap(deterministic.jacobian(state, step), noise(state, step)));
      double[] now = strengths.at(model.inputs(state, step));
      double[] later = strengths.at(model.inputs(state, step + period));
      if (Vectors.largest(Vectors.minus(now, later)) > 1e-9 * Vectors.largest(now)) {
        throw new NoPrediction(
            "The strength of the noise does not have the period of the attractor.");
      }
      state = deterministic.at(state, step);
    }
    requireClosed(points.getFirst(), state);
    int least =
        IntStream.range(0, period)
            .boxed()
            .min(Comparator.comparingDouble(k -> points.get(k)[0]))
            .orElseThrow();
    Collections.rotate(points, forced ? 0 : -least);
    Collections.rotate(transfers, forced ? 0 : -least);
    return new LinearisedAttractor(
        period == 1 ? Shape.EQUILIBRIUM : Shape.MAP_CYCLE, points, transfers, 1, forced, List.of());
  }

  private double[] atPhaseZero(int period) {
    var run =
        new RunSettings(
            OptionalDouble.of(FORCED_TRANSIENT - FORCED_TRANSIENT % period),
            OptionalLong.of(1),
            OptionalDouble.empty(),
            1,
            SolverSettings.DEFAULTS);
    double[][] states =
        OrbitEngines.withoutNoise(model, OrbitPlan.of(run, OrbitPlan.Effort.SINGLE), context)
            .trace(Launch.of(model))
            .states();
    return IntStream.range(0, size)
        .mapToDouble(i -> states[i].length > 0 ? states[i][0] : Double.NaN)
        .toArray();
  }

  private Equations.Linear mismatch(double[] start, int period) {
    double[] state = start;
    double[][] jacobian = Matrices.identity(size);
    for (int step = 0; step < period; step++) {
      jacobian = Matrices.times(deterministic.jacobian(state, step), jacobian);
      state = deterministic.at(state, step);
    }
    return new Equations.Linear(Vectors.minus(state, start), Matrices.shifted(jacobian, 1));
  }

  private void requireClosed(double[] first, double[] last) throws NoPrediction {
    double[] sizes =
        IntStream.range(0, size).mapToDouble(i -> scales[i] + Math.abs(first[i])).toArray();
    if (!(Vectors.distance(first, last, sizes) < 1e-4)) {
      throw new NoPrediction("The cycle that the orbit seems to reach does not close.");
    }
  }

  private LinearisedAttractor ofFlow(Fate fate) throws NoPrediction {
    OptionalDouble forcing = source.forcingPeriod();
    boolean forced = forcing.isPresent();
    if (fate.regime() == Regime.FIXED && !forced) {
      Equations rates =
          x -> new Equations.Linear(deterministic.at(x, 0), deterministic.jacobian(x, 0));
      double[] equilibrium = Newton.solve(level.on(rates), fate.end(), scales).orElse(fate.end());
      requireSmooth(fate.end());
      double[][] jacobian = deterministic.jacobian(equilibrium, 0);
      double time = 1 / Math.max(DeviationMap.rate(jacobian, scales), 1e-100);
      DeviationMap transfer = DeviationMap.ofFlow(jacobian, noise(equilibrium, 0), time, scales);
      return new LinearisedAttractor(
          Shape.EQUILIBRIUM, List.of(equilibrium), List.of(transfer), time, false, List.of());
    }
    double forcingPeriod = forcing.orElse(Double.NaN);
    double period = fate.regime() == Regime.FIXED ? forcingPeriod : fate.period();
    if (forced
        && !(Math.abs(period / forcingPeriod - Math.max(1, Math.rint(period / forcingPeriod)))
            < 1e-6)) {
      throw new NoPrediction(
          "The model depends on time in a way that does not have the period of the"
              + " attractor.");
    }
    if (!model.events().isEmpty() || source.hasJumpingRates()) {
      throw new NoPrediction(
          "The model has events, or rates that jump with the state, and its cycles are not linearised.");
    }
    return alongCycle(fate.end(), period, forced);
  }

  private LinearisedAttractor alongCycle(double[] start, double period, boolean forced)
      throws NoPrediction {
    IntegratedOrbit orbit =
        new PathSource(Rates.meanField(model), context)
            .integrator(SolverSettings.DEFAULTS)
            .start(Launch.of(model).from(start));
    var points = new ArrayList<double[]>();
    var velocities = new ArrayList<double[]>();
    var transfers = new ArrayList<DeviationMap>();
    for (int k = 0; k < CYCLE_POINTS; k++) {
      points.add(orbit.state());
      velocities.add(orbit.velocity());
      transfers.add(DeviationMap.of(Matrices.identity(size)));
      orbit.advance(
          period * (k + 1) / CYCLE_POINTS,
          arc -> {
            double piece = (arc.to() - arc.from()) / PIECES;
            for (int p = 0; p < PIECES; p++) {
              double time = arc.from() + (p + 0.5) * piece;
              double[] state = arc.at(time);
              DeviationMap frozen =
                  DeviationMap.ofFlow(
                      deterministic.jacobian(state, time), noise(state, time), piece, scales);
              transfers.add(transfers.removeLast().then(frozen));
            }
            return true;
          });
    }
    requireClosed(start, orbit.state());
    for (int k = 0; k < CYCLE_POINTS && !forced; k++) {
      transfers.set(
          k,
          transfers.get(k).then(DeviationMap.of(across(velocities.get((k + 1) % CYCLE_POINTS)))));
    }
    return new LinearisedAttractor(
        Shape.FLOW_CYCLE,
        points,
        transfers,
        period / CYCLE_POINTS,
        forced,
        forced ? List.of() : velocities);
  }

  /** Returns the projection on the plane at right angles to a velocity. */
  static double[][] across(double[] velocity) {
    double[] along = Vectors.normalized(velocity);
    double[][] projection = Matrices.identity(along.length);
    for (int i = 0; i < along.length; i++) {
      projection[i] = Vectors.plus(projection[i], -along[i], along);
    }
    return projection;
  }
}
