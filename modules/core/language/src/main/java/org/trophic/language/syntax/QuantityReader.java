package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.trophic.api.result.Warning;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Ends;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/** Reads the value, range and label of each parameter and state. */
final class QuantityReader {
  private static final Node DEFAULT_START = new Node.Numeral(0.1);
  private static final int MOST_NAMED = 10;

  private final NamedText source;
  private final Scope scope;
  private final List<Warning> warnings;
  private final List<String> unstarted = new ArrayList<>();

  QuantityReader(NamedText source, Scope scope, List<Warning> warnings) {
    this.source = source;
    this.scope = scope;
    this.warnings = warnings;
  }

  List<Quantity> parameters(List<List<Token>> items) {
    var parameters = new ArrayList<Quantity>();
    for (List<Token> item : items) {
      parameters.add(quantity(item, "param"));
    }
    return List.copyOf(parameters);
  }

  /** Returns a state for each equation, whether or not a line declares it. */
  List<Quantity> states(List<List<Token>> items, List<Assignment> equations) {
    var declared = new HashMap<String, Quantity>();
    for (List<Token> item : items) {
      Token name = item.getFirst();
      requireEquation(name, equations);
      if (declared.put(name.value(), quantity(item, "state")) != null) {
        throw source.error(
            name.start(),
            name.end(),
            NamedText.quote(name.value()) + " is on two state lines",
            "Remove one of the two");
      }
    }
    var states = new ArrayList<Quantity>();
    for (Assignment equation : equations) {
      Quantity state = declared.get(equation.state());
      if (state == null) {
        unstarted.add(equation.state());
        state = new Quantity(equation.state(), DEFAULT_START, Optional.empty(), "");
      }
      states.add(state);
    }
    warnOfDefaultStarts();
    return List.copyOf(states);
  }

  private void requireEquation(Token name, List<Assignment> equations) {
    if (scope.role(name.value()) != Role.STATE) {
      String x = source.excerpt(name.start(), name.end());
      String add = "Add " + x + "(n+1) = ... or " + x + "' = ..., or make it a param";
      throw source.error(
          name.start(),
          name.end(),
          "the state " + NamedText.quote(x) + " has no equation",
          Suggestions.nearest(x, equations.stream().map(Assignment::state).toList())
              .map(near -> "Did you mean " + near + "?")
              .orElse(add));
    }
  }

  private void warnOfDefaultStarts() {
    if (unstarted.isEmpty()) {
      return;
    }
    String first = unstarted.getFirst();
    String names = String.join(", ", unstarted.subList(0, Math.min(MOST_NAMED, unstarted.size())));
    String message =
        source.where(scope.declaration(first).start())
            + ": "
            + names
            + (unstarted.size() > MOST_NAMED ? " and others" : "")
            + (unstarted.size() == 1
                ? " has no start value, so it starts"
                : " have no start values, so they start")
            + " at 0.1. To choose, add a line: state "
            + first
            + " = 0.1";
    warnings.add(new Warning("default-start", message));
  }

  private Quantity quantity(List<Token> item, String keyword) {
    var cursor = new Cursor(source, item);
    Token name = cursor.take();
    Node value = DEFAULT_START;
    if (cursor.accept("=")) {
      value = constant(cursor, name, keyword).node();
    } else if (keyword.equals("param")) {
      throw cursor.error(
          name,
          "the parameter " + NamedText.quote(name.value()) + " has no value",
          "Write: param " + cursor.typed(name) + " = 1");
    } else {
      unstarted.add(name.value());
    }
    Optional<Ends> range = Optional.empty();
    String label = "";
    while (!cursor.atEnd()) {
      if (cursor.peek().isName("in") && range.isEmpty()) {
        cursor.take();
        range = Optional.of(range(cursor, name));
      } else if (cursor.peek().kind() == Kind.LABEL && label.isEmpty()) {
        label = cursor.take().value();
      } else {
        throw cursor.unexpected(
            cursor.peek(1).is("=") ? "Put a comma before it" : Declarations.example(keyword));
      }
    }
    return new Quantity(name.value(), value, range, label);
  }

  private Ends range(Cursor cursor, Token name) {
    String example = "Write a range as: in [0, 1]";
    Token open = cursor.peek();
    if (open.kind() != Kind.OPEN) {
      throw cursor.unexpected(example);
    }
    cursor.take();
    PlacedExpression from = constant(cursor, name, "");
    if (cursor.isDecimalComma(0) && (cursor.peek(2).is(",") || cursor.peek(2).is(";"))) {
      throw cursor.decimalComma(0);
    }
    if (!cursor.accept(",")) {
      throw cursor.unexpected(example);
    }
    PlacedExpression to = constant(cursor, name, "");
    if (cursor.peek().kind() != Kind.CLOSE) {
      throw cursor.unexpected(example);
    }
    cursor.take();
    double lower = GraphBuilder.finite(source, from);
    double upper = GraphBuilder.finite(source, to);
    if (!(lower < upper)) {
      String a = source.excerpt(from.start(), from.end());
      String b = source.excerpt(to.start(), to.end());
      throw cursor.errorSince(
          open,
          "the range of "
              + NamedText.quote(name.value())
              + (lower == upper ? " is empty" : " is reversed"),
          lower == upper ? "Give two different ends, or no range" : "Write [" + b + ", " + a + "]");
    }
    if (Double.isInfinite(upper - lower)) {
      throw cursor.errorSince(
          open, "this range is too wide", "Leave it out: a range is only a hint");
    }
    return new Ends(from.node(), to.node());
  }

  private PlacedExpression constant(Cursor cursor, Token owner, String keyword) {
    for (int i = 0; !endsConstant(cursor, i); i++) {
      Token token = cursor.peek(i);
      if (token.kind() == Kind.NAME && scope.declares(token.value())) {
        throw cursor.error(
            token,
            "a value cannot depend on " + NamedText.quote(token.value()),
            keyword.equals("param")
                ? "Write a number, or make "
                    + cursor.typed(owner)
                    + " a named term: drop the word param"
                : "Write a number, or an expression in numbers such as 8/3");
      }
    }
    PlacedExpression formula = new ExpressionParser(cursor, new Scope(), List.of()).formula();
    GraphBuilder.finite(source, formula);
    return formula;
  }

  private static boolean endsConstant(Cursor cursor, int ahead) {
    Token token = cursor.peek(ahead);
    return token.kind() == Kind.NEWLINE || token.isName("in") || cursor.peek(ahead + 1).is("=");
  }
}
