package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.kernel.Block;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Vectors;

/**
 * Several tangents of a large map. Their code would grow as the cube of the number of states, so
 * the kernel gives only the Jacobian, and ordinary loops carry the vectors.
 */
final class LoopedTangents implements MapTangents {
  private static final double SAFE_SINE = 1e-12;

  /** An entry of the Jacobian that is not always zero. */
  private record Entry(int equation, int state, Row row) {}

  private final int size;
  private final int count;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Row, Value> step = new HashMap<>();

  LoopedTangents(
      KernelGraph graph, List<Expr> map, List<Expr> states, Map<Expr, Value> bindings, int count) {
    this.size = states.size();
    this.count = count;
    List<Value> jacobian = graph.lower(Graphs.jacobian(map, states), bindings);
    var pattern = new double[size][size];
    for (int k = 0; k < jacobian.size(); k++) {
      pattern[k / size][k % size] = jacobian.get(k).is(0) ? 0 : 1;
    }
    // A link that runs one way only changes no exponent, but a chain of them magnifies rounding.
    for (int[] group : Eigenvalues.irreducibleBlocks(pattern)) {
      for (int equation : group) {
        for (int state : group) {
          if (pattern[equation][state] != 0) {
            entries.add(new Entry(equation, state, graph.row()));
            step.put(entries.getLast().row, jacobian.get(equation * size + state));
          }
        }
      }
    }
  }

  @Override
  public Map<Row, Value> step() {
    return step;
  }

  @Override
  public List<Row> decayingRows() {
    return List.of();
  }

  @Override
  public int stride() {
    return 1;
  }

  @Override
  public long outsideOperations() {
    return 2L * count * (entries.size() + (long) count * size);
  }

  @Override
  public Frame start(Block block, double[] scales, boolean[][] absent) {
    return new InArrays(block, scales);
  }

  private final class InArrays implements Frame {
    private final Block block;
    private final double[] scales;
    private final double[][][] vectors;
    private final double[][] logs;
    private final boolean[] lostDigits;
    private final double[] jacobian = new double[entries.size()];

    InArrays(Block block, double[] scales) {
      this.block = block;
      this.scales = scales;
      vectors = new double[block.used()][count][size];
      logs = new double[block.used()][count];
      lostDigits = new boolean[block.used()];
      for (int lane = 0; lane < vectors.length; lane++) {
        for (int k = 0; k < count * size; k++) {
          vectors[lane][k / size][k % size] = MapTangents.generic(k / size, k % size);
        }
        orthonormalise(lane);
      }
    }

    @Override
    public void renormalise() {
      for (int lane = 0; lane < vectors.length; lane++) {
        for (int k = 0; k < jacobian.length; k++) {
          Entry entry = entries.get(k);
          jacobian[k] = block.get(entry.row, lane) * (scales[entry.state] / scales[entry.equation]);
        }
        for (int j = 0; j < count; j++) {
          double[] vector = vectors[lane][j];
          var image = new double[size];
          for (int k = 0; k < jacobian.length; k++) {
            Entry entry = entries.get(k);
            image[entry.equation] += jacobian[k] * vector[entry.state];
          }
          vectors[lane][j] = image;
        }
        orthonormalise(lane);
      }
    }

    private void orthonormalise(int lane) {
      for (int j = 0; j < count; j++) {
        double[] vector = vectors[lane][j];
        double before = Vectors.largest(vector);
        for (int earlier = 0; earlier < j; earlier++) {
          double[] unit = vectors[lane][earlier];
          double along = Vectors.dot(vector, unit);
          for (int i = 0; i < size; i++) {
            vector[i] -= along * unit[i];
          }
        }
        double length = Vectors.norm(vector);
        lostDigits[lane] |= length < SAFE_SINE * before;
        logs[lane][j] += StrictMath.log(length);
        for (int i = 0; i < size && length > 0; i++) {
          vector[i] /= length;
        }
      }
    }

    @Override
    public void readGrowth(double[][] byDirection) {
      for (int k = 0; k < count * logs.length; k++) {
        byDirection[k % count][k / count] = logs[k / count][k % count];
      }
    }

    @Override
    public boolean leftRange(int lane) {
      return false;
    }

    @Override
    public boolean lostDigits(int lane) {
      return lostDigits[lane];
    }
  }
}
