package org.trophic.engines.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.jobs.Runner;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

/** Models and short cuts that the tests of flows share. */
final class Flows {
  static final Model LORENZ =
      model(
          "x' = 10*(y - x); y' = x*(r - z) - y; z' = x*y - 8/3*z; param r = 28;"
              + "state x = 1 in [-30, 30], y = 1 in [-30, 30], z = 1 in [0, 60]");

  static final Model FOOD_CHAIN =
      model(
          "x' = x*(1 - x) - F; y' = F - G - 0.4*y; z' = G - 0.01*z; F = 5*x*y/(1 + b*x);"
              + "G = 0.1*y*z/(1 + 2*y); param b = 3; state x = 0.8, y = 0.2, z = 8");

  /** Its prey falls to 3e-16 on the cycle, and far lower for larger K. */
  static final Model ENRICHED =
      model(
          "N' = 0.8*N*(1 - N/K) - 2.5*N*P/(N + 1); P' = 1.25*N*P/(N + 1) - 0.4*P; param K = 15;"
              + "state N = 5 in [0, 16], P = 1 in [0, 10]");

  /** A circle of radius sqrt(m) and period 2 pi, whose other exponent is -2m. */
  static final Model HOPF =
      model(
          "x' = m*x - y - x*(x^2 + y^2); y' = x + m*y - y*(x^2 + y^2); param m = 1;"
              + "state x = 0.3 in [-2, 2], y = 0 in [-2, 2]");

  private Flows() {}

  /** Reads a model whose lines are separated by semicolons. */
  static Model model(String text) {
    return Model.parse(text.replaceAll("; *", "\n"));
  }

  static Context context(Model model) {
    return Runner.builder().threads(1).build().context(model);
  }

  static OptionalDouble given(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  static SolverSettings solver(String id, double rtol, double dt) {
    return new SolverSettings(
        Optional.ofNullable(id),
        given(rtol),
        given(Double.NaN),
        given(dt),
        false,
        given(Double.NaN));
  }

  static SolverSettings settings(boolean backward, double extinction) {
    var none = OptionalDouble.empty();
    return new SolverSettings(Optional.empty(), none, none, none, backward, given(extinction));
  }

  static OrbitPlan plan(
      double dropped, double time, SolverSettings solver, OrbitPlan.Effort effort) {
    return OrbitPlan.of(
        new RunSettings(given(dropped), OptionalLong.empty(), given(time), 1, solver), effort);
  }

  static OrbitPlan plan(OrbitPlan.Effort effort) {
    return OrbitPlan.of(RunSettings.DEFAULTS, effort);
  }

  static Trace trace(Model model, OrbitPlan plan) {
    return OrbitEngines.of(model, plan, context(model)).trace(Launch.of(model));
  }

  static Trace trace(Model model, double time, SolverSettings solver) {
    return trace(model, plan(Double.NaN, time, solver, OrbitPlan.Effort.SINGLE));
  }

  static Trace trace(Model model, double time) {
    return trace(model, time, SolverSettings.DEFAULTS);
  }

  static double last(double[] values) {
    return values[values.length - 1];
  }

  /** Returns the states at exactly a time. */
  static double[] at(Model model, double time) {
    Trace trace = trace(model, time);
    if (trace.stop().isPresent() || last(trace.times()) != time) {
      throw new AssertionError("Ended at " + last(trace.times()) + ": " + trace.stop());
    }
    return Arrays.stream(trace.states()).mapToDouble(Flows::last).toArray();
  }

  static Fate fate(Model model, OrbitPlan plan) {
    return OrbitEngines.of(model, plan, context(model))
        .follow(List.of(Launch.of(model)))
        .getFirst();
  }

  /** Returns the fates at some values of the first parameter. */
  static List<Fate> sweep(Model model, OrbitPlan plan, double... values) {
    var launches = new ArrayList<Launch>();
    for (double value : values) {
      launches.add(Launch.of(model).with(0, value));
    }
    return OrbitEngines.of(model, plan, context(model)).follow(launches);
  }
}
