package org.trophic.engines.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.kernel.Block;
import org.trophic.kernel.Kernel;
import org.trophic.kernel.KernelCache;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;
import org.trophic.numerics.Vectors;
import org.trophic.space.Fields;

/** A kernel that evaluates expressions in every cell of a mesh, with a lane for each cell. */
final class CellProgram {
  private record Key(
      List<Expr> expressions,
      List<Expr> states,
      List<Expr> parameters,
      List<Expr> landscape,
      BitSet nonNegative) {}

  private record Compiled(
      Kernel kernel,
      Routine routine,
      List<Row> inputs,
      List<Row> parameters,
      Row time,
      List<Row> outputs) {}

  private static final KernelCache<Key, Compiled> CACHE = new KernelCache<>();

  private final Compiled compiled;
  private final Block block;
  private final int states;
  private final int[] inputOffsets;
  private final int[] outputOffsets;
  private final double[][][] landscape;

  /**
   * Prepares the expressions. They take a state that cannot be negative as zero where it is below.
   */
  CellProgram(Model model, Mesh mesh, List<Expr> written, BitSet nonNegative) {
    List<Expr> expressions = model.withoutNoise(written);
    List<Expr> parameters = model.parameters().stream().map(Variable::expr).toList();
    List<Expr> fixed =
        landscapeOf(expressions, Space.of(model).orElseThrow().coordinates(), parameters);
    var key =
        new Key(
            expressions,
            model.states().stream().map(Variable::expr).toList(),
            parameters,
            fixed,
            nonNegative);
    compiled = CACHE.get(key, () -> compile(key));
    block = compiled.kernel.newBlock();
    states = mesh.states;
    inputOffsets = compiled.inputs.stream().mapToInt(block::offset).toArray();
    outputOffsets = compiled.outputs.stream().mapToInt(block::offset).toArray();
    double[] values = model.values();
    for (int k = 0; k < values.length; k++) {
      block.fill(compiled.parameters.get(k), values[k]);
    }
    landscape = mesh.newFields(fixed.size());
    Evaluator evaluator = Fields.evaluator(model, fixed);
    double[] inputs =
        Vectors.join(model.inputs(model.start(), 0), new double[mesh.grid.dimensions()]);
    var found = new double[fixed.size()];
    for (int row = 0; found.length > 0 && row < landscape[0].length; row++) {
      for (int i = 0; i < landscape[0][row].length; i++) {
        for (int d = 0; d < mesh.grid.dimensions(); d++) {
          inputs[inputs.length - mesh.grid.dimensions() + d] = mesh.coordinate(d, row, i);
        }
        evaluator.evaluate(inputs, found);
        for (int k = 0; k < found.length; k++) {
          landscape[k][row][i] = found[k];
        }
      }
    }
  }

  /** Returns the largest parts that vary in space and never change, which are computed once. */
  private static List<Expr> landscapeOf(
      List<Expr> roots, List<Expr> coordinates, List<Expr> parameters) {
    var changing = new HashSet<Expr>();
    var placed = new HashSet<>(coordinates);
    var parts = new ArrayList<>(roots);
    for (Expr node : Graphs.nodes(roots)) {
      boolean leaf =
          node.op() == Op.TIME
              || (node.op() == Op.VARIABLE && !parameters.contains(node) && !placed.contains(node));
      if (leaf || !Collections.disjoint(changing, node.operands())) {
        changing.add(node);
        parts.addAll(node.operands());
      } else if (!Collections.disjoint(placed, node.operands())) {
        placed.add(node);
      }
    }
    return parts.stream().filter(placed::contains).distinct().toList();
  }

  private static Compiled compile(Key key) {
    var graph = new KernelGraph();
    var bindings = new HashMap<Expr, Value>();
    List<Row> inputs = graph.rows(key.states.size() + key.landscape.size());
    for (int i = 0; i < key.states.size(); i++) {
      bindings.put(
          key.states.get(i),
          key.nonNegative.get(i) ? inputs.get(i).atLeast(graph.constant(0)) : inputs.get(i));
    }
    // The parts of a bound node are lowered too, but nothing uses them.
    Graphs.nodes(key.landscape).stream()
        .filter(node -> node.op() == Op.VARIABLE)
        .forEach(node -> bindings.put(node, graph.constant(0)));
    for (int k = 0; k < key.landscape.size(); k++) {
      bindings.put(key.landscape.get(k), inputs.get(key.states.size() + k));
    }
    var parameters = new ArrayList<Row>();
    for (Expr parameter : key.parameters) {
      parameters.add(graph.fixed());
      bindings.put(parameter, parameters.getLast());
    }
    Row time = graph.row();
    bindings.put(Expr.TIME, time);
    List<Value> values = graph.lowerAlone(key.expressions, bindings);
    List<Row> outputs = graph.rows(values.size());
    var assignments = new HashMap<Row, Value>();
    for (int k = 0; k < values.size(); k++) {
      assignments.put(outputs.get(k), values.get(k));
    }
    Routine routine = graph.routine(assignments);
    return new Compiled(graph.compile(), routine, inputs, parameters, time, outputs);
  }

  /** Evaluates the expressions along one row, into the same row of a field for each. */
  void evaluate(double[][][] fields, double time, int row, double[][][] results) {
    double[] data = block.data();
    block.fill(compiled.time, time);
    int length = fields[0][row].length;
    for (int from = 0; from < length; from += block.lanes()) {
      int count = Math.min(block.lanes(), length - from);
      for (int k = 0; k < inputOffsets.length; k++) {
        System.arraycopy(
            k < states ? fields[k][row] : landscape[k - states][row],
            from,
            data,
            inputOffsets[k],
            count);
      }
      block.run(compiled.routine);
      for (int k = 0; k < outputOffsets.length; k++) {
        System.arraycopy(data, outputOffsets[k], results[k][row], from, count);
      }
    }
  }
}
