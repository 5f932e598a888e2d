package org.trophic.orbits;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trophic.api.analysis.Setting;
import org.trophic.api.model.ModelKind;

/** The settings of every analysis that follows orbits: how long, by which solver, on what noise. */
public record RunSettings(
    @Setting(
            name = "transient",
            label = "Transient",
            help = "The number of steps, or the time, discarded at the start.",
            range = "[0, 1e15]")
        OptionalDouble dropped,
    @Setting(
            label = "Steps",
            help = "The number of steps used after the transient.",
            range = "[1, 1e15]",
            kinds = ModelKind.MAP)
        OptionalLong steps,
    @Setting(
            label = "Time",
            help = "The time used after the transient.",
            range = "(0, 1e15]",
            kinds = ModelKind.FLOW)
        OptionalDouble time,
    @Setting(
            label = "Seed",
            help = "The same seed gives the same noise.",
            byDefault = "1",
            range = "[0, 1e15]")
        long seed,
    @Setting(label = "Solver") SolverSettings solver) {

  /** The settings that leave every choice to the engine. */
  public static final RunSettings DEFAULTS =
      new RunSettings(
          OptionalDouble.empty(),
          OptionalLong.empty(),
          OptionalDouble.empty(),
          1,
          SolverSettings.DEFAULTS);
}
