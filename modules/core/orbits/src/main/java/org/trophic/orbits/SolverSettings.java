package org.trophic.orbits;

import static org.trophic.api.model.ModelKind.FLOW;

import java.util.Optional;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Setting;

/** How an orbit is computed. Only the extinction threshold applies to a map. */
public record SolverSettings(
    @Setting(label = "Solver", help = "The id of the method.", kinds = FLOW)
        Optional<String> solver,
    @Setting(label = "Relative tolerance", range = "[1e-14, 0.1]", kinds = FLOW)
        OptionalDouble rtol,
    @Setting(label = "Absolute tolerance", range = "[0, 1e300]", kinds = FLOW) OptionalDouble atol,
    @Setting(
            label = "Step size",
            help = "The step of a fixed-step method.",
            range = "(0, 1e15]",
            kinds = FLOW)
        OptionalDouble dt,
    @Setting(label = "Backward in time", byDefault = "false", kinds = FLOW) boolean backward,
    @Setting(
            label = "Extinction threshold",
            help = "A population that falls below this is set to zero.",
            range = "(0, 1e300]")
        OptionalDouble extinction) {

  /** The settings that leave every choice to the engine. */
  public static final SolverSettings DEFAULTS =
      new SolverSettings(
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          false,
          OptionalDouble.empty());

  /** Returns these settings with another extinction threshold. */
  public SolverSettings withExtinction(OptionalDouble threshold) {
    return new SolverSettings(solver, rtol, atol, dt, backward, threshold);
  }
}
