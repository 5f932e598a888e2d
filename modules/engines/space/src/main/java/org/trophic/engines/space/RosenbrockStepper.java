package org.trophic.engines.space;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;

/**
 * Steps for constant self-diffusion, whose length the grid does not limit.
 *
 * <p>Method: the two-stage Rosenbrock method ROS2, which keeps its second order with any matrix in
 * place of the Jacobian. That matrix holds only diffusion, and is factored into one tridiagonal
 * matrix for each dimension. Steady states and totals are kept exactly.
 *
 * <p>Source: Verwer, Spee, Blom and Hundsdorfer, SIAM J. Sci. Comput. 20 (1999), 1456-1480.
 */
final class RosenbrockStepper implements Stepper {
  private static final double GAMMA = 1 - Math.sqrt(0.5);

  private final Mesh mesh;
  private final FieldRates rates;
  private final double[][] diffusion;
  private final LineSolver[][] solvers;
  private final double[][][] first;

  private RosenbrockStepper(Mesh mesh, FieldRates rates, double[][] diffusion) {
    this.mesh = mesh;
    this.rates = rates;
    this.diffusion = diffusion;
    solvers = new LineSolver[mesh.states][mesh.grid.dimensions()];
    for (int i = 0; i < mesh.states; i++) {
      for (int d = 0; d < solvers[i].length; d++) {
        solvers[i][d] = new LineSolver(mesh, i, d);
      }
    }
    first = mesh.newFields(mesh.states);
  }

  /** Returns the method, if each state only diffuses, with a constant coefficient. */
  static Optional<Stepper> of(Model model, Mesh mesh, FieldRates rates) {
    var diffusion = new double[mesh.states][mesh.grid.dimensions()];
    for (Space.Transport term : Space.of(model).orElseThrow().transport()) {
      Expr state = model.states().get(term.state()).expr();
      Expr coefficient =
          term.factor().times(term.coefficient()).times(term.potential().derivative(state));
      Expr rest = Graphs.substitute(List.of(term.potential()), Map.of(state, Expr.ZERO)).getFirst();
      if (!rest.is(0) || coefficient.is(0) || !FieldRates.isConstant(model, coefficient)) {
        return Optional.empty();
      }
      diffusion[term.state()][term.dimension()] += FieldRates.value(model, coefficient);
    }
    return Optional.of(new RosenbrockStepper(mesh, rates, diffusion));
  }

  @Override
  public int order() {
    return 2;
  }

  @Override
  public void attempt(
      double[][][] values, double time, double step, double[][][] next, double[][][] errors) {
    int rows = mesh.grid.rows();
    rates.evaluate(values, time, first);
    for (int i = 0; i < mesh.states; i++) {
      solve(i, first[i], step);
      for (int row = 0; row < rows; row++) {
        sum(next[i][row], values[i][row], step, first[i][row]);
      }
    }
    rates.evaluate(next, time + step, errors);
    for (int i = 0; i < mesh.states; i++) {
      for (int row = 0; row < rows; row++) {
        sum(errors[i][row], errors[i][row], -2, first[i][row]);
      }
      solve(i, errors[i], step);
      for (int row = 0; row < rows; row++) {
        correct(next[i][row], errors[i][row], first[i][row], step / 2);
      }
    }
  }

  private void solve(int state, double[][] field, double step) {
    for (int d = 0; d < solvers[state].length; d++) {
      if (diffusion[state][d] > 0) {
        solvers[state][d].solve(
            field,
            GAMMA * step * diffusion[state][d] / (mesh.grid.spacing(d) * mesh.grid.spacing(d)));
      }
    }
  }

  private static void sum(double[] into, double[] a, double factor, double[] b) {
    for (int i = 0; i < into.length; i++) {
      into[i] = a[i] + factor * b[i];
    }
  }

  /** The correction from the first order to the second is also the estimate of the error. */
  private static void correct(double[] next, double[] second, double[] first, double half) {
    for (int i = 0; i < next.length; i++) {
      double correction = half * (first[i] + second[i]);
      second[i] = correction;
      next[i] += correction;
    }
  }
}
