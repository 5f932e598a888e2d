package org.trophic.language.print;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.SpaceOperator;
import org.trophic.language.syntax.Vocabulary;
import org.trophic.text.NumberText;

/**
 * Writes a tree for LaTeX's math mode, with amsmath.
 *
 * @param clock the letter for time
 * @param stepped the names that take time as a subscript: a map's states and noises
 */
record LatexWriter(String clock, Predicate<String> stepped, WrittenNodes written) {
  LatexWriter(String clock, Predicate<String> stepped) {
    this(clock, stepped, new WrittenNodes());
  }

  String write(Node node) {
    return written.of(node, this::text);
  }

  private String text(Node node) {
    return switch (node) {
      case Node.Numeral(double value) -> number(value);
      case Node.Name(String name) -> LatexNames.name(name, stepped.test(name) ? clock : "");
      case Node.Shift(String state, int steps) ->
          LatexNames.name(state, clock + (steps > 0 ? "+" : "") + steps);
      case Node.Delayed(String state, Node lag) ->
          LatexNames.name(state, "")
              + "("
              + write(new Node.Time().join(Operator.SUBTRACT, lag))
              + ")";
      case Node.Spatial derivative -> spatial(derivative);
      case Node.Time _ -> clock;
      case Node.Pi _ -> "\\pi";
      case Node.Apply apply -> apply(apply);
      case Node.Call call -> LatexNames.name(call.function(), "") + list(call.arguments());
      case Node.Negation(Node operand) ->
          "-" + within(operand, Trees.withoutSign(operand) == null ? Level.PRODUCT : Level.ATOM);
      case Node.Power(Node base, Node exponent) ->
          (base instanceof Node.Apply apply && apply.op() != Op.ABS
                  ? bracketed(write(base))
                  : within(base, Level.ATOM))
              + "^{"
              + write(exponent)
              + "}";
      case Node.Chain chain -> chain.level() == Level.PRODUCT ? product(chain) : chain(chain);
    };
  }

