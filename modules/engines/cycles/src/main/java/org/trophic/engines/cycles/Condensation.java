package org.trophic.engines.cycles;

import static org.trophic.engines.cycles.CollocationScheme.GAUSS;
import static org.trophic.engines.cycles.CollocationScheme.NODES;
import static org.trophic.engines.cycles.CollocationScheme.STAGES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Vectors;

/**
 * The collocation equations, linearised at a cycle and solved for all but a few unknowns: the
 * coordinates at phase 0, the period and the varied parameters. Its cost is linear in the mesh.
 *
 * <p>Method: each interval's stages are eliminated by themselves. The ends of the intervals are
 * then eliminated by rotations, which stay stable however large the multipliers are.
 *
 * <p>Source: Doedel, Keller and Kernévez, International Journal of Bifurcation and Chaos 1 (1991),
 * 745-772; Wright, SIAM Journal on Scientific and Statistical Computing 13 (1992), 742-764.
 */
final class Condensation {
  private static final double NUDGE = 1e-7;

  private final CollocationLayout grid;
  private final int size;
  private final PhaseTimes phaseTimes;

  /**
   * For each varied parameter, the phase times after a small change in it. It is empty if the
   * forcing never switches.
   */
  private final List<PhaseTimes> moved;

  /** The free unknowns, and one more column for the residual. */
  private final int columns;

  /**
   * The change of all unknowns for a unit change of each free one, and last for no change in any of
   * them.
   */
  private final double[][] basis;

  /** The equations that are left, in the free unknowns and the residual. */
  private final double[][] closure;

  Condensation(DiscretisedCycle cycle) {
    grid = cycle.grid();
    size = grid.coordinates.size;
    columns = size + grid.length - grid.periodAt + 1;
    grid.coordinates.problem.spend(grid.intervals);
    grid.coordinates.use(cycle.parameters());
    phaseTimes = cycle.phaseTimes();
    moved = moved(cycle);
    var stages = new double[grid.intervals][];
    var ends = new double[grid.intervals][][];
    var work = new double[STAGES * size][STAGES * size + columns];
    double[][] chain = {};
    for (int j = 0; j < grid.intervals; j++) {
      stages[j] = stages(cycle.values(), j, work);
      double[][] link = link(cycle.values(), j, stages[j]);
      if (j == 0) {
        chain = link;
      } else {
        ends[j] = joined(chain, link);
        chain = Arrays.copyOfRange(ends[j], size, 2 * size);
      }
    }
    closure = new double[size][];
    for (int i = 0; i < size; i++) {
      double[] row = chain[i];
      closure[i] = Arrays.copyOfRange(row, 2 * size, row.length);
      for (int k = 0; k < size; k++) {
        closure[i][k] += row[size + k];
      }
    }
    basis = new double[columns][];
    Arrays.setAll(basis, column -> expanded(column, stages, ends));
  }

  /**
   * Returns the change that meets the collocation equations and further rows, one for each scalar.
   *
   * @param residual 1 to correct the collocation equations, and 0 to keep them as they are
   */
  double[] solve(List<double[]> rows, double[] wanted, double residual) {
    double[][] matrix = bordered(rows);
    var right = new double[columns - 1];
    for (int i = 0; i < right.length; i++) {
      right[i] = (i < size ? 0 : wanted[i - size]) - residual * matrix[i][right.length];
    }
    return combined(Vectors.join(LinearSolver.of(matrix).solve(right), residual));
  }

  /** Returns the direction that the equations and rows leave free where they are singular. */
  double[] kernel(List<double[]> rows) {
    double[][] matrix = bordered(rows);
    double[] free = Vectors.generic(columns - 1);
    for (int i = 0; i < free.length; i++) {
      matrix[i][i] += 1e-13 * free[i];
    }
    var solver = LinearSolver.of(matrix);
    // The rows are met exactly, so the right-hand side comes from the collocation equations alone.
    Arrays.fill(free, size, free.length, 0);
    return combined(Vectors.join(Vectors.normalized(solver.solve(free)), 0));
  }

  /** Returns a basis of the directions that keep the equations and one further row as they are. */
  List<double[]> nullSpace(double[] row) {
    int free = columns - 1;
    double[][] equations = bordered(List.of(row));
    var transposed = new double[free][size + 1 + free];
    for (int i = 0; i < free; i++) {
      for (int k = 0; k <= size; k++) {
        transposed[i][k] = equations[k][i];
      }
      transposed[i][size + 1 + i] = 1;
    }
    InPlaceElimination.triangulate(transposed, size + 1);
    return Arrays.stream(transposed, size + 1, free)
        .map(each -> combined(Arrays.copyOfRange(each, size + 1, size + 1 + columns)))
        .toList();
  }

  private static List<PhaseTimes> moved(DiscretisedCycle cycle) {
    double[] fractions = cycle.fractions();
    return IntStream.range(0, cycle.problem().smoothIntervalCount > 1 ? fractions.length : 0)
        .mapToObj(k ->
            new PhaseTimes(
                cycle.grid(),
                cycle.period(),
                Vectors.plus(fractions, NUDGE, Vectors.axis(fractions.length, k))))
        .toList();
  }

