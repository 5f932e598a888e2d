package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.StepSchedule;

/**
 * The values of an ensemble's first paths at some steps, from the start on, and their quantiles.
 */
final class Bands {
  private static final int MOST_PATHS = 1000;
  private static final int MOST_ROWS = 10_000;
  private static final int DEFAULT_ROWS = 200;
  private static final int MOST_NUMBERS = 4_000_000;

  private final EnsembleDesign design;
  private final StepSchedule table;
  private final long stride;
  private final int rows;

  /** The number of the path after the last that is kept. */
  private final long end;

  /** Blocks of consecutive paths, each laid out by row, then variable, then path. */
  private final List<double[]> stretches = new ArrayList<>();

  Bands(Ensemble ensemble) {
    design = ensemble.design();
    table = ensemble.table();
    // An odd stride meets every phase of a cycle that came from period doubling.
    stride =
        design.settings.every().isPresent()
            ? Math.max(1, Math.round(design.settings.every().getAsDouble() / table.dt()))
            : Math.ceilDiv(table.total(), DEFAULT_ROWS) | (design.isMap() ? 1 : 0);
    if (Math.ceilDiv(table.total(), stride) > MOST_ROWS) {
      throw new InputException(
          ("The bands can have at most %s time points, but would need %s. Use a larger"
                  + " --every.")
              .formatted(MOST_ROWS, Math.ceilDiv(table.total(), stride)));
    }
    rows = (int) Math.ceilDiv(table.total(), stride) + 1;
    int room = Math.clamp(MOST_NUMBERS / rows / design.size(), 1, MOST_PATHS);
    end = design.grid.size() == 1 ? Math.min(design.paths, room) : 0;
  }

  /** Starts the storage for a block of paths, and tells whether any of them is kept. */
  boolean open(long firstPath, int count) {
    int kept = Math.clamp(end - firstPath, 0, count);
    if (kept > 0) {
      stretches.add(new double[rows * design.size() * kept]);
      // Rows stay undefined if all the paths diverge before them.
      Arrays.fill(stretches.getLast(), Double.NaN);
    }
    return kept > 0;
  }

  /** Advances the current block's paths to a step, and records the rows that they pass. */
  void advance(SamplePaths paths, long step, double[] lanes) {
    long row = paths.step() == 0 ? 0 : paths.step() / stride + 1;
    for (; row < rows && stepOf(row) <= step; row++) {
      paths.advanceTo(stepOf(row));
      double[] stretch = stretches.getLast();
      int kept = stretch.length / rows / design.size();
      for (int v = 0; v < design.size(); v++) {
        paths.read(design.variables.get(v).source(), lanes, 0);
        for (int lane = 0; lane < kept; lane++) {
          stretch[((int) row * design.size() + v) * kept + lane] =
              Double.isNaN(paths.divergedAt(lane)) ? lanes[lane] : Double.NaN;
        }
      }
    }
    paths.advanceTo(step);
  }

  private long stepOf(long row) {
    return Math.min(row * stride, table.total());
  }

  void write(Packet packet) {
    packet.putCount(stretches.size());
    stretches.forEach(packet::putAll);
  }

  /** Merges the paths that another instance wrote to a packet. */
  void merge(Packet packet) {
    for (long left = packet.takeCount(); left > 0; left--) {
      stretches.add(packet.takeAll());
    }
  }

  /** Returns, for each time and variable, the quantiles of the paths that had not yet diverged. */
  Table table() {
    TableBuilder built =
        Table.builder("bands")
            .numbers("t")
            .texts("variable")
            .numbers("mean", "q05", "q25", "median", "q75", "q95")
            .integers("paths");
    var values = new double[(int) end];
    for (int place = 0; place < rows * design.size() && !stretches.isEmpty(); place++) {
      int count = 0;
      double sum = 0;
      for (double[] stretch : stretches) {
        int kept = stretch.length / rows / design.size();
        for (int k = place * kept; k < (place + 1) * kept; k++) {
          if (Double.isFinite(stretch[k])) {
            values[count++] = stretch[k];
            sum += stretch[k];
          }
        }
      }
      built
          .row()
          .set("t", table.time((double) stepOf(place / design.size())))
          .set("variable", design.variables.get(place % design.size()).name())
          .set("paths", count);
      if (count > 0) {
        setQuantiles(built.set("mean", sum / count), values, count);
      }
    }
    return built.build();
  }

  /** Each selection splits the values, so the next looks at one side only. */
  private static void setQuantiles(TableBuilder built, double[] values, int count) {
    int middle = count / 2;
    int lower = count / 4;
    int upper = 3 * count / 4;
    built
        .set("median", Ranks.select(values, 0, count, middle))
        .set("q25", Ranks.select(values, 0, middle, lower))
        .set("q05", Ranks.select(values, 0, lower, count / 20))
        .set("q75", Ranks.select(values, middle, count, upper))
        .set("q95", Ranks.select(values, upper, count, 19 * count / 20));
  }
}
