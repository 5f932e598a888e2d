package org.trophic.analyzers.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * One stage of a policy: from states and efforts to the next states and the profit made meanwhile.
 *
 * <p>A flow takes classical Runge-Kutta steps. Its derivatives go through the same steps, so they
 * are exactly those of the numbers computed. It must be used by only one thread.
 */
final class Stages {
  private static final double[] NODES = {0, 0.5, 0.5, 1};
  private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  private final ControlProblem problem;
  private final int steps;
  private final int states;
  private final int unknowns;
  private final Evaluator values;
  private final Evaluator withDerivatives;

  /** Prepares stages that a flow crosses in a number of steps. */
  Stages(ControlProblem problem, int steps) {
    this.problem = problem;
    this.steps = steps;
    this.states = problem.stateCount();
    this.unknowns = problem.unknowns().size();
    var roots = new ArrayList<>(problem.model().equations());
    roots.add(problem.profit());
    values = problem.model().evaluator(roots);
    List<Expr> derivatives = Graphs.jacobian(roots, problem.unknowns());
    roots.addAll(derivatives);
    withDerivatives = problem.model().evaluator(roots);
  }

  int steps() {
    return steps;
  }

  /** Returns the next states, and then the profit as valued at the start of the stage. */
  double[] next(int stage, double[] point) {
    double[] inputs = problem.inputs(point, problem.time(stage));
    return problem.isMap()
        ? values.at(inputs)
        : integrate(stage, inputs, Vectors.join(Arrays.copyOf(point, states), 0));
  }

  /** Returns the derivatives of {@link #next}, a row for each of its numbers. */
  double[][] derivatives(int stage, double[] point) {
    double[] inputs = problem.inputs(point, problem.time(stage));
    var start = Arrays.copyOf(point, (states + 1) * (unknowns + 1));
    Arrays.fill(start, states, start.length, 0);
    for (int i = 0; i < states; i++) {
      start[states + 1 + i * unknowns + i] = 1;
    }
    double[] end = problem.isMap() ? withDerivatives.at(inputs) : integrate(stage, inputs, start);
    return Matrices.of(end, states + 1, states + 1, unknowns);
  }

  private double[] integrate(int stage, double[] inputs, double[] start) {
    double length = problem.time(1) / steps;
    double[] y = start;
    for (int step = 0; step < steps; step++) {
      double[] sum = y;
      var rate = new double[y.length];
      for (int k = 0; k < NODES.length; k++) {
        double elapsed = (step + NODES[k]) * length;
        inputs[inputs.length - 1] = problem.time(stage) + elapsed;
        rate =
            rate(
                Vectors.plus(y, NODES[k] * length, rate),
                inputs,
                StrictMath.exp(-problem.discount() * elapsed));
        sum = Vectors.plus(sum, WEIGHTS[k] * length, rate);
      }
      y = sum;
    }
    return y;
  }

  /**
   * Returns the rates of the states and of the profit, and of their derivatives if y holds those.
   */
  private double[] rate(double[] y, double[] inputs, double worth) {
    System.arraycopy(y, 0, inputs, 0, states);
    int first = states + 1;
    double[] found = (y.length == first ? values : withDerivatives).at(inputs);
    double[] rate = Arrays.copyOf(found, y.length);
    rate[states] *= worth;
    for (int k = first; k < y.length; k++) {
      int row = (k - first) / unknowns;
      int column = (k - first) % unknowns;
      double sum = column < states ? 0 : found[k];
      for (int via = 0; via < states; via++) {
        sum += found[first + row * unknowns + via] * y[first + via * unknowns + column];
      }
      rate[k] = row == states ? worth * sum : sum;
    }
    return rate;
  }
}
