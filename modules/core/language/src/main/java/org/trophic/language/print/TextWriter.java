package org.trophic.language.print;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.trophic.api.InputException;
import org.trophic.api.model.ModelKind;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.SpaceOperator;
import org.trophic.language.syntax.Vocabulary;
import org.trophic.text.NumberText;

/**
 * Writes a tree as model text, with only the brackets that keep every bit of its value.
 *
 * @param kind decides the letter for time
 * @param declared the names that hide a built-in meaning where the text will stand
 */
record TextWriter(ModelKind kind, Predicate<String> declared, WrittenNodes written) {
  TextWriter(ModelKind kind, Predicate<String> declared) {
    this(kind, declared, new WrittenNodes());
  }

  String write(Node node) {
    return written.of(node, this::text);
  }

  private String text(Node node) {
    return switch (node) {
      case Node.Numeral(double value) -> number(value);
      case Node.Name(String name) -> name;
      case Node.Shift(String state, int steps) -> shifted(state, steps);
      case Node.Delayed(String state, Node lag) ->
          state + "(" + write(new Node.Time().join(Operator.SUBTRACT, lag)) + ")";
      case Node.Spatial(SpaceOperator operator, String coordinate, Node operand) ->
          builtIn(operator.word())
              + "("
              + write(operand)
              + (coordinate.isEmpty() ? "" : ", " + coordinate)
              + ")";
      case Node.Time _ -> builtIn(clock());
      case Node.Pi _ -> declared.test("pi") ? number(Math.PI) : "pi";
      case Node.Apply apply -> builtIn(Vocabulary.nameOf(apply.op())) + list(apply.arguments());
      case Node.Call call -> call.function() + list(call.arguments());
      case Node.Negation(Node operand) ->
          "-" + within(operand, Trees.withoutSign(operand) == null ? Level.PRODUCT : Level.ATOM);
      case Node.Power(Node base, Node exponent) ->
          within(base, Level.ATOM) + "^" + within(exponent, Level.ATOM);
      case Node.Chain chain -> chain(chain);
    };
  }

  String clock() {
    String usual = kind == ModelKind.MAP ? "n" : "t";
    String other = kind == ModelKind.MAP ? "t" : "n";
    return declared.test(usual) && !declared.test(other) ? other : usual;
  }

  String shifted(String state, int steps) {
    String time = clock() + (steps > 0 ? "+" : "") + steps;
    return declared.test(clock()) ? state + "_{" + time + "}" : state + "(" + time + ")";
  }

  private String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "log(-1)" : value > 0 ? "1/0" : "-1/0";
    }
    return declared.test("e") ? NumberText.PLAIN.exact(value) : NumberText.WIDE.exact(value);
  }

  private String builtIn(String name) {
    if (declared.test(name)) {
      throw new InputException(
          "The text needs the built-in " + name + ", but the model declares that name. Rename it.");
    }
    return name;
  }

  private String list(List<Node> arguments) {
    var text = new StringJoiner(", ", "(", ")");
    for (Node argument : arguments) {
      text.add(write(argument));
    }
    return text.toString();
  }

  private String chain(Node.Chain chain) {
    Level level = chain.level();
    Level tighter =
        switch (level) {
          case OR -> Level.AND;
          case AND -> Level.COMPARISON;
          case COMPARISON -> Level.SUM;
          case SUM -> Level.PRODUCT;
          default -> Level.POWER;
        };
    var text =
        new StringBuilder(within(chain.first(), level == Level.COMPARISON ? tighter : level));
    for (Link given : chain.links()) {
      Link link = Trees.absorbSign(given);
      String sign = link.operator().sign();
      if (declared.test(sign)) {
        sign = level == Level.AND ? "&&" : "||";
      }
      text.append(level == Level.PRODUCT ? sign : " " + sign + " ");
      text.append(within(link.operand(), tighter));
    }
    return text.toString();
  }

  private String within(Node node, Level needed) {
    return Trees.level(node).compareTo(needed) < 0 ? "(" + write(node) + ")" : write(node);
  }
}
