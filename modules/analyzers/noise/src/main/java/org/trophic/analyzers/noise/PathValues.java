package org.trophic.analyzers.noise;

import org.trophic.orbits.paths.SamplePaths;

/** The values of a block of paths at some consecutive steps of the time used. */
final class PathValues {
  private static final int MOST_NUMBERS = 1 << 15;

  private final EnsembleDesign design;
  private final int lanes;

  /** For each variable, the lanes of one step after those of the step before. */
  private final double[][] values;

  private final int capacity;

  /** The first step held, counted from 0 after the transient. */
  long first;

  int length;

  PathValues(EnsembleDesign design, int lanes, long steps) {
    this.design = design;
    this.lanes = lanes;
    capacity = (int) Math.min(steps, Math.clamp(MOST_NUMBERS / lanes / design.size(), 64, 1024));
    values = new double[design.size()][capacity * lanes];
  }

  int capacity() {
    return capacity;
  }

  void clear(long firstStep) {
    first = firstStep;
    length = 0;
  }

  /** Adds the step that the paths are at. */
  void add(SamplePaths paths) {
    for (int v = 0; v < values.length; v++) {
      paths.read(design.variables.get(v).source(), values[v], length * lanes);
    }
    length++;
  }

  double get(int variable, int lane, long step) {
    return values[variable][(int) (step - first) * lanes + lane];
  }

  /** Copies a lane's values between two steps into an array for each variable. */
  void copy(int lane, long from, long to, double[][] into, int position) {
    int count = (int) (to - from);
    int start = (int) (from - first) * lanes + lane;
    for (int v = 0; v < values.length; v++) {
      double[] source = values[v];
      double[] target = into[v];
      for (int k = 0; k < count; k++) {
        target[position + k] = source[start + k * lanes];
      }
    }
  }
}
