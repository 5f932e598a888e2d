package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.continuation.diagram.Study;
import org.trophic.continuation.series.Series;
import org.trophic.continuation.series.SeriesEvaluator;
import org.trophic.numerics.ComplexVector;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Extinction;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Switches;
import org.trophic.numerics.Vectors;

/**
 * A model's equations as a function of its states and varied parameters, with exact derivatives.
 *
 * <p>A "point" is the states followed by the varied parameters, each divided by its unit: a power
 * of two near its size. So all that is computed from a family is free of the model's own units. One
 * thread at a time.
 */
final class Family {
  private final Study study;
  private final int states;
  private final int forcing;
  private final double[] units;
  private final int[] slots;
  private final double[] inputs;
  private final List<Expr> variables = new ArrayList<>();
  private final List<Expr> equations;
  private final List<Expr> jacobian;
  private final Evaluator values;
  private final Evaluator firstOrder;
  private final Evaluator switches;
  private final SeriesEvaluator series;
  private @Nullable Evaluator secondOrder;

  /**
   * Differentiates a model.
   *
   * @param found states that show how large each gets, which may be far smaller than the window
   * @param forcing the steps after which a map repeats, or 1
   */
  Family(Study study, List<double[]> found, int forcing) {
    Model model = study.model();
    this.study = study;
    this.forcing = forcing;
    states = model.states().size();
    slots = new int[states + study.parameters().size()];
    Arrays.setAll(
        slots,
        i -> i < states ? i : states + model.parameterIndex(study.parameters().get(i - states)));
    units = new double[slots.length];
    Arrays.setAll(units, i -> Math.scalb(1.0, Math.getExponent(size(i, found))));
    inputs = model.inputs(model.start(), 0);
    model.states().forEach(state -> variables.add(state.expr()));
    model.parameters().forEach(parameter -> variables.add(parameter.expr()));
    variables.add(Expr.TIME);
    equations = model.withoutNoise(model.equations());
    jacobian = Graphs.jacobian(equations, Arrays.stream(slots).mapToObj(variables::get).toList());
    values = Evaluator.of(equations, variables);
    firstOrder = Evaluator.of(jacobian, variables);
    switches = Evaluator.of(Switches.sides(equations), variables);
    series = new SeriesEvaluator(equations, variables);
  }

  private double size(int index, List<double[]> found) {
    double whole = Scales.of(range(index));
    if (index >= states) {
      return whole;
    }
    double largest = found.stream().mapToDouble(x -> Math.abs(x[index])).max().orElse(0);
    return largest > 1e-12 * whole ? Math.min(whole, 4 * largest) : whole;
  }

  /** Returns the range of a coordinate of a point, in the model's units. */
  Range range(int index) {
    return index < states ? study.window().get(index) : study.ranges().get(index - states);
  }

  Study study() {
    return study;
  }

  int states() {
    return states;
  }

  int parameters() {
    return slots.length - states;
  }

  int forcing() {
    return forcing;
  }

  double unit(int index) {
    return units[index];
  }

  ModelKind kind() {
    return study.model().kind();
  }

  boolean isMap() {
    return kind() == ModelKind.MAP;
  }

  /** Returns the eigenvalue of a fold: 1 for a map, and 0 for a flow. */
  double neutral() {
    return isMap() ? 1 : 0;
  }

  /** Returns the length, in the model's own units, of a direction in state space. */
  double modelNorm(ComplexVector direction) {
    var sizes = new double[states];
    Arrays.setAll(sizes, i -> units[i] * direction.get(i).abs());
    return Vectors.norm(sizes);
  }

  private double[] load(double[] point, int step) {
    for (int i = 0; i < slots.length; i++) {
      inputs[slots[i]] = point[i] * units[i];
    }
    inputs[inputs.length - 1] = step;
    return inputs;
  }

  /** Returns a map's state after some steps from a point at a given step. */
  double[] iterated(double[] point, int step, int steps) {
    double[] in = load(point, step).clone();
    for (int count = 0; count < steps && Double.isFinite(in[0]); count++) {
      values.evaluate(in, in);
      in[in.length - 1]++;
    }
    return scaledStates(in);
  }

  private double[] scaledStates(double[] raw) {
    var scaled = new double[states];
    for (int i = 0; i < states; i++) {
      scaled[i] = raw[i] / units[i];
    }
    return scaled;
  }

  private double[][] scaledMatrix(double[] raw) {
    double[][] matrix = Matrices.of(raw, 0, states, slots.length);
    for (int i = 0; i < states; i++) {
      for (int j = 0; j < slots.length; j++) {
        matrix[i][j] *= units[j] / units[i];
      }
    }
    return matrix;
  }

  /** Returns the equations' values, and their derivatives by each coordinate of the point. */
  Equations.Linear at(double[] point, int step) {
    double[] in = load(point, step);
    return new Equations.Linear(
        scaledStates(values.at(in)), scaledMatrix(Extinction.derivatives(firstOrder, in, states)));
  }

  /** Returns the rate of change of the Jacobian as the point moves in a direction. */
  double[][] bending(double[] point, int step, double[] direction) {
    if (secondOrder == null) {
      var all = new ArrayList<>(variables);
      var rates = new HashMap<Expr, Expr>();
      for (int slot : slots) {
        all.add(Expr.variable(variables.get(slot).name() + "'"));
        rates.put(variables.get(slot), all.getLast());
      }
      secondOrder = Evaluator.of(Graphs.derivatives(jacobian, rates), all);
    }
    double[] in = Vectors.join(load(point, step), direction);
    for (int i = 0; i < slots.length; i++) {
      in[inputs.length + i] *= units[i];
    }
    return scaledMatrix(Extinction.derivatives(secondOrder, in, states));
  }

  /** Returns the equations' values on series of the states, with the parameters of a point. */
  List<Series> onSeries(List<Series> state, double[] point, int step) {
    double[] in = load(point, step);
    int order = state.getFirst().order();
    var arguments = new ArrayList<Series>();
    for (int i = 0; i < in.length; i++) {
      arguments.add(i < states ? state.get(i).times(units[i]) : Series.constant(order, in[i]));
    }
    List<Series> raw = series.at(arguments);
    return IntStream.range(0, states).mapToObj(i -> raw.get(i).times(1 / units[i])).toList();
  }

  /** Tells whether a kink or a jump lies between two points. */
  boolean breaksBetween(double[] point, double[] other, int step) {
    double[] here = switches.at(load(point, step));
    double[] there = switches.at(load(other, step));
    for (int i = 0; i < here.length; i += 2) {
      if (Math.signum(here[i] - here[i + 1]) != Math.signum(there[i] - there[i + 1])) {
        return true;
      }
    }
    return false;
  }
}
