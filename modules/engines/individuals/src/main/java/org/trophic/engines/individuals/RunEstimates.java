package org.trophic.engines.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;
import org.trophic.orbits.paths.PathSource;
import org.trophic.orbits.paths.TimeScales;

/** What a model's mean field tells in advance about its paths. One thread at a time. */
final class RunEstimates {
  /** The mean field is followed for this many of its slow time scales, and then extrapolated. */
  private static final double FOLLOWED = 100;

  private final Reactions reactions;
  private final Model meanField;
  private final Context context;

  private final Map<List<Double>, TimeScales> rough = new HashMap<>();

  RunEstimates(Reactions reactions, Context context) {
    this.reactions = reactions;
    meanField = Rates.meanField(reactions.model);
    this.context = context;
  }

  /**
   * Returns a function that gives the spacing of samples, and the time in which a path forgets its
   * start.
   */
  Function<Launch, TimeScales> timeScales(boolean thorough) {
    Function<Launch, TimeScales> deterministic =
        new PathSource(meanField, context).stepped(SolverSettings.DEFAULTS).timeScales(thorough);
    var terms = new ArrayList<>(meanField.equations());
    terms.addAll(
        Graphs.jacobian(
            meanField.equations(), meanField.states().stream().map(Variable::expr).toList()));
    Evaluator motion = meanField.evaluator(terms);
    return launch -> {
      TimeScales scales = deterministic.apply(launch);
      double turnover = turnover(launch);
      // A path that stops for good, as an epidemic does, has no slow return to wait for.
      double slow = Math.min(scales.slow(), Math.max(8 * scales.step(), ownDuration(launch) / 4));
      // Births and deaths that cancel in the mean field still move a path.
      boolean still = !meanField.dependsOnTime() && Vectors.largest(motion.at(inputs(launch))) == 0;
      return still && turnover > 0
          ? new TimeScales(0.2 / turnover, 1 / turnover)
          : new TimeScales(Math.min(4 * scales.step(), Math.max(scales.step(), slow / 8)), slow);
    };
  }

  TimeScales roughScales(Launch launch) {
    return rough.computeIfAbsent(
        Arrays.stream(Vectors.join(launch.parameters(), launch.start())).boxed().toList(),
        _ -> timeScales(false).apply(launch));
  }

  /** Returns the time in which the mean field shows what it does. */
  private double ownDuration(Launch launch) {
    Trace trace =
        OrbitEngines.of(
                meanField, OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.DRAFT), context)
            .trace(launch);
    return trace.chosen().get("time").stream()
        .mapToDouble(Double::parseDouble)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double[] inputs(Launch launch) {
    return reactions.inputs(launch.start(), launch.parameters(), 0);
  }

  /** Returns the events per individual and unit of time at the start. */
  private double turnover(Launch launch) {
    return reactions.unchecked(launch.start(), launch.parameters(), 0, new double[reactions.count])
        / Math.max(1, Vectors.largest(launch.start()));
  }

  /**
   * Returns the largest size of each state on the mean field's attractor, or zeros if it reaches
   * none.
   */
  double[] sizesInTheLongRun(Launch launch) {
    OrbitPlan plan =
        OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.GRID)
            .classifying(0)
            .testingForChaos(false);
    Fate fate = OrbitEngines.of(meanField, plan, context).follow(List.of(launch)).getFirst();
    return fate.regime().isStationary() ? fate.attractor().max() : new double[reactions.size];
  }

  /**
   * The mean field up to a time, or until a count passes a limit.
   *
   * @param until the time at which it ends
   */
  record Forecast(double until, double events) {}

  Forecast forecast(Launch launch, double time, double limit, boolean[] limited) {
    double followed = Math.min(time, FOLLOWED * roughScales(launch).slow());
    OrbitPlan plan = OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.DRAFT).timed(0, followed);
    Trace trace = OrbitEngines.of(meanField, plan, context).trace(launch);
    double[] times = trace.times();
    var rates = new double[reactions.count];
    double events = 0;
    double late = 0;
    for (int row = 1; row < times.length; row++) {
      int at = row;
      double[] state = Arrays.stream(trace.states()).mapToDouble(series -> series[at]).toArray();
      if (IntStream.range(0, state.length).anyMatch(i -> limited[i] && state[i] > limit)) {
        return new Forecast(times[row], events);
      }
      double more =
          reactions.unchecked(state, launch.parameters(), times[row], rates)
              * (times[row] - times[row - 1]);
      events += Double.isFinite(more) ? more : 0;
      late += Double.isFinite(more) && times[row] > followed / 2 ? more : 0;
    }
    return new Forecast(
        time,
        trace.stop().isPresent() ? events : events + late * (time - followed) / (followed / 2));
  }
}
