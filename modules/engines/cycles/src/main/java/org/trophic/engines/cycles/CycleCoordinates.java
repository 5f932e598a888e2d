package org.trophic.engines.cycles;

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
 * its scale. A population is represented by its logarithm, so that it keeps its relative accuracy
 * however low it falls, and one that is absent has no coordinate, so that it stays absent. One
 * state for each conserved total has no coordinate either, which keeps a cycle on the level set
 * through the initial state. One thread at a time.
 */
final class CycleCoordinates {
  enum Coding {
    PLAIN,
    LOGARITHM,
    ABSENT,
    /** The state follows from the others and a conserved total. */
    DEPENDENT;

    boolean hasCoordinate() {
      return this == PLAIN || this == LOGARITHM;
    }
  }

  private static final double LEAST_POPULATION = 1e-300;

  final CycleProblem problem;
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
  private final double[] derivatives;
  private final double[] outputs;

  CycleCoordinates(CycleProblem problem, List<Coding> codings) {
    this.problem = problem;
    this.codings = List.copyOf(codings);
    Model model = problem.model;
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
      growth.add(problem.perCapita(state));
    }
    var rates = new ArrayList<Expr>();
    var variables = new ArrayList<Expr>();
    for (int i = 0; i < size; i++) {
      int state = states[i];
      logarithmic[i] = codings.get(state) == Coding.LOGARITHM;
      rates.add(
          logarithmic[i]
              ? problem.perCapita(state)
              : problem.rates.get(state).times(1 / problem.scales[state]));
      variables.add(model.states().get(state).expr());
    }
    variables.add(Expr.TIME);
    problem.varied.forEach(each -> variables.add(Expr.variable(each.name())));
    List<Expr> present = Graphs.substitute(problem.onLevel(rates), zeros);
    var all = new ArrayList<>(present);
    all.addAll(Graphs.jacobian(present, variables));
    field = model.evaluator(all);
    invasion = model.evaluator(Graphs.substitute(problem.onLevel(growth), zeros));
    inputs = model.inputs(new double[codings.size()], 0);
    stretch = new double[size];
    derivatives = new double[problem.varied.size()];
    outputs = new double[all.size()];
  }

  boolean isLogarithmic(int coordinate) {
    return logarithmic[coordinate];
  }

  /** Converts a coordinate to its state's value as a fraction of its scale. */
  double fraction(int coordinate, double value) {
    return logarithmic[coordinate] ? StrictMath.exp(value) : value;
  }

  double[] encode(double[] state) {
    var point = new double[size];
    for (int i = 0; i < size; i++) {
      double fraction = state[states[i]] / problem.scales[states[i]];
      point[i] = logarithmic[i] ? StrictMath.log(Math.max(fraction, LEAST_POPULATION)) : fraction;
    }
    return point;
  }

  /** Returns the states at a point, given the values of all parameters. */
  double[] decode(double[] point, double[] parameters) {
    var state = new double[problem.scales.length];
    for (int i = 0; i < size; i++) {
      state[states[i]] = fraction(i, point[i]) * problem.scales[states[i]];
    }
    return problem.completed(state, parameters);
  }

  /** Sets the model's parameters for the evaluations that follow. */
  void use(double[] parameters) {
    System.arraycopy(parameters, 0, inputs, problem.scales.length, parameters.length);
    for (int k = 0; k < derivatives.length; k++) {
      ParameterScale varied = problem.varied.get(k);
      derivatives[k] = varied.derivativeAt(parameters[problem.model.parameterIndex(varied.name())]);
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

  /** Returns the derivative of one rate with respect to one coordinate. */
  double derivative(int rate, int coordinate) {
    return byVariable(rate, coordinate) * stretch[coordinate];
  }

  double[][] jacobian() {
    var jacobian = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        jacobian[i][j] = derivative(i, j);
      }
    }
    return jacobian;
  }

  double byTime(int rate) {
    return byVariable(rate, size);
  }

  /** Returns the derivative of a rate with respect to a varied parameter's coordinate. */
  double byVaried(int rate, int varied) {
    return byVariable(rate, size + 1 + varied) * derivatives[varied];
  }

  /** Returns the per capita growth rate that each absent population would have. */
  double[] invasionRates(double[] values, int offset, double time) {
    place(values, offset, time);
    return invasion.at(inputs);
  }

  /** Returns the equilibrium that Newton's method finds from a point, with time held at 0. */
  Optional<double[]> equilibriumNear(double[] point, double[] parameters) {
    use(parameters);
    var ones = new double[size];
    Arrays.fill(ones, 1);
    Equations equilibriumEquations =
        at -> {
          evaluate(at, 0, 0);
          return new Equations.Linear(rates(), jacobian());
        };
    return Newton.solve(equilibriumEquations, point, ones);
  }

  private double byVariable(int rate, int variable) {
    return outputs[size + rate * (size + 1 + problem.varied.size()) + variable];
  }

  private void place(double[] values, int offset, double time) {
    for (int i = 0; i < size; i++) {
      double scale = problem.scales[states[i]];
      double state = fraction(i, values[offset + i]) * scale;
      inputs[states[i]] = state;
      stretch[i] = logarithmic[i] ? state : scale;
    }
    inputs[inputs.length - 1] = time;
  }
}
