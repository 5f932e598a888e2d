package org.trophic.engines.flows.lanes;

import java.util.Arrays;
import org.trophic.engines.flows.classify.OrbitMeasurement;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.history.History;
import org.trophic.engines.flows.history.Kinks;
import org.trophic.engines.flows.history.Pieces;
import org.trophic.engines.flows.integrate.SolverChoice;
import org.trophic.kernel.Block;

/** Moves earlier values from the lanes' histories into their block, and new steps back. */
final class LaneHistory {
  /** A shorter delay, as a fraction of the time scale, would hold the steps back too much. */
  private static final double SHORTEST = 0.05;

  private final LaneProgram program;
  private final Block block;
  private final int values;
  private final int vectors;
  private final History[] histories;

  /** The nodes after the start of a step. */
  private final double[] nodes;

  private final Pieces[] rings;

  /** For each earlier value and lane, the delay. */
  private final double[][] lags;

  /** For each earlier value and lane, the pieces that hold the two ends of the attempt. */
  private final int[][] startPieces;

  private final int[][] endPieces;

  /** For each lane, the earlier value that has the longest delay. */
  private final int[] longest;

  LaneHistory(LaneProgram program, Block block, int values, int vectors) {
    this.program = program;
    this.block = block;
    this.values = values;
    this.vectors = vectors;
    int lanes = block.lanes();
    histories = new History[lanes];
    rings = new Pieces[lanes];
    lags = new double[values][lanes];
    startPieces = new int[values][lanes];
    endPieces = new int[values][lanes];
    longest = new int[lanes];
    nodes = Arrays.copyOfRange(program.nodes, 1, program.nodes.length);
  }

  /** Returns the longest step that reads only earlier steps. */
  static double longestStep(VectorField field) {
    return Arrays.stream(field.lags).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** Tells whether an orbit's steps can keep within its delays. */
  static boolean suits(OrbitMeasurement measurement, SolverChoice method) {
    return measurement.field.lags.length == 0
        || (method.adaptive()
            && method.solver().order() <= 5
            && longestStep(measurement.field) >= SHORTEST * measurement.timeScale);
  }

  /** Notes which history a lane has from now on. */
  void place(int lane, History history) {
    histories[lane] = history;
    rings[lane] = history.pieces;
    longest[lane] = 0;
    for (int value = 0; value < values; value++) {
      lags[value][lane] = history.lags[value];
      startPieces[value][lane] = 0;
      longest[lane] = history.lags[value] > history.lags[longest[lane]] ? value : longest[lane];
    }
  }

  /** Follows a lane that moves within the block. */
  void move(int source, int target) {
    histories[target] = histories[source];
    rings[target] = rings[source];
    longest[target] = longest[source];
    for (int value = 0; value < values; value++) {
      lags[value][target] = lags[value][source];
      startPieces[value][target] = startPieces[value][source];
    }
  }

  /** Supplies the rates at the start of a lane's step. */
  void readStart(int lane, double time) {
    for (int k = 0; k < values * (1 + vectors); k++) {
      block.set(
          program.earlier[0][k], lane, histories[lane].earlier(k % values, k / values, time, 1));
    }
  }

  /** Supplies the next attempt of every lane, after {@link LaneProgram#exchange}. */
  void readAttempts() {
    for (int vector = 0; vector <= vectors; vector++) {
      for (int value = 0; value < values; value++) {
        read(value, vector);
      }
    }
  }

  private void read(int value, int vector) {
    int series = histories[0].series(value, vector);
    double[] rows = block.data();
    int from = block.offset(program.exchanged.from());
    int length = block.offset(program.exchanged.length());
    int first = block.offset(program.earlier[1][vector * values + value]);
    int gap = first - block.offset(program.earlier[0][vector * values + value]);
    double[] delays = lags[value];
    int[] starts = startPieces[value];
    int[] ends = endPieces[value];
    for (int lane = 0, used = block.used(); lane < used; lane++) {
      double now = rows[from + lane];
      double step = rows[length + lane];
      double lag = delays[lane];
      double margin = 2 * Kinks.rounding(now + step + lag);
      int passed =
          now < lag
              ? -1
              : rings[lane].sample(
                  starts[lane], series, now - lag, step, nodes, margin, rows, first + lane, gap);
      ends[lane] =
          passed < 0 ? readBySearch(value, vector, lane, now, step) : starts[lane] + passed;
    }
  }

  private static long sign(double number) {
    return Double.doubleToRawLongBits(number) >>> 63;
  }

  /**
   * Reads an attempt that spans many pieces, or reaches before time 0, and returns its last piece.
   */
  private int readBySearch(int value, int vector, int lane, double from, double length) {
    History history = histories[lane];
    history.searchFrom(value, startPieces[value][lane]);
    for (int node = 0; node < nodes.length; node++) {
      double earlier = history.earlier(value, vector, from + nodes[node] * length, -1);
      block.set(program.earlier[node + 1][vector * values + value], lane, earlier);
    }
    return rings[lane].find(startPieces[value][lane], from + length - lags[value][lane]);
  }

  /** Remembers the last attempts that were accepted, after {@link LaneProgram#exchange}. */
  void keep() {
    double[] rows = block.data();
    int gap = block.stride();
    int from = block.offset(program.near.time());
    int to = block.offset(program.far.time());
    int kept = block.offset(program.exchanged.kept());
    int first = block.offset(program.exchanged.coefficients()[0]);
    int used = block.used();
    for (int lane = 0; lane < used; lane++) {
      int needed = startPieces[longest[lane]][lane];
      int count = (int) sign(rows[kept + lane]);
      rings[lane].addQuartics(
          rows[from + lane], rows[to + lane], needed, rows, first + lane, gap, count);
    }
    for (int value = 0; value < values; value++) {
      int[] starts = startPieces[value];
      int[] ends = endPieces[value];
      for (int lane = 0; lane < used; lane++) {
        starts[lane] += (ends[lane] - starts[lane]) & -(int) sign(rows[kept + lane]);
      }
    }
  }
}
