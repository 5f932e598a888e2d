package org.trophic.analyzers.noise;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.orbits.Launch;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.paths.EventProcess;
import org.trophic.orbits.paths.StepSchedule;
import org.trophic.orbits.paths.StepSchedule.Duration;
import org.trophic.orbits.paths.TimeScales;
import org.trophic.text.NumberText;

/**
 * Chooses how long paths of random events run, and where they are sampled. The spacing of the
 * samples does not change an exact path, so it need only be fine enough for the statistics.
 *
 * @param spans times that should be whole numbers of steps
 */
record EventSampling(
    EnsembleDesign design, EventProcess process, TimeScales scales, List<Double> spans) {
  /**
   * A run of the default length has about this many events over all its paths, if that is enough to
   * settle.
   */
  private static final double DEFAULT_EVENTS = 3e8;

  /** A run of more events than this takes minutes, and is made only if the user chose its size. */
  private static final double MOST_UNASKED = 2e10;

  /** More samples than this, over all paths, would cost more than they tell. */
  private static final double MOST_SAMPLES = 1e7;

  private static final double FEWEST_SAMPLES_OF_A_PATH = 500;

  /** A step of a noisy map costs about as much as this many events. */
  private static final double EVENTS_IN_A_STEP = 2;

  StepSchedule table() {
    RunSettings run = design.settings.run();
    boolean given = run.dropped().isPresent() && run.time().isPresent();
    double wanted = given ? 0 : work(250 * scales.slow()) * (double) design.allPaths();
    double fraction =
        Math.clamp(DEFAULT_EVENTS / Math.max(1, wanted), 0.1, design.grid.size() == 1 ? 1 : 0.5);
    double calm =
        given
            ? Double.POSITIVE_INFINITY
            : ends()
                .mapToDouble(launch -> process.farFromLimitUntil(launch, 250 * scales.slow()))
                .min()
                .orElseThrow();
    // A population that keeps growing has no transient to outlast.
    boolean grows = calm < 250 * scales.slow();
    var dropped =
        new Duration(run.dropped(), grows ? 0 : scales.duration(Math.max(10, 50 * fraction), 2e4));
    var used =
        new Duration(
            run.time(),
            grows ? StepSchedule.roundBelow(calm) : scales.duration(200 * fraction, 8e4));
    double length = run.time().orElse(used.byDefault());
    double end = run.dropped().orElse(dropped.byDefault()) + length;
    ends().forEach(launch -> process.checkWork(launch, end));
    boolean chosen = run.time().isPresent() || design.settings.paths().isPresent();
    double events = chosen ? 0 : work(end) * (double) design.allPaths();
    if (events > MOST_UNASKED) {
      throw new InputException(
          "These paths would take the work of about %s events. Use --solver %s for large populations, or else choose --time or --paths."
              .formatted(NumberText.BRIEF.rounded(events, 2), EventProcess.LEAPING));
    }
    // Sparse samples of a forced model might all fall in one season.
    double spacing =
        design.model.dependsOnTime() || !design.model.events().isEmpty()
            ? scales.step()
            : Math.max(
                scales.step(),
                length
                    / Math.max(
                        FEWEST_SAMPLES_OF_A_PATH, MOST_SAMPLES / (double) design.allPaths()));
    return StepSchedule.of(
        run.solver().dt(), new TimeScales(spacing, scales.slow()), dropped, used, spans);
  }

  /** Returns the work of one path, counted in steps. */
  long cost(StepSchedule table) {
    return table.used() + (long) (work(table.time((double) table.total())) / EVENTS_IN_A_STEP);
  }

  private double work(double time) {
    return ends().mapToDouble(launch -> process.work(launch, time)).max().orElseThrow();
  }

  private Stream<Launch> ends() {
    return IntStream.of(0, design.grid.size() - 1).distinct().mapToObj(design::launch);
  }
}
