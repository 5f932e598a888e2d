package org.trophic.solvers.eulermaruyama;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Expr;
import org.trophic.api.solver.NoisyStep;
import org.trophic.api.solver.StochasticSolver;

/**
 * The method of Euler and Maruyama: strong order 1/2, or 1 if the noise is additive, and weak order
 * 1. It shows what most papers' simulations do, so it may turn populations negative, and it feeds
 * energy into oscillations.
 */
@ServiceProvider(service = StochasticSolver.class)
public final class EulerMaruyama implements StochasticSolver {
  @Override
  public String id() {
    return "euler-maruyama";
  }

  @Override
  public String title() {
    return "Euler-Maruyama";
  }

  @Override
  public double strongOrder() {
    return 0.5;
  }

  @Override
  public int weakOrder() {
    return 1;
  }

  @Override
  public List<Expr> change(NoisyStep step) {
    return step.eulerChange();
  }
}
