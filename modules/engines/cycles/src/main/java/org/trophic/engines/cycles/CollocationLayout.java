package org.trophic.engines.cycles;

import static org.trophic.engines.cycles.CollocationScheme.GAUSS;
import static org.trophic.engines.cycles.CollocationScheme.NODES;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.trophic.numerics.Vectors;

/**
 * The layout of a cycle's unknowns: the coordinates at each node of each interval of a mesh, then
 * the logarithm of the period, then each varied parameter as a fraction of its range. The phase
 * runs from 0 to 1 in one period.
 */
final class CollocationLayout {
  static final int FEWEST_IN_A_PIECE = 3;

  final CycleCoordinates coordinates;
  final int intervals;

  /** The place of the period's logarithm, which is also the number of unknowns before it. */
  final int periodAt;

  final int length;

  /** The periods of the forcing in one period of the cycle; 1 where there is no forcing. */
  final int forcingPeriods;

  /** Whether this mesh is held to a far stricter tolerance, for the sake of the multipliers. */
  final boolean fine;

  private final double[] mesh;

  CollocationLayout(CycleCoordinates coordinates, double[] mesh, int forcingPeriods) {
    this(coordinates, mesh, forcingPeriods, false);
  }

  CollocationLayout(CycleCoordinates coordinates, double[] mesh, int forcingPeriods, boolean fine) {
    this.fine = fine;
    this.coordinates = coordinates;
    this.mesh = mesh;
    this.forcingPeriods = forcingPeriods;
    intervals = mesh.length - 1;
    periodAt = intervals * NODES * coordinates.size;
    length = periodAt + 1 + coordinates.problem.varied.size();
  }

  /**
   * Returns an even mesh of at least so many intervals, with a node wherever the forcing switches.
   */
  static CollocationLayout even(CycleCoordinates coordinates, int fewest, int forcingPeriods) {
    int pieces = coordinates.problem.smoothIntervalCount * forcingPeriods;
    int count = pieces * Math.max(FEWEST_IN_A_PIECE, Math.ceilDiv(fewest, pieces));
    var mesh = new double[count + 1];
    Arrays.setAll(mesh, j -> (double) j / count);
    return new CollocationLayout(coordinates, mesh, forcingPeriods);
  }

  /**
   * Returns the number of equal pieces of the phase, at whose joins the cycle may have a corner.
   */
  int pieces() {
    return coordinates.problem.forced && coordinates.problem.switchingTimes.switches()
        ? coordinates.problem.smoothIntervalCount * forcingPeriods
        : 1;
  }

  /** Tells whether the cycle is smooth from one interval to its neighbour on a side, 1 or -1. */
  boolean isSmooth(int interval, int side) {
    double place = mesh[side > 0 ? interval + 1 : interval] * pieces();
    return !(coordinates.problem.forced && coordinates.problem.switchingTimes.switches())
        || Math.abs(place - Math.rint(place)) > 1e-12;
  }

  /** Returns this mesh repeated twice, for a cycle of twice the period. */
  CollocationLayout doubled() {
    var twice = new double[2 * intervals + 1];
    Arrays.setAll(twice, j -> j < intervals ? mesh[j] / 2 : (1 + mesh[j - intervals]) / 2);
    return new CollocationLayout(
        coordinates, twice, coordinates.problem.forced ? 2 * forcingPeriods : 1, fine);
  }

  /**
   * Divides this mesh into equal parts and returns the first, for a cycle whose period is that much
   * shorter.
   */
  CollocationLayout part(int parts) {
    double[] first =
        Arrays.stream(mesh).map(phase -> parts * phase).filter(phase -> phase < 1 - 1e-6).toArray();
    return new CollocationLayout(
        coordinates, Vectors.join(first, 1), Math.max(1, forcingPeriods / parts));
  }

  /** Returns this mesh with the phase running the other way. */
  CollocationLayout mirrored() {
    var mirrored = new double[mesh.length];
    Arrays.setAll(mirrored, j -> 1 - mesh[intervals - j]);
    return new CollocationLayout(coordinates, mirrored, forcingPeriods);
  }

  /** Returns this mesh, held to the strict tolerance or to the usual one. */
  CollocationLayout withFine(boolean strict) {
    return new CollocationLayout(coordinates, mesh, forcingPeriods, strict);
  }

  /** Returns this mesh in other coordinates. */
  CollocationLayout in(CycleCoordinates other) {
    return new CollocationLayout(other, mesh, forcingPeriods, fine);
  }

  double width(int interval) {
    return mesh[interval + 1] - mesh[interval];
  }

  double phase(int interval, double place) {
    return mesh[interval] + place * width(interval);
  }

  /** Returns where a node's coordinates start. The interval after the last is the first. */
  int offset(int interval, int node) {
    return ((interval == intervals ? 0 : interval) * NODES + node) * coordinates.size;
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
    var sum = new double[coordinates.size];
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
            profile.apply(phase(j, GAUSS.nodes[node])),
            0,
            values,
            offset(j, node),
            coordinates.size);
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
  double[] carry(double[] values, CollocationLayout to) {
    return to.sample(phase -> at(values, phase), scalars(values));
  }
}
