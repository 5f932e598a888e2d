package org.trophic.numerics.boundary;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Writes f(x) - f(0) with no cancellation, and with x as a factor of each term. The rules are those
 * of divided differences, which mirror the rules for derivatives.
 */
final class DifferenceFromZero {
  /** Over so short an interval, Gauss's three-point rule is exact to rounding. */
  private static final double SHORT = 0x1p-7;

  private static final double GAUSS_NODE = Math.sqrt(0.15);
  private static final Expr ARGUMENT = Expr.variable("#argument");

  private final Expr state;
  private final IdentitySamples samples;
  private final Consumer<Expr> derivatives;
  private final NodeValues<Expr> atZero = new NodeValues<>(this::atZero);
  private final NodeValues<Expr> changes = new NodeValues<>(this::change);

  /** The consumer receives each divided difference, which is regular though it has a quotient. */
  DifferenceFromZero(Expr state, IdentitySamples samples, Consumer<Expr> derivatives) {
    this.state = state;
    this.samples = samples;
    this.derivatives = derivatives;
  }

  /** Returns f(0). Terms that cancel there are dropped, and exp(-y/x) is the number 0. */
  Expr atZero(Expr expr) {
    return atZero.of(expr);
  }

  private Expr atZero(Expr node, List<Expr> in) {
    if (in.equals(node.operands())) {
      return node.equals(state) ? Expr.ZERO : node;
    }
    Expr a = in.getFirst();
    Expr b = in.getLast();
    Expr value = NodeValues.rebuilt(node, in);
    if (node.op() == Op.POWER && a.is(0) && samples.constant(b) > 0) {
      return Expr.ZERO;
    }
    if ((node.op() == Op.ADD || node.op() == Op.SUBTRACT)
        && !samples.hasSwitch(value)
        && samples.areEqual(a, node.op() == Op.ADD ? b.negated() : b)) {
      return Expr.ZERO;
    }
    if (node.op() != Op.IF && !(samples.isFinite(a) && samples.isFinite(b))) {
      // Building a node would fold 0 times infinity, and 0/0, to 0.
      if (node.op() == Op.MULTIPLY && value.is(0)) {
        return Expr.constant(Double.NaN);
      }
      Expr first = Expr.constant(samples.of(value)[0]);
      return samples.areEqual(value, first) ? first : value;
    }
    return node.op() == Op.DIVIDE && a.is(0) && b.is(0) ? Expr.constant(Double.NaN) : value;
  }

  /** Returns f(x) - f(0). */
  Expr change(Expr expr) {
    return changes.of(expr);
  }

  private Expr change(Expr node, List<Expr> in) {
    Expr origin = atZero(node);
    if (origin.equals(node) || in.isEmpty()) {
      return node.equals(state) ? state : Expr.ZERO;
    }
    Expr a = node.operands().getFirst();
    Expr b = node.operands().getLast();
    Expr da = in.getFirst();
    Expr db = in.getLast();
    if (!samples.isFinite(atZero(a)) || !samples.isFinite(atZero(b))) {
      return node.minus(origin);
    }
    return switch (node.op()) {
      case ADD, SUBTRACT, NEGATE -> NodeValues.rebuilt(node, in);
      case MULTIPLY -> da.times(b).plus(atZero(a).times(db));
      case DIVIDE -> da.minus(origin.times(db)).over(b);
      case EXP, SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH ->
          da.times(partial(node, 0, da, Expr.ONE));
      case POWER, SQRT, LOG, LOG10 -> ofPower(node, da, db);
      default -> node.minus(origin);
    };
  }

  private Expr ofPower(Expr node, Expr baseChange, Expr exponentChange) {
    Expr base = atZero(node.operand(0));
    if (node.op() == Op.POWER && !exponentChange.is(0)) {
      return baseChange.is(0)
          ? exponentChange.times(partial(node, 1, exponentChange, Expr.ONE))
          : node.minus(atZero(node));
    }
    return base.is(0) ? node : baseChange.times(partial(node, 0, baseChange, base));
  }

  /** Returns a function's divided difference: over a short step, the mean of its derivative. */
  private Expr partial(Expr node, int operand, Expr step, Expr scale) {
    Expr[] operands = node.operands().toArray(new Expr[0]);
    Expr from = atZero(operands[operand]);
    operands[operand] = ARGUMENT;
    List<Expr> derivative = List.of(Expr.of(node.op(), operands).derivative(ARGUMENT));
    Expr mean = Expr.ZERO;
    for (int k = -1; k <= 1; k++) {
      Expr point = from.plus(step.times(0.5 + k * GAUSS_NODE));
      Expr value = Graphs.substitute(derivative, Map.of(ARGUMENT, point)).getFirst();
      mean = mean.plus(value.times(k == 0 ? 8.0 / 18 : 5.0 / 18));
    }
    Expr isShort =
        Expr.of(Op.LESS_OR_EQUAL, Expr.of(Op.ABS, step), Expr.of(Op.ABS, scale).times(SHORT));
    Expr partial = Expr.of(Op.IF, isShort, mean, node.minus(atZero(node)).over(step));
    derivatives.accept(partial);
    atZero.put(partial, Graphs.substitute(derivative, Map.of(ARGUMENT, from)).getFirst());
    return partial;
  }
}
