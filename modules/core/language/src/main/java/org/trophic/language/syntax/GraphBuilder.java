package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.text.NamedText;

/** Turns a syntax tree into the expression graph. A subclass says what the names stand for. */
public class GraphBuilder {
  /** Prepares to lower trees in which each name is a variable, and no function is called. */
  public GraphBuilder() {}

  /** Returns the value of a tree that has no names. */
  public static double value(Node constant) {
    return new GraphBuilder().lower(constant).value();
  }

  /** Returns the value of a formula that has no names, and refuses one that is not finite. */
  public static double finite(NamedText source, PlacedExpression constant) {
    double value = value(constant.node());
    if (!Double.isFinite(value)) {
      throw source.error(
          constant.start(),
          constant.end(),
          Double.isNaN(value) ? "this value is undefined" : "this value is infinite",
          "Write a finite number");
    }
    return value;
  }

  /** Returns what a name stands for. */
  protected Expr name(String name) {
    return Expr.variable(name);
  }

  /** Returns a map's state at another step. */
  protected Expr shift(String state, int steps) {
    throw new IllegalArgumentException(state + " has no other steps here");
  }

  /** Returns a flow's state at an earlier time. */
  protected Expr delayed(String state, Expr lag) {
    throw new IllegalArgumentException(state + " has no earlier values here");
  }

  /** Returns a derivative in space. */
  protected Expr spatial(SpaceOperator operator, String coordinate, Expr operand) {
    throw new IllegalArgumentException("There is no space here");
  }

  /** Returns the value of a function that the model defines. */
  protected Expr call(String function, List<Expr> arguments) {
    throw new IllegalArgumentException(function + " is not defined here");
  }

  /** Builds one operation. */
  protected Expr build(Op op, Expr... operands) {
    return Expr.of(op, operands);
  }

  /** Returns the graph of a tree. */
  public final Expr lower(Node node) {
    // Every command starts here, and linking a pattern switch costs more than reading a model.
    if (node instanceof Node.Numeral numeral) {
      return Expr.constant(numeral.value());
    }
    if (node instanceof Node.Name named) {
      return name(named.name());
    }
    if (node instanceof Node.Chain chain) {
      return chain(chain);
    }
    if (node instanceof Node.Negation negation) {
      return build(Op.NEGATE, lower(negation.operand()));
    }
    if (node instanceof Node.Power power) {
      return build(Op.POWER, lower(power.base()), lower(power.exponent()));
    }
    if (node instanceof Node.Apply apply) {
      return apply(apply.op(), lowerAll(apply.arguments()));
    }
    if (node instanceof Node.Call called) {
      return call(called.function(), lowerAll(called.arguments()));
    }
    if (node instanceof Node.Shift shifted) {
      return shift(shifted.state(), shifted.steps());
    }
    if (node instanceof Node.Delayed earlier) {
      return delayed(earlier.state(), lower(earlier.lag()));
    }
    if (node instanceof Node.Spatial derivative) {
      return spatial(derivative.operator(), derivative.coordinate(), lower(derivative.operand()));
    }
    return node instanceof Node.Time ? Expr.TIME : Expr.constant(Math.PI);
  }

  private List<Expr> lowerAll(List<Node> nodes) {
    var lowered = new ArrayList<Expr>();
    for (Node node : nodes) {
      lowered.add(lower(node));
    }
    return lowered;
  }

  private Expr apply(Op op, List<Expr> arguments) {
    Expr result = build(op, arguments.subList(0, op.arity()).toArray(new Expr[0]));
    for (Expr further : arguments.subList(op.arity(), arguments.size())) {
      result = build(op, result, further);
    }
    return result;
  }

  private Expr chain(Node.Chain chain) {
    Expr left = lower(chain.first());
    Expr allHold = Expr.ONE;
    for (Link link : chain.links()) {
      Expr right = lower(link.operand());
      Expr joined = join(link.operator(), left, right);
      if (chain.level() == Level.COMPARISON) {
        allHold = build(Op.IF, allHold, joined, Expr.ZERO);
        left = right;
      } else {
        left = joined;
      }
    }
    return chain.level() == Level.COMPARISON ? allHold : left;
  }

  private Expr join(Operator operator, Expr a, Expr b) {
    return switch (operator) {
      case OR -> build(Op.IF, a, Expr.ONE, truth(b));
      case AND -> build(Op.IF, a, truth(b), Expr.ZERO);
      case LESS -> build(Op.LESS, a, b);
      case LESS_OR_EQUAL -> build(Op.LESS_OR_EQUAL, a, b);
      case GREATER -> build(Op.LESS, b, a);
      case GREATER_OR_EQUAL -> build(Op.LESS_OR_EQUAL, b, a);
      case EQUAL -> build(Op.EQUAL, a, b);
      case NOT_EQUAL -> build(Op.NOT_EQUAL, a, b);
      case ADD -> build(Op.ADD, a, b);
      case SUBTRACT -> build(Op.SUBTRACT, a, b);
      case MULTIPLY -> build(Op.MULTIPLY, a, b);
      case DIVIDE -> build(Op.DIVIDE, a, b);
    };
  }

  private Expr truth(Expr expr) {
    return switch (expr.op()) {
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> expr;
      default -> build(Op.NOT_EQUAL, expr, Expr.ZERO);
    };
  }
}
