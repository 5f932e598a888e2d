package org.trophic.transforms.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.text.NumberText;

/**
 * Writes expressions as code. A named term, and any long part that is used twice, is computed once
 * on a line of its own. A part that only one branch of a choice needs stays in that branch, where
 * it is defined.
 */
final class Statements {
  private static final int SHORT = 24;

  /** A longer part gets its own line, since some languages limit how deep an expression may be. */
  private static final int LONG = 600;

  private enum Precedence {
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  /** Code, how tightly it binds, and for a comparison its form as a test. */
  private record Code(String text, Precedence precedence, String test) {
    Code(String text, Precedence precedence) {
      this(text, precedence, "");
    }

    String atLeast(Precedence needed) {
      return precedence.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  private final Syntax syntax;
  private final Identifiers names;
  private final List<String> lines = new ArrayList<>();
  private final List<String> values;

  /** Writes some expressions, given the names of the model's terms. */
  Statements(Syntax syntax, Identifiers names, Map<Expr, String> terms, List<Expr> roots) {
    this.syntax = syntax;
    this.names = names;
    var uses = new HashMap<Expr, Integer>();
    roots.forEach(root -> uses.merge(root, 1, Integer::sum));
    var always = new HashSet<>(roots);
    for (Expr node : Graphs.nodes(roots).reversed()) {
      node.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum));
      if (always.contains(node)) {
        always.addAll(node.op() == Op.IF ? node.operands().subList(0, 1) : node.operands());
      }
    }
    List<Code> written =
        Graphs.fold(
            roots,
            (node, operands) -> {
              Code code = write(node, operands);
              boolean shared =
                  terms.containsKey(node)
                      || (uses.getOrDefault(node, 0) > 1 && code.text.length() > SHORT);
              if (operands.isEmpty()
                  || !((shared && always.contains(node)) || code.text.length() > LONG)) {
                return code;
              }
              String term = terms.get(node);
              String name = term != null ? names.of(term) : names.temporary();
              lines.add(syntax.assignment().formatted(name, code.text));
              return new Code(name, Precedence.ATOM);
            });
    values = written.stream().map(Code::text).toList();
  }

  /** Returns the assignments that the values need. */
  List<String> lines() {
    return lines;
  }

  List<String> values() {
    return values;
  }

  /** Returns a number with a point or an exponent, so that no language takes it for an integer. */
  static String number(double value) {
    String text = NumberText.OPTION.exact(value);
    return text.matches("-?[0-9]+") ? text + ".0" : text;
  }

  private Code write(Expr node, List<Code> operands) {
    return switch (node.op()) {
      case CONSTANT -> constant(node.value());
      case VARIABLE -> new Code(names.of(node.name()), Precedence.ATOM);
      case TIME -> new Code("t", Precedence.ATOM);
      case ADD -> binary(operands, Precedence.SUM, " + ", Precedence.PRODUCT, Precedence.SUM);
      case SUBTRACT -> binary(operands, Precedence.SUM, " - ", Precedence.PRODUCT, Precedence.SUM);
      case MULTIPLY ->
          binary(operands, Precedence.PRODUCT, " * ", Precedence.POWER, Precedence.PRODUCT);
      case DIVIDE ->
          binary(operands, Precedence.PRODUCT, " / ", Precedence.POWER, Precedence.PRODUCT);
      case POWER ->
          binary(operands, Precedence.ATOM, syntax.power(), Precedence.ATOM, Precedence.POWER);
      case NEGATE ->
          new Code("-" + operands.getFirst().atLeast(Precedence.PRODUCT), Precedence.SUM);
      case LESS -> comparison(operands, " < ");
      case LESS_OR_EQUAL -> comparison(operands, " <= ");
      case EQUAL -> comparison(operands, " == ");
      case NOT_EQUAL -> comparison(operands, " " + syntax.notEqual() + " ");
      case IF -> {
        Code test = operands.getFirst();
        String holds = test.test.isEmpty() ? test.text + " " + syntax.notEqual() + " 0" : test.test;
        yield new Code(
            syntax
                .calls()
                .apply(Op.IF)
                .formatted(holds, operands.get(1).text, operands.get(2).text),
            Precedence.ATOM);
      }
      default ->
          new Code(
              syntax
                  .calls()
                  .apply(node.op())
                  .formatted(operands.stream().map(Code::text).toArray()),
              Precedence.ATOM);
    };
  }

  private static Code constant(double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(
          "The equations hold a constant that is infinite or undefined, such as 1/0.");
    }
    return new Code(NumberText.OPTION.exact(value), value < 0 ? Precedence.SUM : Precedence.ATOM);
  }

  private static Code binary(
      List<Code> operands, Precedence left, String sign, Precedence right, Precedence whole) {
    return new Code(
        operands.getFirst().atLeast(left) + sign + operands.getLast().atLeast(right), whole);
  }

  private Code comparison(List<Code> operands, String sign) {
    String test = operands.getFirst().text + sign + operands.getLast().text;
    return new Code(syntax.truthAsNumber().formatted(test), Precedence.ATOM, test);
  }
}
