package org.trophic.api.solver;

import java.util.Collections;
import java.util.List;
import org.trophic.api.model.Expr;

/**
 * One step of dy = a dt + b dW, as a {@link StochasticSolver} sees it. A point is given by how far
 * each variable has moved since the step began. Trophic implements it.
 */
public interface NoisyStep {
  /** Returns the number of variables. */
  int size();

  /** Returns the number of independent noises. */
  int noises();

  /** Returns the length of the step. */
  Expr length();

  /** Returns the change of one Wiener process over the step. */
  Expr increment(int noise);

  /** Returns a further standard normal draw, independent of all others. */
  Expr draw();

  /** Returns a, at a point and at a time since the step began. */
  List<Expr> drift(List<Expr> moved, Expr elapsed);

  /** Returns the column of b that multiplies one noise, at a point and a time as for the drift. */
  List<Expr> diffusion(int noise, List<Expr> moved, Expr elapsed);

  /** Returns the point at which the step begins. */
  default List<Expr> origin() {
    return Collections.nCopies(size(), Expr.ZERO);
  }

  /** Returns a dt + b dW at the origin: the step of Euler and Maruyama, on which others build. */
  default List<Expr> eulerChange() {
    List<Expr> change = plus(origin(), drift(origin(), Expr.ZERO), length());
    for (int j = 0; j < noises(); j++) {
      change = plus(change, diffusion(j, origin(), Expr.ZERO), increment(j));
    }
    return change;
  }

  /** Returns point + direction * factor. */
  static List<Expr> plus(List<Expr> point, List<Expr> direction, Expr factor) {
    var sum = new Expr[point.size()];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = point.get(i).plus(direction.get(i).times(factor));
    }
    return List.of(sum);
  }
}