  private double[][] bordered(List<double[]> rows) {
    double[][] matrix = new double[size + rows.size()][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = i < size ? closure[i].clone() : new double[columns];
      for (int column = 0; i >= size && column < columns; column++) {
        matrix[i][column] = Vectors.dot(rows.get(i - size), basis[column]);
      }
    }
    return matrix;
  }

  private double[] combined(double[] free) {
    var sum = new double[grid.length];
    for (int column = 0; column < columns; column++) {
      double[] part = basis[column];
      for (int at = 0; at < sum.length; at++) {
        sum[at] += free[column] * part[at];
      }
    }
    return sum;
  }

  /**
   * Returns the change of an interval's stages for each column, with the interval's own start
   * first.
   */
  private double[] stages(double[] values, int interval, double[][] rows) {
    CycleCoordinates coordinates = grid.coordinates;
    int unknowns = STAGES * size;
    int start = grid.offset(interval, 0);
    double step = phaseTimes.duration(interval);
    for (int node = 1; node < NODES; node++) {
      double time = phaseTimes.time(interval, GAUSS.nodes[node]);
      coordinates.evaluate(values, start + node * size, time);
      double[] derivatives = GAUSS.derivatives[node];
      for (int i = 0; i < size; i++) {
        double[] row = rows[(node - 1) * size + i];
        Arrays.fill(row, 0);
        double rise = 0;
        for (int other = 1; other < NODES; other++) {
          row[(other - 1) * size + i] = derivatives[other];
          rise += derivatives[other] * (values[start + other * size + i] - values[start + i]);
        }
        for (int k = 0; k < size; k++) {
          row[(node - 1) * size + k] -= step * coordinates.derivative(i, k);
        }
        row[unknowns + i] = -derivatives[0];
        row[unknowns + size] = step * (coordinates.rate(i) + time * coordinates.byTime(i));
        for (int k = size + 1; k < columns - 1; k++) {
          row[unknowns + k] = step * coordinates.byVaried(i, k - size - 1);
        }
        for (int k = 0; k < moved.size(); k++) {
          double longer = moved.get(k).duration(interval) - step;
          double later = moved.get(k).time(interval, GAUSS.nodes[node]) - time;
          row[unknowns + size + 1 + k] +=
              (longer * coordinates.rate(i) + step * later * coordinates.byTime(i)) / NUDGE;
        }
        row[unknowns + columns - 1] = step * coordinates.rate(i) - rise;
      }
    }
    InPlaceElimination.solve(rows);
    var changes = new double[unknowns * columns];
    for (int i = 0; i < unknowns; i++) {
      System.arraycopy(rows[i], unknowns, changes, i * columns, columns);
    }
    return changes;
  }

  /**
   * Returns the equations that tie an interval's end to its start. Here and in the chain, the
   * columns are: a block left free for elimination, the end, the start, the scalars, the residual.
   */
  private double[][] link(double[] values, int interval, double[] stages) {
    var link = new double[size][2 * size + columns];
    int start = grid.offset(interval, 0);
    for (int i = 0; i < size; i++) {
      double[] row = link[i];
      row[size + i] = -1;
      row[2 * size + i] = GAUSS.ends[0];
      double gap = values[start + i] - values[grid.offset(interval + 1, 0) + i];
      for (int node = 1; node < NODES; node++) {
        gap += GAUSS.ends[node] * (values[start + node * size + i] - values[start + i]);
        for (int column = 0; column < columns; column++) {
          row[2 * size + column] +=
              GAUSS.ends[node] * stages[((node - 1) * size + i) * columns + column];
        }
      }
      row[row.length - 1] += gap;
    }
    return link;
  }

  /** Eliminates the point between a chain and a link: its rows come first, then the new chain. */
  private double[][] joined(double[][] chain, double[][] link) {
    var rows = new double[2 * size][];
    for (int i = 0; i < size; i++) {
      rows[i] = moveToFront(chain[i], size);
      rows[size + i] = moveToFront(link[i], 2 * size);
    }
    InPlaceElimination.triangulate(rows, size);
    InPlaceElimination.substituteBack(rows, size);
    return rows;
  }

  private double[] moveToFront(double[] row, int from) {
    System.arraycopy(row, from, row, 0, size);
    Arrays.fill(row, from, from + size, 0);
    return row;
  }

  private double[] expanded(int column, double[][] stages, double[][][] ends) {
    var change = new double[grid.length];
    boolean scalar = column >= size;
    if (column < columns - 1) {
      change[scalar ? grid.periodAt + column - size : column] = 1;
    }
    for (int j = grid.intervals - 1; j >= 0; j--) {
      int start = grid.offset(j, 0);
      int next = grid.offset(j + 1, 0);
      for (int i = 0; j > 0 && i < size; i++) {
        double[] row = ends[j][i];
        double sum = row[2 * size + column];
        for (int k = 0; k < size; k++) {
          sum += row[size + k] * change[next + k];
        }
        change[start + i] = -sum;
      }
      for (int i = 0; i < STAGES * size; i++) {
        double sum = scalar ? stages[j][i * columns + column] : 0;
        for (int k = 0; k < size; k++) {
          sum += stages[j][i * columns + k] * change[start + k];
        }
        change[start + size + i] = sum;
      }
    }
    return change;
  }
}
