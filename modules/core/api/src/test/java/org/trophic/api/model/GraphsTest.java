package org.trophic.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphsTest {
  private static final Expr X = Expr.variable("x");
  private static final Expr Y = Expr.variable("y");

  /** A graph, and its value at x = 0.7 and y = -1.3 with no identity applied. */
  private record Valued(Expr expr, double value) {}

  private static Valued arithmetic(SplittableRandom random, int depth) {
    if (depth == 0) {
      double number = random.nextInt(-1, 3);
      return List.of(
              new Valued(X, 0.7), new Valued(Y, -1.3), new Valued(Expr.constant(number), number))
          .get(random.nextInt(3));
    }
    Op op = List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE).get(random.nextInt(5));
    Valued a = arithmetic(random, depth - 1);
    Valued b = arithmetic(random, random.nextInt(depth));
    if (op == Op.DIVIDE && b.value() == 0) {
      return a;
    }
    Expr expr = op == Op.NEGATE ? a.expr().negated() : Expr.of(op, a.expr(), b.expr());
    return new Valued(expr, op.apply(a.value(), b.value(), 0));
  }

  @Property(tries = 300, seed = "2")
  void identitiesChangeNoBitOfAFiniteValue(@ForAll long seed) {
    Valued graph = arithmetic(new SplittableRandom(seed), 5);

    double value = Evaluator.of(List.of(graph.expr()), List.of(X, Y)).at(0.7, -1.3)[0];

    assertThat(value + 0.0).isEqualTo(graph.value() + 0.0);
  }

  @Test
  void equalExpressionsAreOneObjectAndOrderCounts() {
    assertThat(X.plus(Y.times(2))).isSameAs(Expr.variable("x").plus(Y.times(2)));
    assertThat(X.plus(Y)).isNotEqualTo(Y.plus(X));
  }

  @Test
  void substitutionIsSimultaneousAndSimplifies() {
    assertThat(Graphs.substitute(List.of(X.over(Y)), Map.of(X, Y, Y, X)))
        .containsExactly(Y.over(X));
    assertThat(Graphs.substitute(List.of(X.plus(X.times(Y))), Map.of(Y, Expr.ZERO)))
        .containsExactly(X);
  }

  @Test
  void evaluatorMayWriteOverItsInputs() {
    Evaluator fibonacci = Evaluator.of(List.of(Y, X.plus(Y)), List.of(X, Y)).copy();
    double[] pair = {0, 1};

    for (int step = 0; step < 10; step++) {
      fibonacci.evaluate(pair, pair);
    }

    assertThat(pair).containsExactly(55, 89);
  }

  @Test
  void evaluatorNamesAMissingInput() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Evaluator.of(List.of(X.plus(Y)), List.of(X)))
        .withMessageStartingWith("y ");
  }

  @Test
  void modTakesTheSignOfItsDivisor() {
    assertThat(Op.MOD.apply(-1, 3, 0)).isEqualTo(2);
    assertThat(Op.MOD.apply(1, -3, 0)).isEqualTo(-2);
    assertThat(Op.MOD.apply(-6, 3, 0)).isEqualTo(0);
  }

  @Test
  void veryDeepGraphNeedsNoStack() {
    Expr sum = X;
    for (int i = 1; i < 50_000; i++) {
      sum = sum.plus(X);
    }

    List<Expr> inY = Graphs.substitute(List.of(sum, sum.derivative(X)), Map.of(X, Y));

    assertThat(Evaluator.of(inY, List.of(Y)).at(2)).containsExactly(100_000, 50_000);
    assertThat(sum.toString()).hasSizeLessThan(200);
  }

  @Test
  void sharedNodesAreVisitedOnce() {
    Expr doubled = X;
    for (int i = 0; i < 100; i++) {
      doubled = doubled.plus(doubled);
    }

    assertThat(Graphs.nodes(List.of(doubled))).hasSize(101);
    assertThat(doubled.derivative(X).value()).isEqualTo(0x1p100);
  }
}
