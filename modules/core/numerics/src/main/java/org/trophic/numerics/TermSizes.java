package org.trophic.numerics;

import java.util.List;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * The summed size of the terms that make up a value: |a| + |b| for a - b. It has the value's own
 * units, so "small relative to its terms" is a test for zero that no change of units alters.
 */
public final class TermSizes {
  private TermSizes() {}

  /** Returns, for each expression, one that is at least its absolute value. */
  public static List<Expr> of(List<Expr> expressions) {
    return Graphs.fold(expressions, TermSizes::size);
  }

  private static Expr size(Expr node, List<Expr> sizes) {
    return switch (node.op()) {
      case ADD, SUBTRACT -> sizes.get(0).plus(sizes.get(1));
      case NEGATE, ABS -> sizes.get(0);
      case MULTIPLY -> sizes.get(0).times(sizes.get(1));
      case DIVIDE -> sizes.get(0).over(abs(node.operand(1)));
      case POWER ->
          Expr.of(
              Op.IF,
              Expr.of(Op.LESS, Expr.ZERO, node.operand(1)),
              Expr.of(Op.POWER, sizes.get(0), node.operand(1)),
              abs(node));
      // These have zeros at which their argument is not small, and carries rounding of its own.
      case LOG, LOG10 -> abs(node).plus(sizes.get(0).over(abs(node.operand(0))));
      case SIN, COS, TAN, SINH, TANH, ATAN, ASIN ->
          abs(node).plus(Expr.of(Op.MIN, sizes.get(0), Expr.ONE));
      case MIN, MAX ->
          Expr.of(Op.IF, Expr.of(Op.EQUAL, node, node.operand(0)), sizes.get(0), sizes.get(1));
      case IF -> Expr.of(Op.IF, node.operand(0), sizes.get(1), sizes.get(2));
      default -> abs(node);
    };
  }

  private static Expr abs(Expr expr) {
    return Expr.of(Op.ABS, expr);
  }
}
