package org.trophic.engines.flows.equations;

import java.util.List;
import java.util.function.UnaryOperator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/** Equivalent forms of a model's expressions that are better to integrate. */
final class EquivalentForms {
  /** Below this size of the argument, a series of {@link #TERMS} terms is exact to rounding. */
  private static final double SMALL = 0x1p-7;

  private static final int TERMS = 8;

  private EquivalentForms() {}

  /** Rebuilds expressions from the leaves up, passing each node through a rule. */
  static List<Expr> apply(List<Expr> roots, UnaryOperator<Expr> rule) {
    return Graphs.fold(
        roots,
        (node, operands) ->
            operands.isEmpty()
                ? node
                : rule.apply(Expr.of(node.op(), operands.toArray(new Expr[0]))));
  }

  /** Writes a - floor(a) and a - b floor(a/b) with mod, which shows that they are periodic. */
  static Expr sawtooth(Expr node) {
    if (node.op() != Op.SUBTRACT) {
      return node;
    }
    Expr a = node.operand(0);
    Expr whole = node.operand(1);
    if (whole.equals(Expr.of(Op.FLOOR, a))) {
      return Expr.of(Op.MOD, a, Expr.ONE);
    }
    for (int side = 0; side < 2 && whole.op() == Op.MULTIPLY; side++) {
      if (whole.operand(side).equals(Expr.of(Op.FLOOR, a.over(whole.operand(1 - side))))) {
        return Expr.of(Op.MOD, a, whole.operand(1 - side));
      }
    }
    return node;
  }

  /**
   * Avoids cancellation in 1 - exp(z), exp(z) - 1 and log(1 + z) where z is tiny. As written,
   * Ivlev's functional response would be pure rounding error at a prey density of 1e-16.
   */
  static Expr withoutCancellation(Expr node) {
    Expr z = smallArgument(node);
    if (z.is(0)) {
      return node;
    }
    Expr series = Expr.ZERO;
    for (int k = TERMS; k >= 1; k--) {
      series =
          node.op() == Op.LOG
              ? z.times(Expr.constant(1.0 / k).minus(series))
              : z.times(1.0 / k).times(Expr.ONE.plus(series));
    }
    Expr isSmall = Expr.of(Op.LESS, Expr.of(Op.ABS, z), Expr.constant(SMALL));
    return Expr.of(Op.IF, isSmall, node.operand(0).is(1) ? series.negated() : series, node);
  }

  /** Returns z of 1 - exp(z), exp(z) - 1 or log(1 + z), and zero for any other node. */
  static Expr smallArgument(Expr node) {
    Expr pair = node.op() == Op.LOG ? node.operand(0) : node;
    if (pair.op() != (node.op() == Op.LOG ? Op.ADD : Op.SUBTRACT)
        || !pair.operands().contains(Expr.ONE)) {
      return Expr.ZERO;
    }
    Expr other = pair.operand(pair.operand(0).is(1) ? 1 : 0);
    return node.op() == Op.LOG ? other : other.op() == Op.EXP ? other.operand(0) : Expr.ZERO;
  }
}
