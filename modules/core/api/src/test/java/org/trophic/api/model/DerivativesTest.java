package org.trophic.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DerivativesTest {
  private static final Expr X = Expr.variable("x");
  private static final Expr Y = Expr.variable("y");

  private static double at(Expr expr, double x, double y) {
    return Evaluator.of(List.of(expr), List.of(X, Y)).at(x, y)[0];
  }

  /** Operands that all move with x, and stay inside every domain for x and y in (0.1, 0.9). */
  private static Expr applied(Op op) {
    Expr first = op == Op.POLYGAMMA ? Expr.ONE : X.times(Y);
    Expr[] operands = {first, X.times(X).plus(Y.times(0.3)), Expr.of(Op.SIN, X)};
    if (op == Op.IF) {
      operands[0] = Expr.of(Op.LESS, X, Y);
    } else if (op == Op.ABS || op == Op.SIGN || op == Op.MOD) {
      operands[0] = X.minus(Y);
    }
    return Expr.of(op, Arrays.copyOf(operands, op.arity()));
  }

  @Property(tries = 40, seed = "1")
  void everyOperationsFirstThreeDerivativesMatchDifferences(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double x = random.nextDouble(0.2, 0.9);
    double y = random.nextDouble(0.2, 0.9);
    double h = 1e-6;
    for (Op op : Op.values()) {
      if (op.arity() == 0) {
        continue;
      }
      Expr f = applied(op);
      for (int order = 1; order <= 3; order++) {
        double difference = (at(f, x + h, y) - at(f, x - h, y)) / (2 * h);
        f = f.derivative(X);
        // Rounding gives 1e-16/h and truncation h^2, each times a modest derivative.
        assertThat(at(f, x, y))
            .as("derivative %d of %s at %s, %s", order, op, x, y)
            .isCloseTo(difference, within(1e-7 * (1 + Math.abs(difference))));
      }
    }
  }

  @Test
  void powerHasADerivativeAtExtinctionAndAtANegativeBase() {
    Expr power = Expr.of(Op.POWER, X, Y);

    assertThat(at(power.derivative(X), 0, 2)).isEqualTo(0);
    assertThat(at(power.derivative(Y), 0, 2)).isEqualTo(0);
    assertThat(at(power.derivative(X), -2, 3)).isEqualTo(12);
  }

  @Test
  void derivativeAtAKinkIsOneSided() {
    assertThat(at(Expr.of(Op.ABS, X).derivative(X), 0, 0)).isEqualTo(1);
    assertThat(at(Expr.of(Op.MIN, X, Y).derivative(X), 1, 1)).isEqualTo(1);
    assertThat(at(Expr.of(Op.MIN, X, Y).derivative(Y), 1, 1)).isEqualTo(0);
  }

  @Test
  void jacobianIsLaidOutByRows() {
    List<Expr> jacobian = Graphs.jacobian(List.of(X.times(Y), X.minus(Y.times(5))), List.of(X, Y));

    assertThat(Evaluator.of(jacobian, List.of(X, Y)).at(2, 3)).containsExactly(3, 2, 1, -5);
  }

  @Test
  void directionalDerivativeWeighsEachVariableAndTime() {
    Expr f = X.times(Y).times(Expr.TIME);
    Map<Expr, Expr> direction = Map.of(X, Expr.constant(10), Expr.TIME, Expr.ONE);

    List<Expr> rate = Graphs.derivatives(List.of(f), direction);

    assertThat(Evaluator.of(rate, List.of(X, Y, Expr.TIME)).at(2, 3, 5)).containsExactly(156);
  }
}
