package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.trophic.analyzers.sensitivity.Tour.Shape;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.OrbitEngine;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Regime;
import org.trophic.dynamics.RunSettings;
import org.trophic.dynamics.SolverSettings;
import org.trophic.dynamics.flows.FlowEngine;
import org.trophic.dynamics.flows.Integrator;
import org.trophic.dynamics.flows.Orbit;
import org.trophic.dynamics.flows.Seasons;
import org.trophic.dynamics.noise.Walk;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.equilibria.Skeleton;
import org.trophic.numerics.totals.Level;

/** Finds the attractor that a model reaches with its noise off, and linearises along it. */
final class Tours {
  private static final int CYCLE_POINTS = 400;

  /** The coefficients are frozen over this many pieces of each of the solver's steps. */
  private static final int PIECES = 4;

  private static final int FORCED_TRANSIENT = 100_000;

  private final Model model;
  private final Context context;
  private final Skeleton skeleton;
  private final Evaluator strengths;
  private final double[] scales;
  private final int size;
  private final Level level;

  Tours(Model model, Context context) {
    this.model = model;
    this.context = context;
    skeleton = new Skeleton(model);
    strengths = model.evaluator(Walk.noiseColumns(model).stream().flatMap(List::stream).toList());
    scales = Scales.of(model);
    size = scales.length;
    level = skeleton.totals().level();
  }

  Tour fromStart() throws NoPrediction {
    boolean isMap = model.kind() == ModelKind.MAP;
    Plan plan =
        Plan.of(RunSettings.DEFAULTS, context.isDraft() ? Plan.Effort.GRID : Plan.Effort.SINGLE)
            .classifying(1);
    OrbitEngine engine =
        isMap
            ? OrbitEngine.of(Walk.skeleton(model), plan, context)
            : new FlowEngine(model, plan, context);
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
    return skeleton.totals().findings();
  }

  /** A point on a switch has no one Jacobian, and one that slides solves no equation. */
  private void requireSmooth(double[] state) throws NoPrediction {
    if (!model.dependsOnTime() && skeleton.hasKinkAt(state)) {
      throw new NoPrediction(
          "The attractor lies on a threshold or a kink of the equations, where they have no derivative.");
    }
  }

  /** Returns the covariance that the noise adds in a step, or in a unit of time. */
  private double[][] noise(double[] state, double time) {
    double[][] columns =
        Matrices.of(strengths.at(model.inputs(state, time)), 0, model.noises().size(), size);
    return Matrices.times(Matrices.transposed(columns), columns);
  }

  private Tour ofMap(Fate fate) throws NoPrediction {
    boolean forced = model.dependsOnTime() && (skeleton.forcingPeriod().orElse(2) > 1);
    int period = (int) fate.period();
    double[] guess = forced ? atPhaseZero(period) : fate.end();
    double[] state =
        Newton.solve(level.on(start -> mismatch(start, period)), guess, scales).orElse(guess);
    var points = new ArrayList<double[]>();
    var legs = new ArrayList<Leg>();
    for (int step = 0; step < period; step++) {
      points.add(state);
      legs.add(new Leg(skeleton.jacobian(state, step), noise(state, step)));
      double[] now = strengths.at(model.inputs(state, step));
      double[] later = strengths.at(model.inputs(state, step + period));
      if (Vectors.largest(Vectors.minus(now, later)) > 1e-9 * Vectors.largest(now)) {
        throw new NoPrediction("The strength of the noise does not repeat with the attractor.");
      }
      state = skeleton.at(state, step);
    }
    requireClosed(points.getFirst(), state);
    int least =
        IntStream.range(0, period)
            .boxed()
            .min(Comparator.comparingDouble(k -> points.get(k)[0]))
            .orElseThrow();
    Collections.rotate(points, forced ? 0 : -least);
    Collections.rotate(legs, forced ? 0 : -least);
    return new Tour(
        period == 1 ? Shape.EQUILIBRIUM : Shape.MAP_CYCLE, points, legs, 1, forced, List.of());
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
        OrbitEngine.of(Walk.skeleton(model), Plan.of(run, Plan.Effort.SINGLE), context)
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
      jacobian = Matrices.times(skeleton.jacobian(state, step), jacobian);
      state = skeleton.at(state, step);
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

  private Tour ofFlow(Fate fate) throws NoPrediction {
    var seasons = new Seasons(model);
    boolean forced = !seasons.isAutonomous(model.values());
    if (fate.regime() == Regime.FIXED && !forced) {
      Equations rates = x -> new Equations.Linear(skeleton.at(x, 0), skeleton.jacobian(x, 0));
      double[] rest = Newton.solve(level.on(rates), fate.end(), scales).orElse(fate.end());
      requireSmooth(fate.end());
      double[][] jacobian = skeleton.jacobian(rest, 0);
      double time = 1 / Math.max(Leg.rate(jacobian, scales), 1e-100);
      Leg leg = Leg.ofFlow(jacobian, noise(rest, 0), time, scales);
      return new Tour(Shape.EQUILIBRIUM, List.of(rest), List.of(leg), time, false, List.of());
    }
    double season = seasons.period(model.values());
    double period = fate.regime() == Regime.FIXED ? season : fate.period();
    if (forced && !(Math.abs(period / season - Math.max(1, Math.rint(period / season))) < 1e-6)) {
      throw new NoPrediction(
          "The model depends on time in a way that does not repeat with the attractor.");
    }
    if (!model.events().isEmpty() || Walk.hasJumpingRates(model)) {
      throw new NoPrediction(
          "The model has events, or rates that jump with the state, and its cycles are not linearised.");
    }
    return alongCycle(fate.end(), period, forced);
  }

  private Tour alongCycle(double[] start, double period, boolean forced) throws NoPrediction {
    Orbit orbit =
        Integrator.of(model, SolverSettings.DEFAULTS, context).start(Launch.of(model).from(start));
    var points = new ArrayList<double[]>();
    var velocities = new ArrayList<double[]>();
    var legs = new ArrayList<Leg>();
    for (int k = 0; k < CYCLE_POINTS; k++) {
      points.add(orbit.state());
      velocities.add(orbit.velocity());
      legs.add(Leg.of(Matrices.identity(size)));
      orbit.advance(
          period * (k + 1) / CYCLE_POINTS,
          arc -> {
            double piece = (arc.to() - arc.from()) / PIECES;
            for (int p = 0; p < PIECES; p++) {
              double time = arc.from() + (p + 0.5) * piece;
              double[] state = arc.at(time);
              Leg frozen =
                  Leg.ofFlow(skeleton.jacobian(state, time), noise(state, time), piece, scales);
              legs.add(legs.removeLast().then(frozen));
            }
            return true;
          });
    }
    requireClosed(start, orbit.state());
    for (int k = 0; k < CYCLE_POINTS && !forced; k++) {
      legs.set(k, legs.get(k).then(Leg.of(across(velocities.get((k + 1) % CYCLE_POINTS)))));
    }
    return new Tour(
        Shape.FLOW_CYCLE,
        points,
        legs,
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
