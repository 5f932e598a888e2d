package org.trophic.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.continuation.diagram.ParameterScale;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Newton;

/**
 * The coordinates in which a cycle is computed, and the equations in them. Each state is divided by
 * its scale. A population is taken by its logarithm, so that it keeps its digits however low it
 * falls, and one that is absent has no coordinate, so that it stays absent. Nor has one state for
 * each conserved total, which keeps a cycle on the level through the start. One thread at a time.
 */
final class Chart {
  enum Coding {
    PLAIN,
    LOGARITHM,
    ABSENT,
    /** Follows from the others and a conserved total. */
    DEPENDENT;

    boolean hasCoordinate() {
      return this == PLAIN || this == LOGARITHM;
    }
  }

  private static final double LEAST_POPULATION = 1e-300;

  final Scope scope;
  final List<Coding> codings;

  /** The number of coordinates. */
  final int size;

  /** The state of each coordinate. */
  final int[] states;

  /** The populations that are absent. */
  final int[] absent;

  private final boolean[] logarithmic;
  private final Evaluator field;
  private final Evaluator invasion;
  private final double[] inputs;
  private final double[] stretch;
  private final double[] slopes;
  private final double[] outputs;

  Chart(Scope scope, List<Coding> codings) {
    this.scope = scope;
    this.codings = List.copyOf(codings);
    Model model = scope.model;
    states =
        IntStream.range(0, codings.size()).filter(i -> codings.get(i).hasCoordinate()).toArray();
    absent =
        IntStream.range(0, codings.size()).filter(i -> codings.get(i) == Coding.ABSENT).toArray();
    size = states.length;
    logarithmic = new boolean[size];
    var zeros = new HashMap<Expr, Expr>();
    var growth = new ArrayList<Expr>();
    for (int state : absent) {
      zeros.put(model.states().get(state).expr(), Expr.ZERO);
      growth.add(scope.perCapita(state));
    }
    var rates = new ArrayList<Expr>();
    var variables = new ArrayList<Expr>();
    for (int i = 0; i < size; i++) {
      int state = states[i];
      logarithmic[i] = codings.get(state) == Coding.LOGARITHM;
      rates.add(
          logarithmic[i]
              ? scope.perCapita(state)
              : scope.rates.get(state).times(1 / scope.scales[state]));
      variables.add(model.states().get(state).expr());
    }
    variables.add(Expr.TIME);
    scope.varied.forEach(each -> variables.add(Expr.variable(each.name())));
    List<Expr> present = Graphs.substitute(scope.onLevel(rates), zeros);
    var all = new ArrayList<>(present);
    all.addAll(Graphs.jacobian(present, variables));
    field = model.evaluator(all);
    invasion = model.evaluator(Graphs.substitute(scope.onLevel(growth), zeros));
    inputs = model.inputs(new double[codings.size()], 0);
    stretch = new double[size];
    slopes = new double[scope.varied.size()];
    outputs = new double[all.size()];
  }

  boolean isLogarithmic(int coordinate) {
    return logarithmic[coordinate];
  }

  /** Returns a coordinate as its state's share of its scale. */
  double share(int coordinate, double value) {
    return logarithmic[coordinate] ? StrictMath.exp(value) : value;
  }

  double[] encode(double[] state) {
    var point = new double[size];
    for (int i = 0; i < size; i++) {
      double share = state[states[i]] / scope.scales[states[i]];
      point[i] = logarithmic[i] ? StrictMath.log(Math.max(share, LEAST_POPULATION)) : share;
    }
    return point;
  }

  /** Returns the states at a point, given the values of all parameters. */
  double[] decode(double[] point, double[] parameters) {
    var state = new double[scope.scales.length];
    for (int i = 0; i < size; i++) {
      state[states[i]] = share(i, point[i]) * scope.scales[states[i]];
    }
    return scope.completed(state, parameters);
  }

  /** Sets the model's parameters for the evaluations that follow. */
  void use(double[] parameters) {
    System.arraycopy(parameters, 0, inputs, scope.scales.length, parameters.length);
    for (int k = 0; k < slopes.length; k++) {
      ParameterScale varied = scope.varied.get(k);
      slopes[k] = varied.slopeAt(parameters[scope.model.parameterIndex(varied.name())]);
    }
  }

  /** Evaluates the equations at the point that starts at an offset. */
  void evaluate(double[] values, int offset, double time) {
    place(values, offset, time);
    field.evaluate(inputs, outputs);
  }

  double rate(int coordinate) {
    return outputs[coordinate];
  }

  double[] rates() {
    return Arrays.copyOf(outputs, size);
  }

  /** Returns the derivative of one rate by one coordinate. */
  double slope(int rate, int coordinate) {
    return derivative(rate, coordinate) * stretch[coordinate];
  }

  double[][] jacobian() {
    var jacobian = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        jacobian[i][j] = slope(i, j);
      }
    }
    return jacobian;
  }

  double byTime(int rate) {
    return derivative(rate, size);
  }

  /** Returns the derivative of a rate by a varied parameter's coordinate. */
  double byVaried(int rate, int varied) {
    return derivative(rate, size + 1 + varied) * slopes[varied];
  }

  /** Returns the growth rate per head that each absent population would have. */
  double[] invasionRates(double[] values, int offset, double time) {
    place(values, offset, time);
    return invasion.at(inputs);
  }

  /** Returns the equilibrium that Newton's method finds from a point, with time held at 0. */
  Optional<double[]> restNear(double[] point, double[] parameters) {
    use(parameters);
    var ones = new double[size];
    Arrays.fill(ones, 1);
    Equations rest =
        at -> {
          evaluate(at, 0, 0);
          return new Equations.Linear(rates(), jacobian());
        };
    return Newton.solve(rest, point, ones);
  }

  private double derivative(int rate, int variable) {
    return outputs[size + rate * (size + 1 + scope.varied.size()) + variable];
  }

  private void place(double[] values, int offset, double time) {
    for (int i = 0; i < size; i++) {
      double scale = scope.scales[states[i]];
      double state = share(i, values[offset + i]) * scale;
      inputs[states[i]] = state;
      stretch[i] = logarithmic[i] ? state : scale;
    }
    inputs[inputs.length - 1] = time;
  }
}