  private String spatial(Node.Spatial derivative) {
    Node operand = derivative.operand();
    String order = "";
    if (derivative.operator() == SpaceOperator.PARTIAL
        && operand instanceof Node.Spatial inner
        && inner.coordinate().equals(derivative.coordinate())) {
      operand = inner.operand();
      order = "^{2}";
    }
    boolean bare = operand instanceof Node.Name;
    String argument = bare ? " " + write(operand) : bracketed(write(operand));
    return switch (derivative.operator()) {
      case LAPLACIAN -> "\\nabla^{2}" + argument;
      case GRADIENT -> "\\nabla" + argument;
      case DIVERGENCE -> "\\nabla \\cdot" + argument;
      case PARTIAL ->
          "\\frac{\\partial"
              + order
              + (bare ? argument : "")
              + "}{\\partial "
              + LatexNames.name(derivative.coordinate(), "")
              + order
              + "}"
              + (bare ? "" : argument);
    };
  }

  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "\\mathrm{NaN}" : value > 0 ? "\\infty" : "-\\infty";
    }
    String text = NumberText.WIDE.exact(value);
    int exponent = text.indexOf('e');
    if (exponent < 0) {
      return text;
    }
    String power = "10^{" + text.substring(exponent + 1) + "}";
    return text.startsWith("1e") ? power : text.substring(0, exponent) + " \\times " + power;
  }

  private String apply(Node.Apply apply) {
    List<Node> arguments = apply.arguments();
    String name = Vocabulary.nameOf(apply.op());
    return switch (apply.op()) {
      case SQRT -> "\\sqrt{" + write(arguments.getFirst()) + "}";
      case ABS -> "\\left|" + write(arguments.getFirst()) + "\\right|";
      case FLOOR -> "\\left\\lfloor " + write(arguments.getFirst()) + "\\right\\rfloor";
      case LOG -> "\\ln" + list(arguments);
      case LOG10 -> "\\log_{10}" + list(arguments);
      case GAMMA -> "\\Gamma" + list(arguments);
      case POLYGAMMA ->
          "\\psi^{(" + write(arguments.getFirst()) + ")}" + list(arguments.subList(1, 2));
      case ASIN, ACOS, ATAN -> "\\arc" + name.substring(1) + list(arguments);
      case SIGN, MOD, ATAN2 -> "\\operatorname{" + name + "}" + list(arguments);
      case IF ->
          "\\left\\{\\begin{array}{ll}"
              + write(arguments.get(1))
              + " & \\text{if } "
              + write(arguments.get(0))
              + " \\\\ "
              + write(arguments.get(2))
              + " & \\text{otherwise}\\end{array}\\right\\}";
      default -> "\\" + name + list(arguments);
    };
  }

  private String list(List<Node> arguments) {
    var text = new StringJoiner(", ");
    for (Node argument : arguments) {
      text.add(write(argument));
    }
    return bracketed(text.toString());
  }

  private String chain(Node.Chain chain) {
    Level level = chain.level();
    Level tighter =
        level == Level.SUM
            ? Level.PRODUCT
            : level == Level.COMPARISON ? Level.SUM : Level.COMPARISON;
    var text = new StringBuilder(within(chain.first(), level == Level.SUM ? level : tighter));
    for (Link given : chain.links()) {
      Link link = Trees.absorbSign(given);
      text.append(' ').append(sign(link.operator())).append(' ');
      text.append(within(link.operand(), tighter));
    }
    return text.toString();
  }

  private static String sign(Operator operator) {
    return switch (operator) {
      case OR -> "\\lor";
      case AND -> "\\land";
      case LESS_OR_EQUAL -> "\\le";
      case GREATER_OR_EQUAL -> "\\ge";
      case EQUAL -> "=";
      case NOT_EQUAL -> "\\ne";
      default -> operator.sign();
    };
  }

  /** Each run of divisors goes under the factors before it: a*b/c/d*e is ab over cd, then e. */
  private String product(Node.Chain chain) {
    Node unsigned = Trees.withoutSign(chain);
    if (unsigned != null) {
      return write(new Node.Negation(unsigned));
    }
    var parts = new ArrayList<String>();
    var above = new ArrayList<>(List.of(chain.first()));
    var below = new ArrayList<Node>();
    for (Link link : chain.links()) {
      if (link.operator() == Operator.MULTIPLY && !below.isEmpty()) {
        parts.add(fraction(above, below));
        above.clear();
        below.clear();
      }
      (link.operator() == Operator.DIVIDE ? below : above).add(link.operand());
    }
    if (below.isEmpty()) {
      above.forEach(factor -> parts.add(factor(factor)));
    } else {
      parts.add(fraction(above, below));
    }
    return juxtaposed(parts);
  }

  private String fraction(List<Node> above, List<Node> below) {
    return "\\frac{" + side(above) + "}{" + side(below) + "}";
  }

  private String side(List<Node> factors) {
    return factors.size() == 1
        ? write(factors.getFirst())
        : juxtaposed(factors.stream().map(this::factor).toList());
  }

  private String factor(Node node) {
    return within(node, Trees.withoutSign(node) == null ? Level.PRODUCT : Level.ATOM);
  }

  /** A dot separates numbers, and keeps 2 times a half from reading as two and a half. */
  private static String juxtaposed(List<String> factors) {
    var text = new StringBuilder(factors.getFirst());
    for (String factor : factors.subList(1, factors.size())) {
      boolean mixed =
          factor.startsWith("\\frac") && Character.isDigit(text.charAt(text.length() - 1));
      boolean numeric = mixed || Character.isDigit(factor.charAt(0));
      text.append(numeric ? " \\cdot " : factor.startsWith("\\left") ? " " : "\\,").append(factor);
    }
    return text.toString();
  }

  private String within(Node node, Level needed) {
    boolean scientific = node instanceof Node.Numeral && write(node).contains("^");
    Level level = scientific ? Level.PRODUCT : Trees.level(node);
    return level.compareTo(needed) < 0 ? bracketed(write(node)) : write(node);
  }

  private static String bracketed(String inner) {
    return "\\left(" + inner + "\\right)";
  }
}
