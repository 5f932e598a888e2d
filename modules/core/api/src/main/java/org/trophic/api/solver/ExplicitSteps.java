package org.trophic.api.solver;

import java.util.function.Predicate;

/**
 * Runs a tableau on one problem.
 *
 * <p>Source of the step control: Hairer, Nørsett and Wanner, Solving Ordinary Differential
 * Equations I, section II.4.
 */
final class ExplicitSteps implements Step {
  private static final double SAFETY = 0.9;
  private static final double MOST_GROWTH = 5;
  private static final double LEAST_GROWTH = 0.2;

  private final Problem problem;
  private final double[][] rows;
  private final double[] nodes;
  private final double[] errorWeights;
  private final double[] denseWeights;
  private final int order;
  private final double[][] rates;
  private final double[] errors;
  private double[] before;
  private double[] after;
  private double from;
  private double to;

  ExplicitSteps(Tableau tableau, int order, Problem problem) {
    this.problem = problem;
    this.order = order;
    rows = tableau.rows();
    nodes = new double[rows.length];
    for (int stage = 0; stage < rows.length - 1; stage++) {
      for (double weight : rows[stage]) {
        nodes[stage] += weight;
      }
    }
    errorWeights = tableau.errorWeights();
    denseWeights = tableau.denseWeights();
    before = problem.start();
    after = new double[before.length];
    errors = new double[before.length];
    rates = new double[rows.length + 1][before.length];
    from = problem.from();
  }

  void run(Predicate<Step> listener) {
    problem.rates(from, before, rates[0]);
    if (errorWeights.length == 0) {
      runFixed(listener);
    } else {
      runAdaptive(listener);
    }
  }

  private void runFixed(Predicate<Step> listener) {
    double step = problem.firstStep();
    for (long count = 1; from < problem.to(); count++) {
      double end = problem.from() + count * step;
      attempt(end > problem.to() - 1e-9 * step ? problem.to() : end);
      if (!(to > from) || !listener.test(this)) {
        return;
      }
      moveOn();
    }
  }

  private void runAdaptive(Predicate<Step> listener) {
    double step = Math.max(problem.firstStep(), problem.shortestStep(from));
    double mostGrowth = MOST_GROWTH;
    while (from < problem.to() && step >= problem.shortestStep(from)) {
      attempt(Math.min(from + Math.min(step, problem.longestStep()), problem.to()));
      double taken = to - from;
      for (int i = 0; i < errors.length; i++) {
        errors[i] = taken * weighted(errorWeights, i);
      }
      double norm = problem.errorNorm(before, after, errors);
      double growth = SAFETY * StrictMath.pow(norm, -1.0 / order);
      step = Math.min(step, taken) * Math.clamp(growth, LEAST_GROWTH, mostGrowth);
      mostGrowth = norm <= 1 ? MOST_GROWTH : 1;
      if (norm <= 1) {
        if (!(to > from) || !listener.test(this)) {
          return;
        }
        moveOn();
      }
    }
  }

  private void attempt(double end) {
    to = end;
    double step = to - from;
    for (int stage = 0; stage < rows.length; stage++) {
      for (int i = 0; i < after.length; i++) {
        after[i] = before[i] + step * weighted(rows[stage], i);
      }
      double time = stage == rows.length - 1 ? to : from + nodes[stage] * step;
      problem.rates(time, after, rates[stage + 1]);
    }
  }

  private double weighted(double[] weights, int variable) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * rates[j][variable];
    }
    return sum;
  }

  private void moveOn() {
    double[] spare = before;
    before = after;
    after = spare;
    spare = rates[0];
    rates[0] = rates[rows.length];
    rates[rows.length] = spare;
    from = to;
  }

  @Override
  public double from() {
    return from;
  }

  @Override
  public double to() {
    return to;
  }

  @Override
  public void stateAt(double time, double[] state) {
    if (time == to) {
      System.arraycopy(after, 0, state, 0, after.length);
      return;
    }
    double step = to - from;
    double fraction = (time - from) / step;
    double rest = 1 - fraction;
    for (int i = 0; i < after.length; i++) {
      double change = after[i] - before[i];
      double bend = step * rates[0][i] - change;
      double twist = change - step * rates[rows.length][i] - bend;
      double bulge = step * weighted(denseWeights, i);
      state[i] =
          before[i] + fraction * (change + rest * (bend + fraction * (twist + rest * bulge)));
    }
  }
}
