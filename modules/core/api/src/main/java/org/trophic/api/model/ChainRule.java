package org.trophic.api.model;

import static org.trophic.api.model.Expr.ONE;
import static org.trophic.api.model.Expr.ZERO;

import java.util.List;

/** The derivative of each operation. A rule reuses the node's own value wherever it can. */
final class ChainRule {
  private ChainRule() {}

  /** Returns the rate of change of a node, given those of its operands. */
  static Expr rate(Expr node, List<Expr> rates) {
    if (rates.stream().allMatch(rate -> rate.is(0))) {
      return ZERO;
    }
    Expr a = node.operands().getFirst();
    Expr b = node.operands().getLast();
    Expr da = rates.getFirst();
    Expr db = rates.getLast();
    return switch (node.op()) {
      case CONSTANT, VARIABLE, TIME, SIGN, FLOOR, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> ZERO;
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> a.equals(b) ? a.times(2).times(da) : da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(node.times(db)).over(b);
      case NEGATE -> da.negated();
      case POWER -> power(node, da, db);
      case EXP -> node.times(da);
      case LOG -> da.over(a);
      case LOG10 -> da.over(a.times(StrictMath.log(10)));
      case SQRT -> da.over(node.times(2));
      case ABS -> Expr.of(Op.IF, Expr.of(Op.LESS, a, ZERO), da.negated(), da);
      case MIN -> Expr.of(Op.IF, Expr.of(Op.LESS_OR_EQUAL, a, b), da, db);
      case MAX -> Expr.of(Op.IF, Expr.of(Op.LESS_OR_EQUAL, b, a), da, db);
      case MOD -> da.minus(Expr.of(Op.FLOOR, a.over(b)).times(db));
      case SIN -> Expr.of(Op.COS, a).times(da);
      case COS -> Expr.of(Op.SIN, a).times(da).negated();
      case TAN -> ONE.plus(square(node)).times(da);
      case ASIN -> da.over(Expr.of(Op.SQRT, ONE.minus(square(a))));
      case ACOS -> da.over(Expr.of(Op.SQRT, ONE.minus(square(a)))).negated();
      case ATAN -> da.over(ONE.plus(square(a)));
      case ATAN2 -> b.times(da).minus(a.times(db)).over(square(a).plus(square(b)));
      case SINH -> Expr.of(Op.COSH, a).times(da);
      case COSH -> Expr.of(Op.SINH, a).times(da);
      case TANH -> ONE.minus(square(node)).times(da);
      case GAMMA -> node.times(Expr.of(Op.POLYGAMMA, ZERO, a)).times(da);
      case POLYGAMMA -> Expr.of(Op.POLYGAMMA, a.plus(ONE), b).times(db);
      case IF -> Expr.of(Op.IF, a, rates.get(1), db);
    };
  }

  private static Expr power(Expr node, Expr baseRate, Expr exponentRate) {
    Expr base = node.operand(0);
    Expr exponent = node.operand(1);
    Expr byBase = exponent.times(Expr.of(Op.POWER, base, exponent.minus(ONE))).times(baseRate);
    // An absent species stays absent whatever its exponent: 0^b log 0 is 0, and not undefined.
    Expr derivative =
        Expr.of(Op.IF, Expr.of(Op.EQUAL, base, ZERO), ZERO, node.times(Expr.of(Op.LOG, base)));
    return byBase.plus(derivative.times(exponentRate));
  }

  private static Expr square(Expr expr) {
    return Expr.of(Op.POWER, expr, Expr.constant(2));
  }
}
