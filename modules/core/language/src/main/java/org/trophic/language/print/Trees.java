package org.trophic.language.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.text.InputLimits;

/** Unfolds an expression graph into the syntax tree that gives it. */
public final class Trees {
  private final Map<Expr, Node> known;
  private int size;

  private Trees(Map<Expr, Node> known) {
    this.known = known;
  }

  /**
   * Returns the tree of an expression.
   *
   * @param known trees to put in place of some nodes, such as the names of terms
   * @throws InputException if it would be past the limits of model text
   */
  public static Node of(Expr expr, Map<Expr, Node> known) {
    return new Trees(known).tree(expr, 0);
  }

  /** Returns the precedence level of a tree as it is printed. */
  public static Level level(Node node) {
    return switch (node) {
      case Node.Chain chain -> chain.level();
      case Node.Negation _ -> Level.PRODUCT;
      case Node.Numeral(double value) when value < 0 || !Double.isFinite(value) -> Level.PRODUCT;
      case Node.Power _ -> Level.POWER;
      default -> Level.ATOM;
    };
  }

  /** Returns the negation of a product that starts with a minus sign, or null if it has none. */
  public static @Nullable Node withoutSign(Node node) {
    return switch (node) {
      case Node.Negation(Node operand) -> operand;
      case Node.Numeral(double value) when value < 0 -> new Node.Numeral(-value);
      case Node.Chain chain when chain.level() == Level.PRODUCT -> {
        Node first = withoutSign(chain.first());
        yield first == null ? null : new Node.Chain(first, chain.links());
      }
      default -> null;
    };
  }

  /** Returns a link of a sum with its operand's minus sign moved into its operator. */
  static Link absorbSign(Link link) {
    Node unsigned = link.operator().level() == Level.SUM ? withoutSign(link.operand()) : null;
    if (unsigned == null) {
      return link;
    }
    Operator opposite = link.operator() == Operator.ADD ? Operator.SUBTRACT : Operator.ADD;
    return absorbSign(new Link(opposite, unsigned));
  }

  private Node tree(Expr expr, int depth) {
    if (depth > InputLimits.NESTING || ++size > InputLimits.OPERATIONS) {
      throw new InputException("This expression is too large to be written out");
    }
    Node named = known.get(expr);
    if (named != null) {
      return named;
    }
    Operator operator = operator(expr.op());
    if (operator != null) {
      return chain(expr, operator, depth + 1);
    }
    var operands = new ArrayList<Node>();
    for (Expr operand : expr.operands()) {
      operands.add(tree(operand, depth + 1));
    }
    return switch (expr.op()) {
      case CONSTANT -> expr.is(Math.PI) ? new Node.Pi() : new Node.Numeral(expr.value());
      case VARIABLE -> new Node.Name(expr.name());
      case TIME -> new Node.Time();
      case NEGATE -> new Node.Negation(operands.getFirst());
      case POWER -> new Node.Power(operands.get(0), operands.get(1));
      default -> new Node.Apply(expr.op(), List.copyOf(operands));
    };
  }

  private Node chain(Expr expr, Operator last, int depth) {
    boolean ordering = last == Operator.LESS || last == Operator.LESS_OR_EQUAL;
    if (ordering && expr.operand(0).op() == Op.CONSTANT) {
      Operator mirrored = last == Operator.LESS ? Operator.GREATER : Operator.GREATER_OR_EQUAL;
      return tree(expr.operand(1), depth).join(mirrored, tree(expr.operand(0), depth));
    }
    var links = new ArrayList<Link>();
    Expr rest = expr;
    Operator operator = last;
    do {
      links.add(new Link(operator, tree(rest.operand(1), depth)));
      rest = rest.operand(0);
      operator = known.containsKey(rest) ? null : operator(rest.op());
    } while (operator != null
        && operator.level() == last.level()
        && last.level() != Level.COMPARISON);
    return new Node.Chain(tree(rest, depth), List.copyOf(links.reversed()));
  }

  private static @Nullable Operator operator(Op op) {
    return switch (op) {
      case ADD -> Operator.ADD;
      case SUBTRACT -> Operator.SUBTRACT;
      case MULTIPLY -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case LESS -> Operator.LESS;
      case LESS_OR_EQUAL -> Operator.LESS_OR_EQUAL;
      case EQUAL -> Operator.EQUAL;
      case NOT_EQUAL -> Operator.NOT_EQUAL;
      default -> null;
    };
  }
}
