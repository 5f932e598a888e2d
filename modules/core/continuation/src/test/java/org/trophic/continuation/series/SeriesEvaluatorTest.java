package org.trophic.continuation.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.numerics.Complex;

class SeriesEvaluatorTest {
  private static final Expr X = Expr.variable("x");

  @Property(tries = 10, seed = "1")
  void theSeriesOfEveryOperationHasItsSymbolicDerivatives(@ForAll long seed) {
    double at = 0.3 + 0.3 * new Random(seed).nextDouble();
    Expr[] operands = {X.times(X).plus(X.times(0.5)), Expr.constant(1.9).minus(X), X};
    for (Op op : EnumSet.range(Op.ADD, Op.IF)) {
      Expr[] used = Arrays.copyOf(operands, op.arity());
      used[0] = op == Op.POLYGAMMA ? Expr.ONE : used[0];
      Expr derivative = Expr.of(op, used);
      Series x = Series.constant(SeriesEvaluator.HIGHEST_ORDER, at);
      x.set(1, 0, Complex.ONE);
      Series series =
          new SeriesEvaluator(List.of(derivative), List.of(X)).at(List.of(x)).getFirst();

      double factorial = 1;
      for (int k = 0; k <= series.order(); k++) {
        double expected = Evaluator.of(List.of(derivative), List.of(X)).at(at)[0] / factorial;
        assertThat(series.get(k, 0).re())
            .as("%s, order %d", op, k)
            .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
        derivative = derivative.derivative(X);
        factorial *= k + 1;
      }
    }
  }
}
