package org.trophic.engines.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Rates;
import org.trophic.api.result.Warning;
import org.trophic.engines.flows.integrate.RoundNumbers;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Trace;
import org.trophic.orbits.paths.EvenTimes;
import org.trophic.orbits.paths.StepSchedule;

/** Records one path: on both sides of each event if they are few, and otherwise at even times. */
final class EventTracer {
  private static final int MOST_EVENTS_LISTED = 10_000;
  private static final int EVEN_ROWS = 10_000;
  private static final int ROWS_BETWEEN_EVENTS = 2000;
  private static final long MOST_NUMBERS = 20_000_000;

  /** A run of the default length does about this much work at most, counted in events. */
  private static final double DEFAULT_WORK = 3e6;

  private final RandomEvents process;
  private final OrbitPlan plan;
  private final Launch launch;
  private final EventPaths paths;
  private final List<double[]> rows = new ArrayList<>();
  private double reached;

  EventTracer(RandomEvents process, OrbitPlan plan, Launch launch, Context context) {
    Rates.of(process.model()).checkStart(process.model(), launch.start());
    if (plan.solver().dt().isPresent()) {
      throw new InputException(
          "Random events take no steps, so leave out --dt. To space the rows, use --every.");
    }
    this.process = process;
    this.plan = plan;
    this.launch = launch;
    paths = process.paths(plan.seed(), context);
  }

  Trace trace() {
    double from = plan.dropped().orElse(0);
    double span = plan.used().orElseGet(this::duration);
    process.checkWork(launch, from + span);
    int size = launch.start().length;
    Optional<Warning> stop = Optional.empty();
    String listed = "";
    try {
      if (plan.every().isPresent()) {
        record(
            EvenTimes.of(from, span, plan.every().getAsDouble(), MOST_NUMBERS / (size + 4)), false);
      } else {
        double spacing = process.integrator.isPresent() ? span / ROWS_BETWEEN_EVENTS : span;
        if (process.leaps || !record(EvenTimes.of(from, span, spacing, Long.MAX_VALUE), true)) {
          record(
              EvenTimes.of(
                  from,
                  span,
                  span / (process.leaps ? ROWS_BETWEEN_EVENTS : EVEN_ROWS),
                  Long.MAX_VALUE),
              false);
          listed = " Its events are too many to list, so the rows are evenly spaced.";
        }
      }
    } catch (CancellationException _) {
      stop =
          Optional.of(new Warning("cancelled", "Cancelled at t = " + Words.number(reached) + "."));
    }
    if (paths.allDiverged()) {
      stop =
          Optional.of(
              new Warning(
                  "diverged",
                  "The population explodes, and the path ends at t = %s, with %s. %s"
                      .formatted(
                          Words.number(paths.stoppedAt(0)),
                          Words.state(process.model(), paths.state(0)),
                          process.describeLimit(launch))));
    }
    var findings =
        new ArrayList<>(List.of("The path is simulated " + process.describe() + "." + listed));
    for (int i = 0; i < size; i++) {
      double lost =
          process.isPopulation(i) && Rates.of(process.model()).isCount(i)
              ? paths.extinctAt(i, 0)
              : Double.NaN;
      if (!Double.isNaN(lost)) {
        findings.add(
            "%s dies out at t = %s."
                .formatted(process.model().states().get(i).name(), Words.number(lost)));
      }
    }
    Options chosen = Options.none().with("solver", process.method());
    return new Trace(
            column(size),
            IntStream.range(0, size).mapToObj(this::column).toArray(double[][]::new),
            stop,
            process.warnings(),
            plan.used().isEmpty() ? chosen.with("time", span) : chosen)
        .withFindings(findings);
  }

  private double duration() {
    double slow = process.timeScales(false).apply(launch).slow();
    double allowed = plan.effort() == OrbitPlan.Effort.DRAFT ? DEFAULT_WORK / 20 : DEFAULT_WORK;
    double calm = process.farFromLimitUntil(launch, 60 * slow);
    if (calm < 60 * slow) {
      return StepSchedule.roundBelow(calm);
    }
    return RoundNumbers.above(
        calm * Math.clamp(allowed / Math.max(1, process.work(launch, calm)), 0.1, 1));
  }

  /**
   * Records the path at some times, and tells whether its events were few enough if they are to be
   * listed.
   */
  private boolean record(double[] times, boolean listsEvents) {
    rows.clear();
    paths.load(List.of(launch), 1);
    int events = 0;
    for (int k = 0; k < times.length && !paths.allDiverged(); k++) {
      while (listsEvents && k > 0 && !paths.allDiverged()) {
        EventPaths.Jump jump = paths.advanceToEvent(times[k]);
        if (jump.before().length == 0) {
          break;
        }
        if (++events > MOST_EVENTS_LISTED) {
          return false;
        }
        rows.add(Vectors.join(jump.before(), jump.time()));
        rows.add(Vectors.join(paths.state(0), jump.time()));
      }
      paths.advance(times[k]);
      reached = paths.allDiverged() ? paths.stoppedAt(0) : times[k];
      double[] row = Vectors.join(paths.state(0), reached);
      if (Vectors.isFinite(row)
          && reached >= times[0]
          && (rows.isEmpty() || !Arrays.equals(row, rows.getLast()))) {
        rows.add(row);
      }
    }
    return true;
  }

  private double[] column(int index) {
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }
}
