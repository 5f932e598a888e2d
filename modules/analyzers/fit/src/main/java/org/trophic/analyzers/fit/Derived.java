package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;
import org.trophic.observations.Treatment;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.Quantity;
import org.trophic.quantities.QuantitySettings;
import org.trophic.simulation.Response;

/**
 * A quantity that is estimated through the unknowns, such as the sustainable yield.
 *
 * @param treatment the one in which it holds, or -1 for all
 * @param logarithmic whether its logarithm stands in its place
 */
record Derived(
    Quantity quantity, int treatment, Response response, Unknowns unknowns, boolean logarithmic) {
  private static final double STEP = 2e-5;

  /**
   * Returns the quantities that were asked for, and the outputs that use unknown parameters alone.
   */
  static List<Derived> all(FitProblem problem, Fit.Settings settings, Context context) {
    Model model = problem.model;
    Set<String> free =
        problem.unknowns.all().stream().map(Unknown::name).collect(Collectors.toSet());
    Set<String> own =
        problem.unknowns.all().stream()
            .filter(each -> each.treatment() >= 0)
            .map(Unknown::name)
            .collect(Collectors.toSet());
    Quantities quantities =
        Quantities.of(
            model, new QuantitySettings(settings.quantity(), Optional.empty(), List.of()));
    var derived = new ArrayList<Derived>();
    for (Quantity quantity :
        Stream.concat(
                quantities.asked().stream(),
                quantities.outputs().stream()
                    .filter(each ->
                        each.isConstantOnOrbits(model)
                            && !Collections.disjoint(each.variables(), free))
                    .limit(12))
            .toList()) {
      boolean constant = quantity.isConstantOnOrbits(model);
      if (settings.oneStep() && settings.at() == Response.At.END && !constant) {
        throw new InputException(
            "--quantity %s: A fit one step ahead has no orbit of its own. Use parameters alone, or --at equilibrium or mean."
                .formatted(quantity.name()));
      }
      boolean shared =
          problem.treatments() == 1
              || (constant && Collections.disjoint(quantity.variables(), own));
      for (int t = 0; t < (shared ? 1 : problem.treatments()); t++) {
        Treatment treatment = problem.data.treatments().get(t);
        OptionalDouble end =
            settings.at() == Response.At.END
                ? OptionalDouble.of(treatment.end())
                : OptionalDouble.empty();
        var run =
            new RunSettings(
                OptionalDouble.empty(), OptionalLong.empty(), end, 1, SolverSettings.DEFAULTS);
        derived.add(
            new Derived(
                quantity,
                shared ? -1 : t,
                new Response(model, quantity, settings.at(), treatment.inputs(), run, context),
                problem.unknowns,
                false));
      }
    }
    return derived;
  }

  /** Returns its value at each point, which is NaN where it has none. */
  double[] at(List<double[]> points) {
    return outcomes(points).stream()
        .mapToDouble(each -> logarithmic ? StrictMath.log(each.number()) : each.number())
        .toArray();
  }

  Derived inLogarithms() {
    return new Derived(quantity, treatment, response, unknowns, true);
  }

  List<Response.Value> outcomes(List<double[]> points) {
    return response.values(
        points.stream().map(point -> unknowns.launch(point, Math.max(0, treatment))).toList(),
        true);
  }

  double[] gradient(double[] point) {
    var ends = new ArrayList<double[]>();
    for (int k = 0; k < 2 * point.length; k++) {
      ends.add(
          unknowns.clamped(
              Vectors.plus(point, k % 2 == 0 ? STEP : -STEP, Vectors.axis(point.length, k / 2))));
    }
    double[] values = at(ends);
    return IntStream.range(0, point.length)
        .mapToDouble(k ->
            (values[2 * k] - values[2 * k + 1]) / (ends.get(2 * k)[k] - ends.get(2 * k + 1)[k]))
        .toArray();
  }
}
