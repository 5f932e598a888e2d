package org.trophic.cycles;

import static org.trophic.cycles.Scheme.GAUSS;
import static org.trophic.cycles.Scheme.NODES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.trophic.numerics.Vectors;

/**
 * The layout of a cycle's unknowns: the coordinates at each node of each interval of a mesh, then
 * the logarithm of the period, then each varied parameter as a share of its range. The phase runs
 * from 0 to 1 in one period.
 */
final class Grid {
  static final int FEWEST_IN_A_PIECE = 3;

  final Chart chart;
  final int intervals;

  /** The place of the period's logarithm, which is also the number of unknowns before it. */
  final int periodAt;

  final int length;

  /** The periods of the forcing in one period of the cycle; 1 where there is no forcing. */
  final int seasons;

  /** Whether this mesh is held to a far stricter tolerance, for the sake of the multipliers. */
  final boolean fine;

  private final double[] mesh;

  Grid(Chart chart, double[] mesh, int seasons) {
    this(chart, mesh, seasons, false);
  }

  Grid(Chart chart, double[] mesh, int seasons, boolean fine) {
    this.fine = fine;
    this.chart = chart;
    this.mesh = mesh;
    this.seasons = seasons;
    intervals = mesh.length - 1;
    periodAt = intervals * NODES * chart.size;
    length = periodAt + 1 + chart.scope.varied.size();
  }

  /**
   * Returns an even mesh of at least so many intervals, with a node wherever the forcing switches.
   */
  static Grid even(Chart chart, int fewest, int seasons) {
    int pieces = chart.scope.spellCount * seasons;
    int count = pieces * Math.max(FEWEST_IN_A_PIECE, Math.ceilDiv(fewest, pieces));
    var mesh = new double[count + 1];
    Arrays.setAll(mesh, j -> (double) j / count);
    return new Grid(chart, mesh, seasons);
  }

  /** Returns the number of equal pieces of the phase, between which the cycle may have a corner. */
  int pieces() {
    return chart.scope.forced && chart.scope.timetable.switches()
        ? chart.scope.spellCount * seasons
        : 1;
  }

  /** Tells whether the cycle is smooth from one interval to its neighbour on a side, 1 or -1. */
  boolean isSmooth(int interval, int side) {
    double place = mesh[side > 0 ? interval + 1 : interval] * pieces();
    return !(chart.scope.forced && chart.scope.timetable.switches())
        || Math.abs(place - Math.rint(place)) > 1e-12;
  }

  /** Returns this mesh twice over, for a cycle of twice the period. */
  Grid doubled() {
    var twice = new double[2 * intervals + 1];
    Arrays.setAll(twice, j -> j < intervals ? mesh[j] / 2 : (1 + mesh[j - intervals]) / 2);
    return new Grid(chart, twice, chart.scope.forced ? 2 * seasons : 1, fine);
  }

  /** Returns the first of some equal parts of this mesh, for a cycle of that much of the period. */
  Grid part(int parts) {
    double[] first =
        Arrays.stream(mesh).map(phase -> parts * phase).filter(phase -> phase < 1 - 1e-6).toArray();
    return new Grid(chart, Vectors.join(first, 1), Math.max(1, seasons / parts));
  }

  /** Returns this mesh with the phase running the other way. */
  Grid mirrored() {
    var mirrored = new double[mesh.length];
    Arrays.setAll(mirrored, j -> 1 - mesh[intervals - j]);
    return new Grid(chart, mirrored, seasons);
  }

  /** Returns this mesh, held to the strict tolerance or to the usual one. */
  Grid withFine(boolean strict) {
    return new Grid(chart, mesh, seasons, strict);
  }

  /** Returns this mesh in other coordinates. */
  Grid in(Chart other) {
    return new Grid(other, mesh, seasons, fine);
  }

  double width(int interval) {
    return mesh[interval + 1] - mesh[interval];
  }

  double phase(int interval, double place) {
    return mesh[interval] + place * width(interval);
  }

  /** Returns where a node's coordinates start. The interval after the last is the first. */
  int offset(int interval, int node) {
    return ((interval == intervals ? 0 : interval) * NODES + node) * chart.size;
  }

  /** Returns a node's weight in a mean over the cycle. */
  double weight(int interval, int node) {
    return width(interval) * GAUSS.weights[node];
  }

  /** Returns the coordinates at a phase, which is taken modulo 1. */
  double[] at(double[] values, double phase) {
    double within = phase - Math.floor(phase);
    int found = Arrays.binarySearch(mesh, within);
    int interval = Math.clamp(found >= 0 ? found : -found - 2, 0, intervals - 1);
    return combined(values, interval, GAUSS.basis((within - mesh[interval]) / width(interval)));
  }

  /** Returns a weighted sum of the nodes of an interval. */
  double[] combined(double[] values, int interval, double[] weights) {
    var sum = new double[chart.size];
    int offset = offset(interval, 0);
    for (int node = 0; node < NODES; node++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[node] * values[offset++];
      }
    }
    return sum;
  }

  /** Returns the unknowns that follow a function of the phase and end in the given scalars. */
  double[] sample(DoubleFunction<double[]> profile, double[] scalars) {
    var values = new double[length];
    for (int j = 0; j < intervals; j++) {
      for (int node = 0; node < NODES; node++) {
        System.arraycopy(
            profile.apply(phase(j, GAUSS.nodes[node])), 0, values, offset(j, node), chart.size);
      }
    }
    System.arraycopy(scalars, 0, values, periodAt, scalars.length);
    return values;
  }

  /** Returns the period's logarithm and the varied parameters. */
  double[] scalars(double[] values) {
    return Arrays.copyOfRange(values, periodAt, length);
  }

  /** Returns unknowns, or a direction among them, on another mesh. */
  double[] carry(double[] values, Grid to) {
    return to.sample(phase -> at(values, phase), scalars(values));
  }
}
