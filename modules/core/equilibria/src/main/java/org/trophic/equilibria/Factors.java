package org.trophic.equilibria;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Splits an expression into factors, so that it is zero only where one of them is. A population's
 * equation x g(x) gives x and g: the extinctions are then exact, and a root where both vanish is
 * still a simple root of each.
 */
public final class Factors {
  private static final int DEEPEST = 24;
  private static final int MOST_TERMS = 1000;

  private final Map<Expr, List<Expr>> known = new HashMap<>();

  /**
   * Returns the factors that can vanish: none if the expression is never zero, and the number 0 if
   * it always is.
   */
  List<Expr> of(Expr expr) {
    return of(expr, 0);
  }

  private List<Expr> of(Expr expr, int depth) {
    List<Expr> factors = known.get(expr);
    if (factors == null) {
      factors = depth > DEEPEST ? List.of(expr) : split(expr, depth + 1);
      known.put(expr, factors);
    }
    return factors;
  }

  private List<Expr> split(Expr expr, int depth) {
    return switch (expr.op()) {
      case CONSTANT -> expr.is(0) ? List.of(expr) : List.of();
      case EXP, COSH -> List.of();
      case NEGATE, ABS, SQRT, DIVIDE, SINH, TANH, ATAN -> of(expr.operand(0), depth);
      case MULTIPLY -> union(of(expr.operand(0), depth), of(expr.operand(1), depth));
      case POWER -> expr.operand(1).value() > 0 ? of(expr.operand(0), depth) : List.of(expr);
      case ADD, SUBTRACT -> ofSum(expr, depth);
      default -> List.of(expr);
    };
  }

  private List<Expr> ofSum(Expr sum, int depth) {
    List<Expr> terms = terms(sum);
    if (terms.size() <= 1) {
      return of(terms.isEmpty() ? Expr.ZERO : terms.getFirst(), depth);
    }
    Expr total = terms.stream().reduce(Expr.ZERO, Expr::plus);
    if (terms.size() == 2) {
      for (int i = 0; i < 2; i++) {
        Expr term = terms.get(i);
        boolean negated = term.op() == Op.NEGATE;
        Expr bare = negated ? term.operand(0) : term;
        if (bare.op() == Op.EXP && terms.get(1 - i).is(negated ? 1 : -1)) {
          return of(bare.operand(0), depth);
        }
      }
    }
    for (Expr candidate : union(of(terms.getFirst(), depth), of(terms.getLast(), depth))) {
      Optional<Expr> rest = quotient(total, candidate);
      if (rest.isPresent()) {
        return union(of(rest.get(), depth), List.of(candidate));
      }
    }
    return List.of(total);
  }

  /** Returns the signed terms of a sum, without those that cancel, as x does in x + h f(x) - x. */
  private static List<Expr> terms(Expr sum) {
    var terms = new ArrayList<Expr>();
    var pending = new ArrayDeque<>(List.of(sum));
    for (int visits = 0; !pending.isEmpty(); visits++) {
      Expr term = pending.pop();
      boolean negated = term.op() == Op.NEGATE;
      Expr bare = negated ? term.operand(0) : term;
      if ((bare.op() == Op.ADD || bare.op() == Op.SUBTRACT) && visits < MOST_TERMS) {
        boolean secondNegated = negated != (bare.op() == Op.SUBTRACT);
        pending.push(secondNegated ? bare.operand(1).negated() : bare.operand(1));
        pending.push(negated ? bare.operand(0).negated() : bare.operand(0));
      } else if (!terms.remove(term.negated())) {
        terms.add(term);
      }
    }
    return terms;
  }

  /** Returns g such that the expression is factor * g, if its form shows one. */
  public static Optional<Expr> quotient(Expr expr, Expr factor) {
    var divisible = new HashSet<Expr>();
    List<Expr> nodes = Graphs.nodes(List.of(expr));
    for (Expr node : nodes) {
      if (node.equals(factor) || node.is(0) || inherits(node, divisible)) {
        divisible.add(node);
      }
    }
    if (!divisible.contains(expr)) {
      return Optional.empty();
    }
    var quotients = new HashMap<Expr, Expr>();
    for (Expr node : nodes) {
      if (divisible.contains(node)) {
        quotients.put(node, node.equals(factor) ? Expr.ONE : divided(node, quotients));
      }
    }
    return Optional.ofNullable(quotients.get(expr));
  }

  private static boolean inherits(Expr node, Set<Expr> divisible) {
    List<Expr> in = node.operands();
    return switch (node.op()) {
      case ADD, SUBTRACT, NEGATE -> divisible.containsAll(in);
      case MULTIPLY -> divisible.contains(in.get(0)) || divisible.contains(in.get(1));
      case DIVIDE -> divisible.contains(in.get(0));
      case POWER -> divisible.contains(in.get(0)) && in.get(1).value() > 1;
      case IF -> divisible.containsAll(in.subList(1, 3));
      default -> false;
    };
  }

  private static Expr divided(Expr node, Map<Expr, Expr> quotients) {
    List<Expr> in = node.operands();
    UnaryOperator<Expr> part = operand -> Objects.requireNonNull(quotients.get(operand));
    return switch (node.op()) {
      case ADD, SUBTRACT -> Expr.of(node.op(), part.apply(in.get(0)), part.apply(in.get(1)));
      case NEGATE -> part.apply(in.get(0)).negated();
      case MULTIPLY ->
          quotients.containsKey(in.get(0))
              ? part.apply(in.get(0)).times(in.get(1))
              : in.get(0).times(part.apply(in.get(1)));
      case DIVIDE -> part.apply(in.get(0)).over(in.get(1));
      case POWER ->
          part.apply(in.get(0)).times(Expr.of(Op.POWER, in.get(0), in.get(1).minus(Expr.ONE)));
      case IF -> Expr.of(Op.IF, in.get(0), part.apply(in.get(1)), part.apply(in.get(2)));
      default -> Expr.ZERO;
    };
  }

  private static List<Expr> union(List<Expr> first, List<Expr> second) {
    var union = new LinkedHashSet<>(first);
    union.addAll(second);
    return List.copyOf(union);
  }
}
