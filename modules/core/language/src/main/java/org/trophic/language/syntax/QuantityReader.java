package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.language.derive.Nodes;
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
  private static final Node DEFAULT_COUNT = new Node.Numeral(10);
  private static final int MOST_NAMED = 10;

  private final NamedText source;
  private final Scope scope;
  private final TypesetLines typeset;
  private final Remarks remarks;
  private final List<String> unstarted = new ArrayList<>();

  QuantityReader(NamedText source, Scope scope, TypesetLines typeset, Remarks remarks) {
    this.source = source;
    this.scope = scope;
    this.typeset = typeset;
    this.remarks = remarks;
  }

  List<Quantity> parameters(List<List<Token>> items) {
    var parameters = new ArrayList<Quantity>();
    for (List<Token> item : items) {
      try {
        parameters.add(quantity(item, "param"));
      } catch (InputException error) {
        remarks.add(error);
      }
    }
    return List.copyOf(parameters);
  }

  /**
   * Returns a state for each equation, whether or not a line declares it.
   *
   * @param starts the start values that are written as {@code x(0) = 1}, from the name on
   */
  List<Quantity> states(
      List<List<Token>> items,
      List<List<Token>> starts,
      List<Assignment> equations,
      List<Assignment> histories,
      Set<String> counts) {
    var declared = new HashMap<String, Quantity>();
    var started = new HashSet<String>();
    for (int i = 0; i < items.size() + starts.size(); i++) {
      boolean isLine = i < items.size();
      List<Token> item = isLine ? items.get(i) : withoutSign(starts.get(i - items.size()));
      Token name = item.getFirst();
      try {
        String state = isLine ? name.value() : scope.spelling(name.value()).orElse(name.value());
        if (remarks.isPerhapsDeclared(state) || (!isLine && isSymbolic(item))) {
          continue;
        }
        requireEquation(name.as(Kind.NAME, state), equations);
        Quantity read = quantity(item, "state");
        Quantity earlier = declared.getOrDefault(state, read);
        if (isLine ? declared.containsKey(state) : started.contains(state)) {
          throw source.error(
              name.start(),
              name.end(),
              NamedText.quote(state)
                  + (isLine ? " is on two state lines" : " has two start values"),
              "Remove one of the two");
        }
        declared.put(state, new Quantity(state, read.value(), earlier.range(), earlier.label()));
        started.add(Tokens.at(item, 1).is("=") ? state : "");
      } catch (InputException error) {
        remarks.add(error);
      }
    }
    for (Assignment history : histories) {
      if (started.add(history.state())) {
        Optional<Quantity> given = Optional.ofNullable(declared.get(history.state()));
        Node atZero =
            Nodes.replace(history.value(), node -> node instanceof Node.Time ? Nodes.ZERO : null);
        declared.put(
            history.state(),
            new Quantity(
                history.state(),
                atZero,
                given.flatMap(Quantity::range),
                given.map(Quantity::label).orElse("")));
      }
    }
    var states = new ArrayList<Quantity>();
    for (Assignment equation : equations) {
      String name = equation.state();
      states.add(
          declared.getOrDefault(name, new Quantity(name, DEFAULT_START, Optional.empty(), "")));
      if (!started.contains(name) && counts.contains(name)) {
        Quantity open = states.removeLast();
        states.add(new Quantity(name, DEFAULT_COUNT, open.range(), open.label()));
        remarks.warn(
            "default-start",
            scope.declaration(name),
            name
                + " has no start value, so it starts at 10. To choose, add a line: state "
                + name
                + " = 10");
      } else if (!started.contains(name)) {
        unstarted.add(name);
      }
    }
    return List.copyOf(states);
  }

  List<String> unstarted() {
    return unstarted;
  }

  /** Papers add the sign of a start value to it, as in {@code x(0) = x_0 > 0}. */
  private List<Token> withoutSign(List<Token> start) {
    int sign = start.size() - 2;
    if (sign < 3 || !Tokens.isComparison(start.get(sign))) {
      return start;
    }
    remarks.warnOfDropping(start.subList(sign, start.size()), "it is no part of the start value");
    return start.subList(0, sign);
  }

  /** A start such as {@code x(0) = x_0} only names the value, unless that name is declared. */
  private boolean isSymbolic(List<Token> start) {
    Token value = start.getLast();
    boolean symbolic =
        start.size() == 3
            && value.kind() == Kind.NAME
            && value.value().endsWith("0")
            && scope.spelling(value.value()).isEmpty();
    if (symbolic) {
      remarks.warnOfDropping(start, "it gives no number");
    }
    return symbolic;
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

  void warnOfDefaultStarts() {
    if (unstarted.isEmpty()) {
      return;
    }
    String first = unstarted.getFirst();
    String names = String.join(", ", unstarted.subList(0, Math.min(MOST_NAMED, unstarted.size())));
    String message =
        names
            + (unstarted.size() > MOST_NAMED ? " and others" : "")
            + (unstarted.size() == 1
                ? " has no start value, so it starts"
                : " have no start values, so they start")
            + " at 0.1. To choose, add a line: state "
            + first
            + " = 0.1";
    remarks.warn("default-start", scope.declaration(first), message);
  }

  private Quantity quantity(List<Token> item, String keyword) {
    var cursor = new Cursor(source, item);
    Token name = cursor.take();
    Node value = DEFAULT_START;
    if (cursor.accept("=")) {
      value =
          keyword.equals("state") && usesNames(cursor)
              ? fromParameters(cursor)
              : constant(cursor, name, keyword).node();
    } else if (keyword.equals("param")) {
      throw cursor.error(
          name,
          "the parameter " + NamedText.quote(name.value()) + " has no value",
          "Write: param " + cursor.typed(name) + " = 1");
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
        int gap = cursor.peek(-1).end();
        throw cursor.peek(1).is("=") && cursor.peek().kind() == Kind.NAME
            ? cursor.unexpected("Put a comma before it").withFix(new Fix(gap, gap, ","))
            : cursor.unexpected(Declarations.example(keyword));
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
    PlacedExpression formula =
        new RightSides(source, new Scope(), typeset, remarks).parser(cursor, List.of()).formula();
    GraphBuilder.finite(source, formula);
    return formula;
  }

  private boolean usesNames(Cursor cursor) {
    for (int i = 0; !endsConstant(cursor, i); i++) {
      if (cursor.peek(i).kind() == Kind.NAME
          && scope.spelling(cursor.peek(i).value()).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Reads a start value that uses parameters or coordinates. */
  private Node fromParameters(Cursor cursor) {
    var tokens = new ArrayList<>(List.of(cursor.peek(-1)));
    while (!endsConstant(cursor, 0) && cursor.peek().kind() != Kind.LABEL) {
      tokens.add(cursor.take());
    }
    var sides = new RightSides(source, scope, typeset, remarks);
    PlacedExpression start = sides.assigned(sides.plain(tokens), List.of());
    sides.undeclared.report();
    for (PlacedExpression.Use use : start.uses()) {
      Role role = scope.role(use.token().value());
      if (role != Role.PARAMETER && role != Role.COORDINATE) {
        throw cursor.error(
            use.token(),
            "a start value cannot depend on " + NamedText.quote(use.token().value()),
            "Write a number, or an expression in numbers and parameters such as K/2");
      }
    }
    return start.node();
  }

  private static boolean endsConstant(Cursor cursor, int ahead) {
    Token token = cursor.peek(ahead);
    return token.kind() == Kind.NEWLINE || token.isName("in") || cursor.peek(ahead + 1).is("=");
  }
}
