package org.trophic.engines.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.numerics.Vectors;
import org.trophic.space.Fields;

/** The rates of all states in all cells: the ordinary differential equations that a grid gives. */
final class FieldRates {
  private record Edge(int state, int row, Evaluator value) {}

  private final Mesh mesh;
  private final List<Expr> states;

  /** The states, and then the expressions that the terms of transport need as fields. */
  private final List<Expr> named;

  private final List<Movement> movements = new ArrayList<>();
  private final List<Integer> moved = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final CellProgram program;
  private final double[] edgeInputs;
  private final double[] edgeValue = new double[1];
  private final double[][][] fields;
  private final double[][][] results;
  private long evaluations;

  FieldRates(Model model, Mesh mesh, BitSet nonNegative) {
    this.mesh = mesh;
    Space space = Space.of(model).orElseThrow();
    states = model.states().stream().map(Variable::expr).toList();
    named = new ArrayList<>(states);
    for (Space.Transport term : space.transport()) {
      movements.add(movement(model, space, term));
      moved.add(term.state());
    }
    for (Space.FixedEdge edge : space.edges()) {
      edges.add(
          new Edge(
              edge.state(),
              mesh.edgeRow(edge.dimension(), edge.upper()),
              Fields.evaluator(model, List.of(edge.value()))));
    }
    edgeInputs = Vectors.join(model.inputs(model.start(), 0), new double[mesh.grid.dimensions()]);
    var expressions = new ArrayList<>(space.reactions());
    expressions.addAll(named.subList(states.size(), named.size()));
    program = new CellProgram(model, mesh, expressions, nonNegative);
    fields = new double[named.size()][][];
    Arrays.setAll(fields, k -> k < states.size() ? new double[0][] : mesh.newField());
    results = fields.clone();
  }

  /** Tells whether an expression is in the parameters alone. */
  static boolean isConstant(Model model, Expr expression) {
    List<Expr> parameters = model.parameters().stream().map(Variable::expr).toList();
    return Graphs.nodes(List.of(expression)).stream()
        .allMatch(
            node -> node.op() == Op.VARIABLE ? parameters.contains(node) : node.op() != Op.TIME);
  }

  static double value(Model model, Expr constant) {
    return model.evaluator(List.of(constant)).at(model.inputs(model.start(), 0))[0];
  }

  private Movement movement(Model model, Space space, Space.Transport term) {
    Expr product = term.factor().times(term.coefficient());
    boolean drift = term.potential().equals(space.coordinates().get(term.dimension()));
    if (!drift && isConstant(model, product)) {
      return new ConstantDiffusion(
          mesh, term.state(), term.dimension(), field(term.potential()), value(model, product));
    }
    boolean landscape = Collections.disjoint(Graphs.nodes(List.of(term.coefficient())), states);
    boolean own = !term.potential().derivative(states.get(term.state())).is(0);
    VaryingFlux.Mean mean =
        own
            ? (landscape ? VaryingFlux.Mean.HARMONIC : VaryingFlux.Mean.ARITHMETIC)
            : (landscape ? VaryingFlux.Mean.ARITHMETIC : VaryingFlux.Mean.UPWIND);
    var parts =
        new VaryingFlux.Parts(
            field(term.factor()),
            field(term.coefficient()),
            drift ? VaryingFlux.DRIFT : field(term.potential()));
    return new VaryingFlux(mesh, term.state(), term.dimension(), parts, mean);
  }

  private int field(Expr expression) {
    if (!named.contains(expression)) {
      named.add(expression);
    }
    return named.indexOf(expression);
  }

  /** Computes the rates. It also sets the points on the edges of the states. */
  void evaluate(double[][][] values, double time, double[][][] rates) {
    evaluations++;
    System.arraycopy(values, 0, fields, 0, values.length);
    System.arraycopy(rates, 0, results, 0, rates.length);
    if (!edges.isEmpty()) {
      setEdges(values, time);
    }
    for (int row = 0; row < values[0].length; row++) {
      program.evaluate(values, time, row, results);
    }
    for (int k = 0; k < movements.size(); k++) {
      movements.get(k).addTo(rates[moved.get(k)], fields);
    }
  }

  long evaluations() {
    return evaluations;
  }

  private void setEdges(double[][][] values, double time) {
    for (double[][] field : values) {
      mesh.extend(field);
    }
    int first = edgeInputs.length - mesh.grid.dimensions();
    edgeInputs[first - 1] = time;
    for (Edge edge : edges) {
      double[] points = values[edge.state][edge.row];
      for (int i = 0; i < points.length; i++) {
        for (int d = 0; d < mesh.grid.dimensions(); d++) {
          edgeInputs[first + d] = mesh.coordinate(d, edge.row, i);
        }
        edge.value.evaluate(edgeInputs, edgeValue);
        points[i] = edgeValue[0];
      }
    }
  }
}
