package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.kernel.Block;
import org.trophic.kernel.Elementary;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;

/**
 * Tangents that are computed in the kernel, for the largest exponent of any map or all the
 * exponents of a small one.
 *
 * <p>Vectors are rescaled by powers of two, whose exponents are summed, so no step takes a
 * logarithm. The last exponent comes from the determinant, which is cheaper than a vector and stays
 * accurate however strong the contraction.
 */
final class CompiledTangents implements MapTangents {
  /** The most states whose determinant is worth expanding. */
  static final int MOST_STATES = 4;

  private static final int STRIDE_ALONE = 32;
  private static final int STRIDE_TOGETHER = 8;
  private static final double SAFE_BINARY_EXPONENT = 800;
  private static final double SAFE_SQUARED_SINE = 1e-20;

  private final KernelGraph graph;
  private final List<Row> weights = new ArrayList<>();
  private final List<List<Row>> vectors = new ArrayList<>();

  /** One row if the determinant is carried, else none. */
  private final List<Row> volume;

  private final List<Row> doublings;
  private final List<Row> logs;
  private final Row widestDoubling;
  private final Row narrowestAngle;
  private final Map<Row, Value> step = new HashMap<>();
  private final Routine renormalise;
  private final Routine measure;

  /** Adds the rows for the largest exponent, or for the whole spectrum. */
  CompiledTangents(
      KernelGraph graph,
      List<Expr> map,
      List<Expr> states,
      Map<Expr, Value> bindings,
      boolean whole) {
    this.graph = graph;
    int size = states.size();
    states.forEach(_ -> weights.add(graph.fixed()));
    while (vectors.size() < (whole ? size - 1 : 1)) {
      vectors.add(graph.rows(size));
    }
    volume = graph.rows(whole ? 1 : 0);
    doublings = graph.rows(vectors.size() + volume.size());
    logs = graph.rows(doublings.size());
    widestDoubling = graph.row();
    narrowestAngle = graph.row();
    if (whole) {
      carryByJacobian(graph.lowerDerivatives(Graphs.jacobian(map, states), map, bindings));
    } else {
      carryAlongVector(map, states, bindings);
    }
    renormalise = graph.routine(renormalisation());
    measure = graph.routine(measurement());
  }

  /** Differentiating along the vector costs a few times the map, whatever the number of states. */
  private void carryAlongVector(List<Expr> map, List<Expr> states, Map<Expr, Value> bindings) {
    List<Row> vector = vectors.getFirst();
    var direction = new HashMap<Expr, Expr>();
    var extended = new HashMap<>(bindings);
    for (int i = 0; i < states.size(); i++) {
      Expr component = Expr.variable("tangent " + i);
      direction.put(states.get(i), component);
      extended.put(component, vector.get(i));
    }
    List<Value> image = graph.lowerDerivatives(Graphs.derivatives(map, direction), map, extended);
    for (int i = 0; i < states.size(); i++) {
      step.put(vector.get(i), image.get(i));
    }
  }

  private void carryByJacobian(List<Value> jacobian) {
    int size = weights.size();
    for (List<Row> vector : vectors) {
      for (int i = 0; i < size; i++) {
        step.put(vector.get(i), dot(jacobian.subList(i * size, (i + 1) * size), vector));
      }
    }
    step.put(volume.getFirst(), volume.getFirst().times(minor(jacobian, 0, (1 << size) - 1)));
  }

  /** Expands the determinant of the rows from one on, in the columns whose bits are set. */
  private Value minor(List<Value> matrix, int row, int columns) {
    Value sum = graph.constant(columns == 0 ? 1 : 0);
    boolean negative = false;
    for (int column = 0; column < weights.size(); column++) {
      if ((columns & (1 << column)) != 0) {
        Value entry = matrix.get(row * weights.size() + column);
        Value rest = minor(matrix, row + 1, columns & ~(1 << column));
        if (!entry.is(0) && !rest.is(0)) {
          sum = negative ? sum.minus(entry.wholeTimes(rest)) : sum.plus(entry.wholeTimes(rest));
        }
        negative = !negative;
      }
    }
    return sum;
  }

  private Value dot(List<? extends Value> a, List<? extends Value> b) {
    Value sum = graph.constant(0);
    for (int i = 0; i < a.size(); i++) {
      sum = a.get(i).is(0) ? sum : sum.plus(a.get(i).wholeTimes(b.get(i)));
    }
    return sum;
  }

  private List<Value> weighted(List<? extends Value> vector) {
    var scaled = new ArrayList<Value>();
    for (int i = 0; i < vector.size(); i++) {
      scaled.add(vector.get(i).roundedTimes(weights.get(i)));
    }
    return scaled;
  }

