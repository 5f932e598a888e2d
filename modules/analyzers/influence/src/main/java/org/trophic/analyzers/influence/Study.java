package org.trophic.analyzers.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.observations.Dataset;
import org.trophic.observations.InputSeries;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.Trace;
import org.trophic.quantities.Quantity;
import org.trophic.simulation.Launches;
import org.trophic.simulation.Outcome;
import org.trophic.simulation.Response;
import org.trophic.simulation.Response.At;
import org.trophic.simulation.Run;

/** What is measured, and on which parameters. It belongs to one thread. */
final class Study {
  static final int NUMBERS = 2;

  /** The share of its value within which a parameter is drawn, if no ranges are given. */
  private static final double USUAL_SPREAD = 0.2;

  private static final double SAMPLE_RTOL = 1e-6;

  final Model model;
  final Influence.Settings settings;
  final Context context;
  final Influence.Method method;
  final Quantity quantity;
  final At at;
  final Response response;
  final Launches launches;

  /** The parameters, with their ranges unless the method is local. */
  final List<String> names;

  final List<Range> ranges = new ArrayList<>();

  private final Optional<Dataset> data;

  private Study(Model model, Influence.Settings settings, At at, double length, Context context) {
    this.model = model;
    this.settings = settings;
    this.context = context;
    this.at = at;
    data = Dataset.of(model, settings.data(), Optional.empty());
    method =
        settings
            .method()
            .orElse(settings.vary().isEmpty() ? Influence.Method.LOCAL : Influence.Method.SOBOL);
    quantity = quantity(model, settings);
    RunSettings run = settings.run();
    response =
        new Response(
            model,
            quantity,
            at,
            data.map(each -> each.treatments().getFirst().inputs()).orElse(InputSeries.NONE),
            at == At.END
                ? new RunSettings(
                    run.dropped(),
                    OptionalLong.empty(),
                    OptionalDouble.of(length),
                    run.seed(),
                    run.solver())
                : run,
            context);
    launches = new Launches(model);
    names =
        settings.vary().isEmpty()
            ? model.parameters().stream()
                .map(Variable::name)
                .filter(name -> method == Influence.Method.LOCAL || model.value(name) != 0)
                .toList()
            : settings.vary().stream().map(Sweep::parameter).toList();
    if (names.isEmpty()) {
      throw new InputException(
          model.parameters().isEmpty()
              ? model.name() + " has no parameters."
              : "Every parameter is zero. Give ranges, as in --vary p=0:1.");
    }
    for (int k = 0; k < names.size() && method != Influence.Method.LOCAL; k++) {
      double value = model.value(names.get(k));
      double most =
          Orders.of(model).values().contains(Expr.variable(names.get(k))) ? 1 : Double.MAX_VALUE;
      ranges.add(
          settings.vary().isEmpty()
              ? new Range(
                  value - USUAL_SPREAD * Math.abs(value),
                  Math.min(most, value + USUAL_SPREAD * Math.abs(value)))
              : range(settings.vary().get(k)));
    }
  }

  private static Range range(Sweep sweep) {
    if (sweep.count().isPresent()) {
      throw new InputException(
          "--vary %s: A parameter is drawn from a range, so write it like %s=low:high. The size of the sample is --samples."
              .formatted(sweep, sweep.parameter()));
    }
    return new Range(sweep.from(), sweep.to());
  }

  private static Quantity quantity(Model model, Influence.Settings settings) {
    String first =
        model.outputs().isEmpty()
            ? model.states().getFirst().name()
            : model.outputs().getFirst().name();
    return Quantity.parse(model, "of", settings.of().orElse(first));
  }

  /**
   * Makes the choices that the options leave open, by following the orbit at the present values.
   */
  static Study chosen(Model model, Influence.Settings settings, Context context) {
    Optional<Dataset> data = Dataset.of(model, settings.data(), Optional.empty());
    OrbitPlan plan = OrbitPlan.of(settings.run(), OrbitPlan.Effort.SINGLE);
    At at =
        settings
            .at()
            .orElseGet(() -> {
              if (data.isPresent() || (plan.used().isPresent() && plan.dropped().isEmpty())) {
                return At.END;
              }
              var trial = new Study(model, settings, At.EQUILIBRIUM, 0, context);
              return trial.response.values(List.of(Launch.of(model)), false).getFirst().outcome()
                      == Outcome.NO_EQUILIBRIUM
                  ? At.MEAN
                  : At.EQUILIBRIUM;
            });
    double length =
        at != At.END
            ? 0
            : plan.used()
                .orElseGet(() ->
                    data.isPresent()
                        ? Math.max(1, Math.floor(data.get().end()))
                        : usualLength(model, context));
    return new Study(model, settings, at, length, context);
  }

