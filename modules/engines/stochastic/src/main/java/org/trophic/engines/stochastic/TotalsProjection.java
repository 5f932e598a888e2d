package org.trophic.engines.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.numerics.totals.ConservedTotals;

/**
 * Restores the conserved totals after a step. A step in logarithms keeps a sum only to its order of
 * accuracy, and nothing in the model would undo the drift. Each total's error is spread over the
 * states that belong to it alone, in proportion to their sizes, which keeps their signs and zeros.
 */
final class TotalsProjection {
  private TotalsProjection() {}

  /** Returns the end of a step, moved to the level set on which the step began. */
  static List<Expr> restored(Model model, List<Expr> end) {
    if (ConservedTotals.of(model).isEmpty()) {
      return end;
    }
    // One step serves all values of the parameters, so the totals must hold at all of them.
    List<String> parameters = model.parameters().stream().map(Variable::name).toList();
    List<List<Expr>> totals = ConservedTotals.of(model, parameters).weights();
    var restored = new ArrayList<>(end);
    for (List<Expr> weights : totals) {
      int[] own =
          IntStream.range(0, end.size())
              .filter(i ->
                  !weights.get(i).is(0)
                      && totals.stream().filter(each -> !each.get(i).is(0)).count() == 1)
              .toArray();
      Expr error = Expr.ZERO;
      for (int i = 0; i < end.size(); i++) {
        error = error.plus(weights.get(i).times(end.get(i).minus(model.states().get(i).expr())));
      }
      Expr size = Expr.ZERO;
      for (int i : own) {
        size = size.plus(Expr.of(Op.ABS, weights.get(i).times(end.get(i))));
      }
      // An error as large as the states themselves cannot be taken from them.
      Expr fraction =
          Expr.of(
              Op.IF, Expr.of(Op.LESS, Expr.of(Op.ABS, error), size), error.over(size), Expr.ZERO);
      for (int i : own) {
        Expr portion = Expr.of(Op.SIGN, weights.get(i)).times(Expr.of(Op.ABS, end.get(i)));
        restored.set(i, end.get(i).minus(fraction.times(portion)));
      }
    }
    return restored;
  }
}
