package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Operator.Level;

/**
 * An expression as it was written, with its named terms and functions still named. Long sums and
 * products are flat, so a tree is only as deep as its brackets.
 */
public sealed interface Node {
  /** A number. One that was read has no sign. */
  record Numeral(double value) implements Node {}

  /** A state, parameter, noise, named term or condition, or the argument of a function. */
  record Name(String name) implements Node {}

  /** A map's state at another step: 1 is its new value, and -1 its first lag. */
  record Shift(String state, int steps) implements Node {}

  /** A flow's state at an earlier time, by a lag in the parameters. */
  record Delayed(String state, Node lag) implements Node {}

  /** A derivative in space. Only a partial derivative names a coordinate. */
  record Spatial(SpaceOperator operator, String coordinate, Node operand) implements Node {}

  /** The time of a flow, or the step number of a map. */
  record Time() implements Node {}

  /** The constant. */
  record Pi() implements Node {}

  /** A built-in function. {@code min} and {@code max} may have more than two arguments. */
  record Apply(Op op, List<Node> arguments) implements Node {}

  /** A function that the model defines. */
  record Call(String function, List<Node> arguments) implements Node {}

  /** A minus sign in front. */
  record Negation(Node operand) implements Node {}

  /** A power. */
  record Power(Node base, Node exponent) implements Node {}

  /** Operands joined by operators of one level. Comparisons in a row must all hold. */
  record Chain(Node first, List<Link> links) implements Node {
    /** Returns the level of the operators. */
    public Level level() {
      return links.getFirst().operator().level();
    }
  }

  /** An operator of a chain, and the operand on its right. */
  record Link(Operator operator, Node operand) {}

  /** Returns this and another operand, joined as if each stood in brackets. */
  default Node join(Operator operator, Node operand) {
    var link = new Link(operator, operand);
    if (this instanceof Chain chain
        && chain.level() == operator.level()
        && chain.level() != Level.COMPARISON) {
      var links = new ArrayList<>(chain.links());
      links.add(link);
      return new Chain(chain.first(), List.copyOf(links));
    }
    return new Chain(this, List.of(link));
  }

  /** Returns a built-in function of some arguments. */
  static Node apply(Op op, Node... arguments) {
    return new Apply(op, List.of(arguments));
  }
}
