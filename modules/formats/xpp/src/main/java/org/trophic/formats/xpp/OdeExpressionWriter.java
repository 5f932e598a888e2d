package org.trophic.formats.xpp;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.trophic.api.InputException;
import org.trophic.language.print.Trees;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.Vocabulary;
import org.trophic.text.NumberText;

/**
 * Writes the tree of an expression graph in XPPAUT's grammar, where a comparison binds like a power
 * and a minus sign may only open a formula or a bracket.
 *
 * @param names gives XPPAUT's name for each of the model's
 */
record OdeExpressionWriter(UnaryOperator<String> names) {
  String write(Node node) {
    return switch (node) {
      case Node.Numeral(double value) when Double.isFinite(value) -> NumberText.WIDE.exact(value);
      case Node.Name(String name) -> names.apply(name);
      case Node.Time _ -> "t";
      case Node.Pi _ -> "pi";
      case Node.Negation(Node operand) -> "-" + within(operand, Level.PRODUCT);
      case Node.Power(Node base, Node exponent) ->
          within(base, Level.ATOM) + "^" + within(exponent, Level.ATOM);
      case Node.Chain chain -> chain(chain);
      case Node.Apply apply -> apply(apply);
      default ->
          throw new InputException("XPPAUT cannot represent an infinite or undefined number");
    };
  }

  private String chain(Node.Chain chain) {
    Level level = chain.level();
    Level tighter =
        level == Level.SUM ? Level.PRODUCT : level == Level.PRODUCT ? Level.POWER : Level.ATOM;
    boolean bare = level != Level.COMPARISON && Trees.level(chain.first()).compareTo(level) >= 0;
    var text = new StringBuilder(bare ? write(chain.first()) : within(chain.first(), Level.ATOM));
    for (Link link : chain.links()) {
      text.append(link.operator().sign()).append(within(link.operand(), tighter));
    }
    return text.toString();
  }

  private String apply(Node.Apply apply) {
    List<Node> arguments = apply.arguments();
    List<String> texts = arguments.stream().map(this::write).toList();
    String list = texts.stream().collect(Collectors.joining(",", "(", ")"));
    return switch (apply.op()) {
      case IF -> "(if(%s)then(%s)else(%s))".formatted(texts.toArray());
      case FLOOR -> "flr" + list;
      case LOG -> "ln" + list;
      case GAMMA -> "exp(lgamma" + list + ")";
      case MOD ->
          arguments.get(1) instanceof Node.Numeral(double divisor) && divisor > 0
              ? "mod" + list
              : fitting("((%1$s)-(%2$s)*flr((%1$s)/(%2$s)))".formatted(texts.toArray()));
      case POLYGAMMA -> throw new InputException("XPPAUT has no polygamma function");
      default -> Vocabulary.nameOf(apply.op()) + list;
    };
  }

  /** Refuses a formula that is longer than XPPAUT's buffer. */
  static String fitting(String formula) {
    if (formula.length() > 1_000) {
      throw new InputException(
          "A formula is longer than the 1000 characters that XPPAUT reads. Name some of its terms.");
    }
    return formula;
  }

  private String within(Node node, Level needed) {
    String text = write(node);
    return Trees.level(node).compareTo(needed) < 0 || text.startsWith("-")
        ? "(" + text + ")"
        : text;
  }
}
