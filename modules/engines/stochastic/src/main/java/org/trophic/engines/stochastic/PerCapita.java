package org.trophic.engines.stochastic;

import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Divides an expression by a state that is a factor of it, so that the quotient has no pole at
 * zero.
 */
final class PerCapita {
  private PerCapita() {}

  /** Returns rate / state, if the state is a factor. */
  static Optional<Expr> of(Expr rate, Expr state) {
    return Graphs.<Optional<Expr>>fold(List.of(rate), (node, parts) -> quotient(node, parts, state))
        .getFirst();
  }

  private static Optional<Expr> quotient(Expr node, List<Optional<Expr>> parts, Expr state) {
    if (node.equals(state) || node.is(0)) {
      return Optional.of(node.is(0) ? Expr.ZERO : Expr.ONE);
    }
    return switch (node.op()) {
      case ADD, SUBTRACT ->
          parts.get(0).flatMap(a -> parts.get(1).map(b -> Expr.of(node.op(), a, b)));
      case NEGATE -> parts.get(0).map(Expr::negated);
      case MULTIPLY ->
          parts
              .get(0)
              .map(a -> a.times(node.operand(1)))
              .or(() -> parts.get(1).map(node.operand(0)::times));
      case DIVIDE ->
          parts.get(0).filter(_ -> parts.get(1).isEmpty()).map(a -> a.over(node.operand(1)));
      case POWER ->
          parts
              .get(0)
              .filter(_ -> node.operand(1).value() >= 1)
              .map(a ->
                  a.times(Expr.of(Op.POWER, node.operand(0), node.operand(1).minus(Expr.ONE))));
      case IF ->
          parts.get(1).flatMap(a -> parts.get(2).map(b -> Expr.of(Op.IF, node.operand(0), a, b)));
      default -> Optional.empty();
    };
  }
}
