package org.trophic.engines.fractional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The states of an orbit at rising times. */
final class OrbitSamples {
  /** A step is sampled this often, which makes a cycle look smooth. */
  private static final int PER_STEP = 6;

  /** A maximum counts if the state falls from it by this fraction of its whole range. */
  private static final double PROMINENCE = 1e-3;

  /** An extreme value, and its time. */
  record Peak(double time, double value) {}

  private final List<double[]> rows = new ArrayList<>();
  private double[] times = new double[64];
  private long stride = 1;

  /**
   * Samples an orbit within each step between two times, as far as it gets. Where the rows would
   * exceed a limit, every other one is dropped.
   */
  void addSteps(CaputoOrbit orbit, double from, double to, double resolution, int mostRows) {
    if (!orbit.reach(from)) {
      return;
    }
    add(from, orbit.at(from));
    for (long seen = 0; ; orbit.step()) {
      for (int k = 1; k <= PER_STEP; k++) {
        double time = orbit.from() + (orbit.to() - orbit.from()) * k / PER_STEP;
        if (time >= lastTime() + resolution
            && time > lastTime()
            && time < to
            && ++seen % stride == 0) {
          add(time, orbit.at(time));
        }
      }
      if (size() > mostRows) {
        thin();
      }
      if (orbit.to() >= to || orbit.hasFailed()) {
        break;
      }
    }
    if (orbit.to() >= to) {
      add(to, orbit.at(to));
    }
  }

  /** Samples an orbit at given times, as far as it gets. */
  void addAt(CaputoOrbit orbit, double[] wanted) {
    for (int k = 0; k < wanted.length && orbit.reach(wanted[k]); k++) {
      add(wanted[k], orbit.at(wanted[k]));
    }
  }

  private void add(double time, double[] state) {
    if (rows.size() == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
    }
    times[rows.size()] = time;
    rows.add(state);
  }

  private void thin() {
    int kept = (size() + 1) / 2;
    for (int k = 0; k < kept; k++) {
      times[k] = times[2 * k];
      rows.set(k, rows.get(2 * k));
    }
    keepFirst(kept);
    stride *= 2;
  }

  void keepFirst(int count) {
    rows.subList(count, size()).clear();
  }

  boolean isThinned() {
    return stride > 1;
  }

  int size() {
    return rows.size();
  }

  double time(int row) {
    return times[row];
  }

  double lastTime() {
    return times[size() - 1];
  }

  double[] times() {
    return Arrays.copyOf(times, size());
  }

  double[] state(int row) {
    return rows.get(row);
  }

  double[] series(int state) {
    return rows.stream().mapToDouble(row -> row[state]).toArray();
  }

  /** Returns the first row at or after a time. */
  int rowAt(double time) {
    int found = Arrays.binarySearch(times, 0, size(), time);
    return Math.min(found >= 0 ? found : -found - 1, size() - 1);
  }

  /** Returns a state's greatest value (sign 1) or its least (-1), from one row to another. */
  Peak extreme(int state, int sign, int first, int last) {
    int best = first;
    for (int row = first; row <= last; row++) {
      best = sign * rows.get(row)[state] > sign * rows.get(best)[state] ? row : best;
    }
    return refined(state, best);
  }

  /** Returns the width of a state's range, from one row to another. */
  double span(int state, int first, int last) {
    return extreme(state, 1, first, last).value - extreme(state, -1, first, last).value;
  }

  /** Returns a row, or at a turning point the vertex of the parabola through its neighbours. */
  private Peak refined(int state, int row) {
    double value = rows.get(row)[state];
    if (row == 0 || row == size() - 1) {
      return new Peak(times[row], value);
    }
    double before = times[row] - times[row - 1];
    double after = times[row + 1] - times[row];
    double rise = (value - rows.get(row - 1)[state]) / before;
    double fall = (rows.get(row + 1)[state] - value) / after;
    double bend = (fall - rise) / (before + after);
    double slope = rise + bend * before;
    return rise * fall < 0
        ? new Peak(times[row] - slope / (2 * bend), value - slope * slope / (4 * bend))
        : new Peak(times[row], value);
  }

  /** Returns a state's local maxima, without those that are lower than a given prominence. */
  List<Peak> maxima(int state, double floor) {
    double least = Math.max(floor, PROMINENCE * span(state, 0, size() - 1));
    var peaks = new ArrayList<Peak>();
    boolean rising = false;
    int turn = 0;
    for (int row = 0; row < size(); row++) {
      double gain = (rising ? 1 : -1) * (rows.get(row)[state] - rows.get(turn)[state]);
      if (gain < -least && rising) {
        peaks.add(refined(state, turn));
      }
      rising ^= gain < -least;
      turn = gain > 0 || gain < -least ? row : turn;
    }
    return peaks;
  }

  /** Returns the mean of a function of the row between two times, by the trapezoid rule. */
  double mean(IntToDoubleFunction function, double from, double to) {
    int first = Math.max(1, rowAt(from));
    double sum = 0;
    double before = function.applyAsDouble(first - 1);
    for (int row = first; row < size() && times[row - 1] < to; row++) {
      double after = function.applyAsDouble(row);
      double left = Math.max(from, times[row - 1]);
      double right = Math.min(to, times[row]);
      double middle = ((left + right) / 2 - times[row - 1]) / (times[row] - times[row - 1]);
      sum += (right - left) * (before + middle * (after - before));
      before = after;
    }
    return sum / (to - from);
  }
}
