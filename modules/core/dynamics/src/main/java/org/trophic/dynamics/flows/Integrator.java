package org.trophic.dynamics.flows;

import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.SolverSettings;
import org.trophic.numerics.Scales;

/**
 * Starts single orbits of a flow, with its noise set to zero. It belongs to one thread.
 *
 * {@snippet :
 * Orbit orbit = Integrator.of(model, settings, context).withTangents(Launch.of(model));
 * if (orbit.advanceUntil(state -> state[0] - 0.5, 1000)) {
 *   double[][] derivative = orbit.monodromy();
 * }
 * }
 */
public final class Integrator {
  /** The relative tolerance that keeps a trajectory good to six digits over many oscillations. */
  static final double FINE = 1e-10;

  final Flow flow;
  final Method method;
  final Context context;
  final double[] scales;
  private final double threshold;

  Integrator(
      Model model, List<Expr> averages, SolverSettings settings, double rtol, Context context) {
    this(
        new Flow(model, averages, settings),
        Method.of(settings, rtol, context.catalogue()),
        context,
        Scales.of(model),
        settings.extinction().orElse(0));
  }

  private Integrator(Flow flow, Method method, Context context, double[] scales, double threshold) {
    this.flow = flow;
    this.method = method;
    this.context = context;
    this.scales = scales;
    this.threshold = threshold;
  }

  /**
   * Returns the integrator of a model.
   *
   * @throws org.trophic.api.InputException if the settings do not fit the model
   */
  public static Integrator of(Model model, SolverSettings settings, Context context) {
    return new Integrator(model, List.of(), settings, FINE, context);
  }

  /** Returns an integrator that is quicker, and whose relative tolerance is at least this. */
  public Integrator loosenedTo(double rtol) {
    return new Integrator(flow, method.loosenedTo(rtol), context, scales, threshold);
  }

  /** Returns an integrator that takes the states to be of these sizes. */
  public Integrator scaledTo(double[] sizes) {
    return new Integrator(flow, method, context, sizes.clone(), threshold);
  }

  /** Tells whether, at these values of the parameters, time plays no part in the equations. */
  public boolean isAutonomous(double[] parameters) {
    return flow.forcing.at(parameters).autonomous();
  }

  /** Returns the time after which the forcing and the timed events repeat, or NaN. */
  public double forcingPeriod(double[] parameters) {
    return flow.forcing.at(parameters).period();
  }

  /** Tells, for each state, whether the equations keep it from ever turning negative from here. */
  public boolean[] nonNegative(double[] state, double[] parameters) {
    return flow.positivity.from(state, parameters);
  }

  /** Starts an orbit at time 0. */
  public Orbit start(Launch launch) {
    return start(field(launch.parameters()), 0, launch.start(), Tangents.NONE);
  }

  /** Starts an orbit at time 0 that also offers its {@link Orbit#monodromy}. */
  public Orbit withTangents(Launch launch) {
    return start(
        field(launch.parameters()), 0, launch.start(), new Tangents(flow.stateCount(), true));
  }

  Field field(double[] parameters) {
    return new Field(flow, parameters, scales);
  }

  /** Starts an orbit from its states, which integrals may follow. */
  Orbit start(Field field, double time, double[] variables, Tangents tangents) {
    var position = new Position(flow, method, tangents, field.parameters, scales);
    position.time = time;
    System.arraycopy(variables, 0, position.coded, 0, Math.min(variables.length, flow.size));
    double[] state = variables.clone();
    for (int i = 0; i < flow.stateCount(); i++) {
      state[i] =
          flow.positivity.isFactor(i) && state[i] > 0 && state[i] <= threshold ? 0 : state[i];
    }
    position.setStates(state);
    return new Orbit(field, position, method, context);
  }
}