  private Value inner(List<? extends Value> a, List<? extends Value> b) {
    return dot(weighted(a), weighted(b));
  }

  private Map<Row, Value> renormalisation() {
    var assignments = new HashMap<Row, Value>();
    var done = new ArrayList<List<Value>>();
    Value widest = widestDoubling;
    Value narrowest = narrowestAngle;
    Value tiny = graph.constant(Double.MIN_NORMAL);
    for (int j = 0; j < doublings.size(); j++) {
      boolean isVector = j < vectors.size();
      List<Row> rows = isVector ? vectors.get(j) : volume;
      Value size =
          isVector
              ? weighted(rows).stream().map(Value::abs).reduce(Value::plus).orElseThrow()
              : volume.getFirst();
      Value doubling = Elementary.binaryExponent(size);
      assignments.put(doublings.get(j), doublings.get(j).plus(doubling));
      widest = widest.atLeast(doubling.abs());
      var vector = new ArrayList<Value>();
      rows.forEach(row -> vector.add(row.roundedTimes(Elementary.rescaler(size))));
      if (isVector && j > 0) {
        Value before = inner(vector, vector);
        for (List<Value> earlier : done) {
          Value along = inner(vector, earlier).over(inner(earlier, earlier).atLeast(tiny));
          for (int i = 0; i < vector.size(); i++) {
            vector.set(i, vector.get(i).minus(along.times(earlier.get(i))));
          }
        }
        narrowest = narrowest.atMost(inner(vector, vector).over(before));
      }
      done.add(vector);
      for (int i = 0; i < rows.size(); i++) {
        assignments.put(rows.get(i), vector.get(i));
      }
    }
    assignments.put(widestDoubling, widest);
    assignments.put(narrowestAngle, narrowest);
    return assignments;
  }

  private Map<Row, Value> measurement() {
    var assignments = new HashMap<Row, Value>();
    Value others = graph.constant(0);
    for (int j = 0; j < vectors.size(); j++) {
      Value log = Elementary.log(inner(vectors.get(j), vectors.get(j))).times(0.5);
      log = log.plus(doublings.get(j).times(StrictMath.log(2)));
      assignments.put(logs.get(j), log);
      others = others.plus(log);
    }
    for (Row determinant : volume) {
      Value all = Elementary.log(determinant.abs());
      all = all.plus(doublings.getLast().times(StrictMath.log(2)));
      Value none = graph.constant(Double.NEGATIVE_INFINITY);
      assignments.put(logs.getLast(), others.ifEqual(none, none, all.minus(others)));
    }
    return assignments;
  }

  @Override
  public Map<Row, Value> step() {
    return step;
  }

  @Override
  public List<Row> decayingRows() {
    return vectors.stream().flatMap(List::stream).toList();
  }

  @Override
  public int stride() {
    return vectors.size() > 1 ? STRIDE_TOGETHER : STRIDE_ALONE;
  }

  @Override
  public long outsideOperations() {
    return 0;
  }

  @Override
  public Frame start(Block block, double[] scales, boolean[][] absent) {
    for (int i = 0; i < scales.length; i++) {
      block.fill(weights.get(i), 1 / scales[i]);
      for (int j = 0; j < vectors.size(); j++) {
        Row component = vectors.get(j).get(i);
        block.fill(component, MapTangents.generic(j, i) * scales[i]);
        for (int lane = 0; lane < absent.length; lane++) {
          if (absent[lane][i]) {
            block.set(component, lane, 0);
          }
        }
      }
    }
    volume.forEach(row -> block.fill(row, 1));
    doublings.forEach(row -> block.fill(row, 0));
    block.fill(widestDoubling, 0);
    block.fill(narrowestAngle, 1);
    return new InBlock(block);
  }

  private final class InBlock implements Frame {
    private final Block block;

    InBlock(Block block) {
      this.block = block;
    }

    @Override
    public void renormalise() {
      block.run(renormalise);
    }

    @Override
    public void readGrowth(double[][] byDirection) {
      block.run(measure);
      for (int j = 0; j < logs.size(); j++) {
        block.read(logs.get(j), byDirection[j], 0);
      }
    }

    @Override
    public boolean leftRange(int lane) {
      return block.get(widestDoubling, lane) > SAFE_BINARY_EXPONENT;
    }

    @Override
    public boolean lostDigits(int lane) {
      return block.get(narrowestAngle, lane) < SAFE_SQUARED_SINE;
    }
  }
}
