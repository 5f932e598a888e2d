package org.trophic.engines.cycles;

import static org.trophic.engines.cycles.CollocationScheme.GAUSS;
import static org.trophic.engines.cycles.CollocationScheme.NODES;
import static org.trophic.engines.cycles.CollocationScheme.RADAU;
import static org.trophic.engines.cycles.CollocationScheme.STAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;

/**
 * Carries small displacements across the intervals of a cycle. A mesh that resolves the cycle need
 * not resolve them: near a saddle or a slow manifold the cycle hardly moves while they grow or
 * decay by many powers of ten. Such an interval is cut into pieces, which are crossed by a method
 * that damps fast decay.
 */
final class TransferMatrices {
  /** The most that a displacement's logarithm may change in one piece, for an error of 1e-8. */
  private static final double PIECE = 2;

  /**
   * Up to this many pieces, every displacement is resolved. Beyond it, only those that decay slowly
   * are.
   */
  private static final int FEW_PIECES = 6;

  private static final int MOST_PIECES = 200;

  private final DiscretisedCycle cycle;
  private final CollocationLayout grid;
  private final CycleCoordinates coordinates;
  private final PhaseTimes phaseTimes;
  private final double[][] rows;
  private boolean resolved = true;
  private boolean stiff;

  TransferMatrices(DiscretisedCycle cycle) {
    this.cycle = cycle;
    grid = cycle.grid();
    coordinates = grid.coordinates;
    phaseTimes = cycle.phaseTimes();
    rows = new double[STAGES * coordinates.size][NODES * coordinates.size];
    coordinates.use(cycle.parameters());
  }

  /** Tells whether every displacement was resolved, apart from those that decay quickly. */
  boolean isResolved() {
    return resolved;
  }

  /** Tells whether some displacement decayed too fast to be resolved. */
  boolean isStiff() {
    return stiff;
  }

  /** Returns the matrices that carry a displacement across an interval, one after the other. */
  List<double[][]> across(int interval) {
    double[][][] jacobians = jacobians(GAUSS, interval, 0, 1);
    double duration = phaseTimes.duration(interval);
    double change = 0;
    for (double[][] jacobian : jacobians) {
      change = Math.max(change, duration * eigenvalueBound(jacobian));
    }
    if (!(change > PIECE)) {
      return List.<double[][]>of(transfer(GAUSS, jacobians, duration));
    }
    double needed = change / PIECE;
    if (needed > FEW_PIECES) {
      needed = Math.max(FEW_PIECES, lastingChange(jacobians, duration) / PIECE);
    }
    resolved &= needed <= MOST_PIECES;
    int pieces = (int) Math.ceil(Math.min(needed, MOST_PIECES));
    var transfers = new ArrayList<double[][]>();
    for (int piece = 0; piece < pieces; piece++) {
      transfers.add(transfer(RADAU, jacobians(RADAU, interval, piece, pieces), duration / pieces));
    }
    return transfers;
  }

  private double lastingChange(double[][][] jacobians, double duration) {
    double change = 0;
    for (int stage : new int[] {0, STAGES / 2, STAGES - 1}) {
      for (Complex value : Eigenvalues.of(jacobians[stage], ModelKind.FLOW)) {
        if (value.re() * duration < -4 * PIECE * FEW_PIECES) {
          stiff = true;
        } else {
          change = Math.max(change, value.abs() * duration);
        }
      }
    }
    return change;
  }

  /**
   * Returns the square root of a norm of the Jacobian's square, which depends little on the states'
   * scales.
   */
  private static double eigenvalueBound(double[][] jacobian) {
    double bound = 0;
    for (double[] row : jacobian) {
      double sum = 0;
      for (int j = 0; j < row.length; j++) {
        double entry = 0;
        for (int k = 0; k < row.length; k++) {
          entry += row[k] * jacobian[k][j];
        }
        sum += Math.abs(entry);
      }
      bound = Math.max(bound, sum);
    }
    return Math.sqrt(bound);
  }

  private double[][][] jacobians(CollocationScheme scheme, int interval, int piece, int pieces) {
    var jacobians = new double[STAGES][][];
    for (int node = 1; node < NODES; node++) {
      double place = (piece + scheme.nodes[node]) / pieces;
      double[] point = grid.combined(cycle.values(), interval, GAUSS.basis(place));
      coordinates.evaluate(point, 0, phaseTimes.time(interval, place));
      jacobians[node - 1] = coordinates.jacobian();
    }
    return jacobians;
  }

  private double[][] transfer(CollocationScheme scheme, double[][][] jacobians, double duration) {
    coordinates.problem.spend(1);
    int size = coordinates.size;
    int unknowns = STAGES * size;
    for (int stage = 0; stage < STAGES; stage++) {
      for (int i = 0; i < size; i++) {
        double[] row = rows[stage * size + i];
        Arrays.fill(row, 0);
        for (int other = 0; other < STAGES; other++) {
          row[other * size + i] = scheme.derivatives[stage + 1][other + 1];
        }
        for (int k = 0; k < size; k++) {
          row[stage * size + k] -= duration * jacobians[stage][i][k];
        }
        row[unknowns + i] = -scheme.derivatives[stage + 1][0];
      }
    }
    InPlaceElimination.solve(rows);
    double[][] transfer = Matrices.shifted(new double[size][size], -scheme.ends[0]);
    for (int at = 0; at < unknowns; at++) {
      for (int k = 0; k < size; k++) {
        transfer[at % size][k] += scheme.ends[at / size + 1] * rows[at][unknowns + k];
      }
    }
    return transfer;
  }
}
