package org.trophic.solvers.platen;

import static org.trophic.api.solver.NoisyStep.plus;

import java.util.HashMap;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.api.solver.NoisyStep;
import org.trophic.api.solver.StochasticSolver;

/**
 * Platen's explicit method, which needs no derivatives: weak order 2 and strong order 1. Without
 * noise it is Heun's. An independent draw of the right variance stands in for each Levy area, so
 * where the noises do not commute the weak order stays 2 and the strong order falls to 1/2.
 *
 * <p>Source: Kloeden and Platen, Numerical Solution of Stochastic Differential Equations, section
 * 15.1.
 */
@ServiceProvider(service = StochasticSolver.class)
public final class Platen implements StochasticSolver {
  @Override
  public String id() {
    return "platen";
  }

  @Override
  public String title() {
    return "Platen, weak order 2";
  }

  @Override
  public double strongOrder() {
    return 1;
  }

  @Override
  public int weakOrder() {
    return 2;
  }

  @Override
  public boolean keepsPositive() {
    return true;
  }

  @Override
  public List<Expr> change(NoisyStep step) {
    Expr h = step.length();
    Expr root = Expr.of(Op.SQRT, h);
    Expr overRoot = Expr.constant(0.25).over(root);
    List<Expr> origin = step.origin();
    List<Expr> drift = step.drift(origin, Expr.ZERO);
    List<Expr> drifted = plus(origin, drift, h);
    List<Expr> euler = step.eulerChange();
    List<Expr> change = plus(euler, minus(step.drift(euler, h), drift), h.times(0.5));
    var areas = new HashMap<List<Integer>, Expr>();
    for (int r = 0; r < step.noises(); r++) {
      List<Expr> along = step.diffusion(r, origin, Expr.ZERO);
      for (int j = 0; j < step.noises(); j++) {
        List<Expr> from = r == j ? drifted : origin;
        Expr elapsed = r == j ? h : Expr.ZERO;
        List<Expr> here = step.diffusion(j, origin, Expr.ZERO);
        List<Expr> above = minus(step.diffusion(j, plus(from, along, root), elapsed), here);
        List<Expr> below =
            minus(step.diffusion(j, plus(from, along, root.negated()), elapsed), here);
        change = plus(change, plus(above, below, Expr.ONE), step.increment(j).times(0.25));
        if (!above.equals(below)) {
          List<Integer> pair = List.of(Math.min(r, j), Math.max(r, j));
          Expr area = r == j ? h : areas.computeIfAbsent(pair, _ -> h.times(step.draw()));
          Expr product = step.increment(r).times(step.increment(j));
          Expr integral = r < j ? product.plus(area) : product.minus(area);
          change = plus(change, minus(above, below), integral.times(overRoot));
        }
      }
    }
    return change;
  }

  private static List<Expr> minus(List<Expr> a, List<Expr> b) {
    return plus(a, b, Expr.constant(-1));
  }
}
