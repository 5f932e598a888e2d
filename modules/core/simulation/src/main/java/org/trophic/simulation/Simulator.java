package org.trophic.simulation;

import java.util.List;
import java.util.OptionalInt;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.observations.Dataset;
import org.trophic.observations.InputSeries;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.SolverSettings;

/**
 * Gives expressions of a model at fixed times, for many launches at once, with its noise set to
 * zero. It belongs to one thread, and no run's digits depend on the others of its batch.
 */
public interface Simulator {
  /**
   * Returns the quickest simulator that suits a model: in lanes for a map, and for a flow or delay
   * equation that has no jumps, and otherwise {@link #byEngine}.
   */
  static Simulator of(Model model, List<Expr> expressions, InputSeries inputs, Context context) {
    return SampleProgram.suits(model)
        ? new LaneSimulator(model, expressions, inputs, context)
        : byEngine(model, expressions, inputs, SolverSettings.DEFAULTS, context);
  }

  /**
   * Returns a simulator that takes its orbits from the installed engine, which also does stiff
   * ones.
   */
  static Simulator byEngine(
      Model model,
      List<Expr> expressions,
      InputSeries inputs,
      SolverSettings solver,
      Context context) {
    return new EngineSimulator(model, expressions, inputs, solver, context);
  }

  /** Returns the features of the models that can be simulated. */
  static Feature[] features() {
    return Dataset.withInputs(OrbitEngines.featuresBut(Feature.SPACE, Feature.RATES));
  }

  List<Run> run(List<Launch> launches, Sampling sampling);

  /**
   * Returns a run for each direction, with the derivatives along it. A direction gives the rate of
   * change of each parameter and start value, and a step of 1 along it is a large change.
   */
  default List<Run> derivatives(Launch launch, List<Launch> directions, Sampling sampling) {
    return Differences.of(this, launch, directions, sampling);
  }

  /**
   * Tells whether {@link #derivatives} come from the variational equations, and not from
   * differences.
   */
  default boolean hasExactDerivatives() {
    return false;
  }

  /** Tells whether further launches in a batch cost little. */
  default boolean runsInLanes() {
    return false;
  }

  /**
   * Returns the state that an observation of an expression can nudge. The expression must be linear
   * in that state, and use no other.
   */
  default OptionalInt nudgedState(int expression) {
    return OptionalInt.empty();
  }
}
