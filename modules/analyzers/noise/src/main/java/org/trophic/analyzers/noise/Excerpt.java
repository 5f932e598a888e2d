package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Keeps evenly spaced values of each cell's first paths. */
final class Excerpt {
  private static final int BURST_NUMBERS = 1 << 20;
  private static final int CLOUD_POINTS = 20_000;

  private final EnsembleDesign design;
  private final int paths;
  private final long stride;
  private final int length;

  /** By the path's number; for each variable, its values. */
  private final SortedMap<Long, double[][]> kept = new TreeMap<>();

  private Excerpt(Ensemble ensemble, int paths, long stride, long mostValues) {
    design = ensemble.design();
    this.paths = paths;
    this.stride = stride;
    length = (int) Math.min(mostValues, ensemble.table().used() / stride);
  }

  /** Returns the excerpt in which bursts are sought. */
  static Excerpt forBursts(Ensemble ensemble) {
    EnsembleDesign design = ensemble.design();
    int paths = Math.min(design.paths, Bursts.PATHS);
    int room = BURST_NUMBERS / paths / design.size() / ensemble.cellsPerChunk();
    return new Excerpt(
        ensemble, paths, ensemble.burstStride(), Math.max(room, Bursts.FEWEST_SAMPLES));
  }

  /** Returns the excerpt that is drawn as a cloud. Only a single sample has one. */
  static Excerpt forCloud(Ensemble ensemble) {
    EnsembleDesign design = ensemble.design();
    int points = design.isOneSample() ? CLOUD_POINTS / design.grid.size() : 0;
    int paths = Math.min(design.paths, points / 4);
    int each = points / Math.max(1, paths);
    long stride = ensemble.table().used() / Math.max(1, each);
    // A prime stride meets every phase of a short cycle.
    while (stride > 3 && !isPrime(stride)) {
      stride--;
    }
    return new Excerpt(ensemble, paths, stride < 3 ? 1 : stride, each);
  }

  private static boolean isPrime(long number) {
    for (long factor = 2; factor * factor <= number && factor < 100; factor++) {
      if (number % factor == 0) {
        return false;
      }
    }
    return true;
  }

  /** Stores the kept values of one path from a block of values. */
  void see(PathValues pathValues, int lane, long path) {
    if (length > 0 && path % design.paths < paths && pathValues.first < length * stride) {
      double[][] values = kept.computeIfAbsent(path, _ -> new double[design.size()][length]);
      long end = Math.min(length, (pathValues.first + pathValues.length) / stride);
      for (int v = 0; v < values.length; v++) {
        for (long k = pathValues.first / stride; k < end; k++) {
          values[v][(int) k] = pathValues.get(v, lane, (k + 1) * stride - 1);
        }
      }
    }
  }

  void drop(long path) {
    kept.remove(path);
  }

  /** Returns one variable's values on each kept path of a cell. */
  List<double[]> of(int cell, int variable) {
    var found = new ArrayList<double[]>();
    kept.subMap((long) cell * design.paths, (cell + 1L) * design.paths)
        .values()
        .forEach(values -> found.add(values[variable]));
    return found;
  }
}
