package org.trophic.analyzers.noise;

import java.util.List;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** Merges the chunks in their order. A finished cell leaves only its rows behind. */
final class ChunkMerger {
  private final Ensemble ensemble;
  private final EnsembleDesign design;
  private final Bands bands;
  private final EnsembleTables tables;
  private final EnsembleFindings notes;
  private SampleStatistics open;
  private int openCell;
  private long pathsDone;

  ChunkMerger(Ensemble ensemble) {
    this.ensemble = ensemble;
    design = ensemble.design();
    bands = new Bands(ensemble);
    tables = new EnsembleTables(design);
    notes = new EnsembleFindings(ensemble);
    open = new SampleStatistics(ensemble);
  }

  void add(Packet packet, int chunk) {
    bands.merge(packet);
    long end = ensemble.firstPath(chunk + 1);
    while (pathsDone < end) {
      open.merge(packet);
      pathsDone = Math.min(end, (pathsDone / design.paths + 1) * design.paths);
      if (pathsDone % design.paths == 0) {
        close();
      }
    }
  }

  /** Turns the current cell of a sweep into rows, if it has any paths. */
  void close() {
    if (!design.isOneSample() && open.escapes.paths() > 0) {
      tables.add(open, openCell, ensemble);
      notes.add(open, openCell++);
      open = new SampleStatistics(ensemble);
    }
  }

  long pathsDone() {
    return pathsDone;
  }

  /** Returns the result so far. */
  Result result() {
    if (!design.isOneSample() || pathsDone == 0) {
      Result rows = Result.of().withTables(tables.build());
      return pathsDone == 0 || openCell == 0
          ? rows
          : notes.on(rows.withFigures(new SweepFigures(design, rows).all()));
    }
    var ownTables = new EnsembleTables(design);
    var ownNotes = new EnsembleFindings(ensemble);
    ownTables.add(open, 0, ensemble);
    ownNotes.add(open, 0);
    Table banded = bands.table();
    Result rows =
        Result.of()
            .withTables(ownTables.build())
            .withTables(banded.size() == 0 ? List.of() : List.of(banded));
    return ownNotes.on(rows.withFigures(new SampleFigures(ensemble, open, banded).all()));
  }
}
