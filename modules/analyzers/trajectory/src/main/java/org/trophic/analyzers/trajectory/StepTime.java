package org.trophic.analyzers.trajectory;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.numerics.Words;
import org.trophic.orbits.RunSettings;

/** How long one step of a map lasts, which puts the map on the same time axis as a flow. */
record StepTime(double length) {
  /** Reads a parameter's name, or a number. */
  static StepTime of(Model model, String text) {
    double length =
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : valueOf(model, text);
    if (!(length > 0) || Double.isInfinite(length)) {
      throw new InputException(
          "--step-time "
              + text
              + ": the length of a step must be positive, but is "
              + Words.number(length)
              + ". Give --step-time 1 to count steps.");
    }
    return new StepTime(length);
  }

  private static double valueOf(Model model, String parameter) {
    try {
      return model.value(parameter);
    } catch (InputException unknown) {
      throw new InputException("--step-time " + parameter + ": " + unknown.getMessage());
    }
  }

  /** Returns a run whose transient and length, if they were given as times, are whole steps. */
  RunSettings counted(RunSettings run, OptionalDouble time) {
    if (time.isEmpty() || run.steps().isPresent()) {
      return run;
    }
    return new RunSettings(
        run.dropped().stream().map(this::steps).findFirst(),
        OptionalLong.of(Math.max(1, (long) steps(time.getAsDouble()))),
        OptionalDouble.empty(),
        run.seed(),
        run.solver());
  }

  private double steps(double time) {
    return Math.rint(time / length);
  }

  double[] times(double[] steps) {
    return Arrays.stream(steps).map(step -> step * length).toArray();
  }
}
