package org.trophic.solvers.rosenbrock;

import java.util.function.Predicate;
import org.trophic.api.solver.Problem;
import org.trophic.api.solver.Step;
import org.trophic.numerics.LinearSolver;

/** Runs RODAS on one problem, in the form that needs no product with the Jacobian. */
final class RodasSteps implements Step {
  private static final double GAMMA = 0.25;
  private static final double[] NODES = {0, 0.386, 0.21, 0.63, 1, 1};
  private static final double[] TIME_WEIGHTS = {0.25, -0.1043, 0.1035, -0.0362, 0, 0};
  private static final double[][] POINT_WEIGHTS = {
    {},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1}
  };
  private static final double[][] COUPLINGS = {
    {},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
    {
      8.083246795921522,
      -7.981132988064893,
      -31.52159432874371,
      16.31930543123136,
      -6.058818238834054
    }
  };
  private static final double[] BEND_WEIGHTS = {
    10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662
  };
  private static final double[] TWIST_WEIGHTS = {
    -0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872
  };

  /** Errors within a step do not add up from step to step, so they may be this much larger. */
  private static final double INTERIOR_SLACK = 10;

  private final Problem problem;
  private final double[][] jacobian;
  private final double[][] matrix;
  private final double[][] stages = new double[NODES.length][];
  private final double[] byTime;
  private final double[] before;
  private final double[] after;
  private final double[] middle;
  private final double[] side;
  private double from;
  private double to;

  RodasSteps(Problem problem) {
    this.problem = problem;
    before = problem.start();
    int size = before.length;
    jacobian = new double[size][size];
    matrix = new double[size][size];
    byTime = new double[size];
    after = new double[size];
    middle = new double[size];
    side = new double[size];
    from = problem.from();
  }

  void run(Predicate<Step> listener) {
    double step = Math.max(problem.firstStep(), problem.shortestStep(from));
    double mostGrowth = 6;
    problem.jacobian(from, before, jacobian, byTime);
    while (from < problem.to() && step >= problem.shortestStep(from)) {
      to = Math.min(from + Math.min(step, problem.longestStep()), problem.to());
      double norm = attempt();
      double growth = 0.9 / Math.sqrt(Math.sqrt(norm));
      step = Math.min(step, to - from) * Math.clamp(growth, 0.2, mostGrowth);
      mostGrowth = norm <= 1 ? 6 : 1;
      if (norm <= 1) {
        if (!listener.test(this)) {
          return;
        }
        from = to;
        System.arraycopy(after, 0, before, 0, after.length);
        problem.jacobian(from, before, jacobian, byTime);
      }
    }
  }

  /** Computes the step to {@link #to}, and returns its error in units of the tolerances. */
  private double attempt() {
    double step = to - from;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = (i == j ? 1 / (GAMMA * step) : 0) - jacobian[i][j];
      }
    }
    LinearSolver solver = LinearSolver.of(matrix);
    for (int stage = 0; stage < stages.length; stage++) {
      for (int i = 0; i < after.length; i++) {
        after[i] = before[i] + weighted(POINT_WEIGHTS[stage], i);
      }
      problem.rates(from + NODES[stage] * step, after, side);
      for (int i = 0; i < side.length; i++) {
        side[i] += weighted(COUPLINGS[stage], i) / step + step * TIME_WEIGHTS[stage] * byTime[i];
      }
      stages[stage] = solver.solve(side);
    }
    double[] errors = stages[stages.length - 1];
    for (int i = 0; i < after.length; i++) {
      after[i] += errors[i];
    }
    double norm = problem.errorNorm(before, after, errors);
    for (double fraction = 0.25; fraction < 1 && norm <= 1; fraction += 0.5) {
      norm = Math.max(norm, interiorError(solver, fraction) / INTERIOR_SLACK);
    }
    return norm;
  }

  /**
   * Estimates the error within the step, from the residual of the dense output there. A very stiff
   * variable ends even a long step in the right place, so the usual estimate does not see this.
   */
  private double interiorError(LinearSolver solver, double fraction) {
    double step = to - from;
    stateAt(from + fraction * step, middle);
    problem.rates(from + fraction * step, middle, side);
    for (int i = 0; i < side.length; i++) {
      double bend = (1 - 2 * fraction) * weighted(BEND_WEIGHTS, i);
      double twist = fraction * (2 - 3 * fraction) * weighted(TWIST_WEIGHTS, i);
      side[i] -= (after[i] - before[i] + bend + twist) / step;
    }
    return problem.errorNorm(before, after, solver.solve(side));
  }

  private double weighted(double[] weights, int variable) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * stages[j][variable];
    }
    return sum;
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
    double fraction = (time - from) / (to - from);
    for (int i = 0; i < state.length; i++) {
      double curve = weighted(BEND_WEIGHTS, i) + fraction * weighted(TWIST_WEIGHTS, i);
      state[i] = (1 - fraction) * before[i] + fraction * (after[i] + (1 - fraction) * curve);
    }
  }
}