  /** Returns the length that a trajectory has by default. */
  static double usualLength(Model model, Context context) {
    Trace trace =
        OrbitEngines.withoutNoise(
                model, OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.SINGLE), context)
            .trace(Launch.of(model));
    return Arrays.stream(trace.times()).filter(time -> time > 0).max().orElse(1);
  }

  private double length() {
    return response.end() - settings.run().dropped().orElse(0);
  }

  double[] packed() {
    return new double[] {at.ordinal(), length()};
  }

  static Study unpacked(Model model, Influence.Settings settings, double[] input, Context context) {
    return new Study(model, settings, At.values()[(int) input[0]], input[1], context);
  }

  /** Tells whether the quantity is followed through time. */
  boolean isTimed() {
    return at == At.END && !quantity.isConstantOnOrbits(model);
  }

  /** Returns even times up to the end, or just one if the quantity is not followed through time. */
  double[] times(int count) {
    double end = response.end();
    return !isTimed()
        ? new double[1]
        : IntStream.rangeClosed(1, count)
            .mapToDouble(k -> end * ((double) k / count))
            .map(time -> model.kind() == ModelKind.MAP ? Math.ceil(time - 1e-9) : time)
            .distinct()
            .toArray();
  }

  /** Tells whether a run costs microseconds, and not milliseconds. */
  boolean isCheap() {
    return quantity.isConstantOnOrbits(model)
        || (at == At.END && response.simulator().runsInLanes());
  }

  /** Returns the most runs that a sample may grow to by itself. */
  long budget() {
    boolean plain = Set.of(Feature.DELAYS, Feature.INPUTS).containsAll(model.features());
    return isCheap()
        ? 4_000_000
        : !plain ? 20_000 : at == At.EQUILIBRIUM || at == At.END ? 200_000 : 50_000;
  }

  /** Returns the launch at a point of the unit cube. */
  Launch launch(double[] unit, int[] indices) {
    double[] values = model.values();
    for (int k = 0; k < indices.length; k++) {
      values[indices[k]] = ranges.get(k).at(unit[k]);
    }
    return launches.at(values);
  }

  int[] indices() {
    return names.stream().mapToInt(model::parameterIndex).toArray();
  }

  /**
   * Returns the quantity at some times, for each of some points of the unit cube. The last is NaN
   * for a run that failed, which is counted.
   */
  List<double[]> sample(List<double[]> points, double[] times, Failures failures) {
    int[] indices = indices();
    List<Launch> all = points.stream().map(point -> launch(point, indices)).toList();
    var sampled = new ArrayList<double[]>();
    if (isTimed()) {
      for (Run run : response.overTime(all, times, SAMPLE_RTOL)) {
        boolean finite = Double.isFinite(run.values()[times.length - 1]);
        Outcome outcome =
            run.outcome() == Outcome.OK && !finite ? Outcome.UNDEFINED : run.outcome();
        failures.add(outcome, points.get(sampled.size()));
        run.values()[times.length - 1] += outcome == Outcome.OK ? 0 : Double.NaN;
        sampled.add(run.values());
      }
      return sampled;
    }
    for (Response.Value value : response.values(all, false)) {
      failures.add(value.outcome(), points.get(sampled.size()));
      sampled.add(new double[] {value.number()});
    }
    return sampled;
  }

  /** Tells whether a quantity with this mean and deviation varies by more than its own error. */
  boolean varies(double mean, double deviation) {
    boolean exact =
        quantity.isConstantOnOrbits(model) || (model.kind() == ModelKind.MAP && at == At.END);
    return deviation
        > (exact
                ? 1e-13
                : at == At.EQUILIBRIUM
                    ? 1e-9
                    : 3 * settings.run().solver().rtol().orElse(SAMPLE_RTOL))
            * Math.abs(mean);
  }

  /** Returns words such as "the mean of x". */
  String subject() {
    if (quantity.isConstantOnOrbits(model)) {
      return quantity.name();
    }
    return switch (at) {
      case END -> quantity.name() + " at t = " + Words.number(response.end());
      case EQUILIBRIUM -> quantity.name() + " at equilibrium";
      case MEAN -> "the mean of " + quantity.name();
      case MIN -> "the minimum of " + quantity.name();
      case MAX -> "the maximum of " + quantity.name();
    };
  }

  /** Adds the choices that were made. */
  Result finish(Result result) {
    Options chosen =
        Options.none()
            .with("of", settings.of().orElse(quantity.name()))
            .with("at", at.name().toLowerCase(Locale.ROOT))
            .with("method", method.name().toLowerCase(Locale.ROOT));
    chosen =
        at == At.END
            ? chosen.with(model.kind() == ModelKind.MAP ? "steps" : "time", length())
            : chosen;
    var findings = new ArrayList<String>();
    if (settings.vary().isEmpty() && !ranges.isEmpty()) {
      findings.add(
          "Each parameter that is not zero is drawn within 20% of its value. Give your own ranges with --vary p=low:high.");
    }
    Set<Expr> inStarts = new HashSet<>(Graphs.nodes(launches.starts()));
    if (names.stream().map(Expr::variable).anyMatch(inStarts::contains)) {
      findings.add("The start follows the parameters, as the model writes it.");
    }
    return result
        .withSettings(chosen)
        .withFindings(findings)
        .withWarnings(data.map(Dataset::warnings).orElse(List.of()))
        .withWarnings(
            model.noises().isEmpty()
                ? List.of()
                : List.of(new Warning("noise-ignored", "The model's noise is set to zero.")));
  }
}
