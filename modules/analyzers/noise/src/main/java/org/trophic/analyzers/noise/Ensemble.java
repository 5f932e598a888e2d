package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Work;
import org.trophic.orbits.Launch;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.paths.EventProcess;
import org.trophic.orbits.paths.PathSource;
import org.trophic.orbits.paths.StepSchedule;
import org.trophic.orbits.paths.StepSchedule.Duration;
import org.trophic.orbits.paths.SteppedModel;
import org.trophic.orbits.paths.TimeScales;

/**
 * A design with its steps laid out, and cut into chunks. All its paths share one schedule of steps.
 *
 * @param burstStride the steps between the samples in which bursts are sought
 * @param pathCost the work of one path, counted in steps
 */
record Ensemble(
    EnsembleDesign design,
    SteppedModel stepped,
    StepSchedule table,
    long burstStride,
    long pathCost) {
  private static final int MAP_TRANSIENT = 1000;
  private static final int MAP_STEPS = 4000;
  private static final int DRAFT_STEPS = 300;
  private static final long DRAFT_COST = 10_000;
  private static final int SAMPLED_CELLS = 16;

  /**
   * The total number of steps, over all its paths, that makes a chunk worth sending to a worker.
   */
  private static final long CHUNK_STEPS = 1 << 22;

  private static final int LANES = 64;

  /** Chooses the schedule of steps. */
  static Ensemble plan(EnsembleDesign design, Context context) {
    SteppedModel stepped = stepped(design, context);
    Ensemble full = design.isMap() ? ofMap(design, stepped) : ofFlow(design, stepped, context);
    return context.isDraft()
        ? new Ensemble(design, stepped, full.draftTable(), full.burstStride, full.pathCost)
        : full;
  }

  /** Returns the ensemble that {@link #work} came from. */
  static Ensemble of(EnsembleDesign design, Work work, Context context) {
    double[] input = work.input();
    var table = new StepSchedule(input[0], (long) input[1], (long) input[2]);
    return new Ensemble(design, stepped(design, context), table, (long) input[3], (long) input[4]);
  }

  private StepSchedule draftTable() {
    return table.cut(Math.clamp(DRAFT_COST * table.total() / pathCost, 1, DRAFT_STEPS));
  }

  /** Tells whether the paths move by random events, so that the steps only sample them. */
  Optional<EventProcess> events() {
    return stepped instanceof EventProcess process ? Optional.of(process) : Optional.empty();
  }

  private static SteppedModel stepped(EnsembleDesign design, Context context) {
    return new PathSource(design.model, context).stepped(design.settings.run().solver());
  }

  private static Ensemble ofMap(EnsembleDesign design, SteppedModel stepped) {
    RunSettings run = design.settings.run();
    long dropped = whole(run.dropped(), MAP_TRANSIENT, "--transient");
    whole(design.settings.every(), 1, "--every");
    var table = new StepSchedule(1, dropped, run.steps().orElse(MAP_STEPS));
    return new Ensemble(design, stepped, table, 1, table.total());
  }

  private static long whole(OptionalDouble given, long byDefault, String option) {
    double steps = given.orElse((double) byDefault);
    if (steps != Math.rint(steps)) {
      throw new InputException(
          "A map moves in whole steps, so %s cannot be %s.".formatted(option, steps));
    }
    return (long) steps;
  }

  private static Ensemble ofFlow(EnsembleDesign design, SteppedModel stepped, Context context) {
    Function<Launch, TimeScales> estimator = stepped.timeScales(!context.isDraft());
    int last = design.grid.size() - 1;
    int others = Math.min(last, context.isDraft() ? 2 : SAMPLED_CELLS);
    TimeScales scales = estimator.apply(design.launch(0));
    var spans = new ArrayList<Double>();
    design.settings.every().ifPresent(spans::add);
    spans.addAll(StepSchedule.eventPeriods(design.model, design.grid.parameters(0)));
    for (int k = 1; k <= others; k++) {
      context.checkpoint();
      int cell = (int) ((long) last * k / others);
      scales = scales.and(estimator.apply(design.launch(cell)));
      spans.addAll(StepSchedule.eventPeriods(design.model, design.grid.parameters(cell)));
    }
    RunSettings run = design.settings.run();
    Optional<EventSampling> sampling =
        stepped instanceof EventProcess process
            ? Optional.of(new EventSampling(design, process, scales, spans))
            : Optional.empty();
    StepSchedule table =
        sampling.isPresent()
            ? sampling.get().table()
            : StepSchedule.of(
                run.solver().dt(),
                scales,
                new Duration(run.dropped(), scales.duration(50, last == 0 ? 2e4 : 5e3)),
                new Duration(run.time(), scales.duration(200, last == 0 ? 8e4 : 2e4)),
                spans);
    // A window of the search for bursts then spans about one oscillation.
    long stride = Math.round(2 * Math.PI * scales.slow() / Bursts.WINDOW / table.dt());
    return new Ensemble(
        design,
        stepped,
        table,
        Math.max(1, stride),
        sampling.map(each -> each.cost(table)).orElse(table.total()));
  }

  Work work() {
    return Work.of(
        "Following paths",
        (int) Math.ceilDiv(design.allPaths(), pathsPerChunk()),
        table.dt(),
        (double) table.dropped(),
        (double) table.used(),
        (double) burstStride,
        (double) pathCost);
  }

  /**
   * Small cells are never split between chunks, so that the paths searched for bursts stay
   * together.
   */
  private long pathsPerChunk() {
    if (design.grid.size() > 1 && design.paths < 4096) {
      return (long) design.paths * cellsPerChunk();
    }
    boolean fewAndLong = design.allPaths() <= 2 * LANES && pathCost > CHUNK_STEPS / 32;
    return fewAndLong ? Bursts.PATHS : LANES * Math.clamp(CHUNK_STEPS / LANES / pathCost, 1, 256);
  }

  int cellsPerChunk() {
    return Math.clamp(LANES / design.paths, 1, Math.min(16, design.grid.size()));
  }

  /** Returns the number of a chunk's first path, or after the last chunk the number of paths. */
  long firstPath(int chunk) {
    return Math.min(design.allPaths(), chunk * pathsPerChunk());
  }

  Options options() {
    return table.options(stepped).overriddenBy(design.grid.options()).with("paths", design.paths);
  }
}
