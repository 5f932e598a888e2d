package org.trophic.solvers.milstein;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.solver.NoisyStep;
import org.trophic.api.solver.StochasticSolver;

/**
 * Milstein's method with exact derivatives: strong order 1 and weak order 1. It leaves out the Levy
 * areas, so its strong order falls to 1/2 where the noises do not commute.
 *
 * <p>Source: Kloeden and Platen, Numerical Solution of Stochastic Differential Equations, section
 * 10.3.
 */
@ServiceProvider(service = StochasticSolver.class)
public final class Milstein implements StochasticSolver {
  private static final Expr DISTANCE = Expr.variable("#distance");

  @Override
  public String id() {
    return "milstein";
  }

  @Override
  public String title() {
    return "Milstein";
  }

  @Override
  public double strongOrder() {
    return 1;
  }

  @Override
  public int weakOrder() {
    return 1;
  }

  @Override
  public List<Expr> change(NoisyStep step) {
    List<Expr> change = step.eulerChange();
    for (int r = 0; r < step.noises(); r++) {
      List<Expr> along =
          NoisyStep.plus(step.origin(), step.diffusion(r, step.origin(), Expr.ZERO), DISTANCE);
      for (int j = 0; j < step.noises(); j++) {
        Expr product = step.increment(r).times(step.increment(j));
        Expr integral = (r == j ? product.minus(step.length()) : product).times(0.5);
        change = NoisyStep.plus(change, derivative(step.diffusion(j, along, Expr.ZERO)), integral);
      }
    }
    return change;
  }

  private static List<Expr> derivative(List<Expr> column) {
    return Graphs.substitute(
        Graphs.derivatives(column, Map.of(DISTANCE, Expr.ONE)), Map.of(DISTANCE, Expr.ZERO));
  }
}
