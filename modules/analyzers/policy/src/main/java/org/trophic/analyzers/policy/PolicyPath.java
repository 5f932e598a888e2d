package org.trophic.analyzers.policy;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.trophic.numerics.Vectors;

/**
 * A policy, simulated from the start values.
 *
 * @param points the states and efforts at each stage; the last repeats the efforts before it
 * @param value the discounted profit; minus infinity if the orbit diverged
 */
record PolicyPath(double[][] points, double value) {
  /** Simulates a rule that gives the efforts from the stage and the state. */
  static PolicyPath of(
      ControlProblem problem, Stages stages, BiFunction<Integer, double[], double[]> rule) {
    int states = problem.stateCount();
    var points = new double[problem.stages() + 1][];
    double[] state = problem.model().start();
    double[] efforts = {};
    double value = 0;
    double worth = 1;
    for (int stage = 0; stage < problem.stages(); stage++) {
      efforts = rule.apply(stage, state);
      points[stage] = Vectors.join(state, efforts);
      double[] next = stages.next(stage, points[stage]);
      state = Arrays.copyOf(next, states);
      value += worth * next[states];
      worth *= problem.factor();
    }
    points[problem.stages()] = Vectors.join(state, efforts);
    return new PolicyPath(
        points,
        Double.isFinite(value) && Vectors.isFinite(state) ? value : Double.NEGATIVE_INFINITY);
  }

  /** Simulates the same efforts on other stages. */
  PolicyPath replayed(ControlProblem problem, Stages stages) {
    return of(
        problem,
        stages,
        (stage, state) -> Arrays.copyOfRange(points[stage], state.length, points[stage].length));
  }

  /** Returns one state or effort at every stage. */
  double[] series(int unknown) {
    return Arrays.stream(points).mapToDouble(point -> point[unknown]).toArray();
  }
}
