package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.OptionalDouble;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Work;
import org.trophic.dynamics.RunSettings;
import org.trophic.dynamics.noise.Scout;
import org.trophic.dynamics.noise.TimeScales;
import org.trophic.dynamics.noise.Timetable;
import org.trophic.dynamics.noise.Timetable.Duration;
import org.trophic.dynamics.noise.Walk;

/**
 * A design with its steps laid out, and cut into chunks. All its paths share one timetable.
 *
 * @param burstStride the steps between the samples in which bursts are sought
 */
record Ensemble(Design design, Walk walk, Timetable table, long burstStride) {
  private static final int MAP_TRANSIENT = 1000;
  private static final int MAP_STEPS = 4000;
  private static final int DRAFT_STEPS = 300;
  private static final int SCOUTED_CELLS = 16;

  /** The steps of all its paths that make a chunk worth sending. */
  private static final long CHUNK_STEPS = 1 << 22;

  private static final int LANES = 64;

  /** Chooses the timetable. */
  static Ensemble plan(Design design, Context context) {
    Walk walk = walk(design, context);
    Ensemble full = design.isMap() ? ofMap(design, walk) : ofFlow(design, walk, context);
    return context.isDraft()
        ? new Ensemble(design, walk, full.table.cut(DRAFT_STEPS), full.burstStride)
        : full;
  }

  /** Returns the ensemble that {@link #work} came from. */
  static Ensemble of(Design design, Work work, Context context) {
    double[] input = work.input();
    var table = new Timetable(input[0], (long) input[1], (long) input[2]);
    return new Ensemble(design, walk(design, context), table, (long) input[3]);
  }

  private static Walk walk(Design design, Context context) {
    return Walk.of(design.model, design.settings.run().solver(), context.catalogue());
  }

  private static Ensemble ofMap(Design design, Walk walk) {
    RunSettings run = design.settings.run();
    long dropped = whole(run.dropped(), MAP_TRANSIENT, "--transient");
    whole(design.settings.every(), 1, "--every");
    return new Ensemble(design, walk, new Timetable(1, dropped, run.steps().orElse(MAP_STEPS)), 1);
  }

  private static long whole(OptionalDouble given, long byDefault, String option) {
    double steps = given.orElse((double) byDefault);
    if (steps != Math.rint(steps)) {
      throw new InputException(
          "A map moves in whole steps, so %s cannot be %s.".formatted(option, steps));
    }
    return (long) steps;
  }

  private static Ensemble ofFlow(Design design, Walk walk, Context context) {
    var scout = new Scout(walk, !context.isDraft());
    int last = design.grid.size() - 1;
    int others = Math.min(last, context.isDraft() ? 2 : SCOUTED_CELLS);
    TimeScales scales = scout.scales(design.launch(0));
    var spans = new ArrayList<Double>();
    design.settings.every().ifPresent(spans::add);
    spans.addAll(Timetable.eventPeriods(design.model, design.grid.parameters(0)));
    for (int k = 1; k <= others; k++) {
      context.checkpoint();
      int cell = (int) ((long) last * k / others);
      scales = scales.and(scout.scales(design.launch(cell)));
      spans.addAll(Timetable.eventPeriods(design.model, design.grid.parameters(cell)));
    }
    RunSettings run = design.settings.run();
    Timetable table =
        Timetable.of(
            run.solver().dt(),
            scales,
            new Duration(run.dropped(), scales.duration(50, last == 0 ? 2e4 : 5e3)),
            new Duration(run.time(), scales.duration(200, last == 0 ? 8e4 : 2e4)),
            spans);
    // A window of the search for bursts then spans about one oscillation.
    long stride = Math.round(2 * Math.PI * scales.slow() / Bursts.WINDOW / table.dt());
    return new Ensemble(design, walk, table, Math.max(1, stride));
  }

  Work work() {
    return Work.of(
        "Following paths",
        (int) Math.ceilDiv(design.allPaths(), pathsPerChunk()),
        table.dt(),
        (double) table.dropped(),
        (double) table.used(),
        (double) burstStride);
  }

  /** Small cells share a chunk whole, so that the paths searched for bursts stay together. */
  private long pathsPerChunk() {
    if (design.grid.size() > 1 && design.paths < 4096) {
      return (long) design.paths * cellsPerChunk();
    }
    boolean fewAndLong = design.allPaths() <= 2 * LANES && table.total() > CHUNK_STEPS / 32;
    return fewAndLong
        ? Bursts.PATHS
        : LANES * Math.clamp(CHUNK_STEPS / LANES / table.total(), 1, 256);
  }

  int cellsPerChunk() {
    return Math.clamp(LANES / design.paths, 1, Math.min(16, design.grid.size()));
  }

  /** Returns the number of a chunk's first path, or after the last chunk the number of paths. */
  long firstPath(int chunk) {
    return Math.min(design.allPaths(), chunk * pathsPerChunk());
  }

  Options options() {
    return table.options(walk).overriddenBy(design.grid.options()).with("paths", design.paths);
  }
}
