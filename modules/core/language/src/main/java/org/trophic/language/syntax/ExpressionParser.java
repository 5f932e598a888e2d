package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** Reads one expression by recursive descent, and refuses what has two readings. */
final class ExpressionParser {
  private static final List<Level> LEVELS =
      List.of(Level.OR, Level.AND, Level.COMPARISON, Level.SUM);

  private final Cursor cursor;
  private final NameReader names;
  private int depth;
  private boolean betweenBars;

  ExpressionParser(Cursor cursor, NameReader names) {
    this.cursor = cursor;
    this.names = names;
  }

  PlacedExpression formula() {
    int start = cursor.peek().start();
    Node node = expression();
    return new PlacedExpression(node, start, cursor.peek(-1).end(), names.uses());
  }

  Node expression() {
    return extended(product(), Level.OR);
  }

  /**
   * Joins a product with what follows it, down to the operators of some level. Climbing the levels
   * in a loop keeps the stack shallow at the limit of nesting.
   */
  private Node extended(Node product, Level lowest) {
    Node node = product;
    for (int rank = LEVELS.size() - 1; rank >= LEVELS.indexOf(lowest); rank--) {
      var links = new ArrayList<Link>();
      for (Operator next = operator();
          next != null && next.level() == LEVELS.get(rank);
          next = operator()) {
        cursor.take();
        links.add(
            new Link(
                next,
                rank + 1 == LEVELS.size() ? product() : extended(product(), LEVELS.get(rank + 1))));
      }
      node = links.isEmpty() ? node : new Node.Chain(node, List.copyOf(links));
    }
    return node;
  }

  private @Nullable Operator operator() {
    Token token = cursor.peek();
    boolean word = (token.isName("and") || token.isName("or")) && names.isFree(token.value());
    return token.kind() == Kind.OPERATOR || word ? Operator.withSign(token.value()) : null;
  }

  private Node product() {
    Token start = cursor.peek();
    Node first = signed();
    var links = new ArrayList<Link>();
    Token divisor = null;
    while (true) {
      Operator operator = operator();
      if (operator != null && operator.level() == Level.PRODUCT) {
        refuseRaisedPoint();
        cursor.take();
        divisor = operator == Operator.DIVIDE ? cursor.peek() : null;
        links.add(new Link(operator, signed()));
      } else if (!startsFactor()) {
        return links.isEmpty() ? first : new Node.Chain(first, List.copyOf(links));
      } else if (cursor.peek().kind() == Kind.NUMBER) {
        throw strayNumber();
      } else if (divisor != null) {
        throw twoReadings(start, divisor);
      } else {
        links.add(new Link(Operator.MULTIPLY, power()));
      }
    }
  }

  private boolean startsFactor() {
    Token token = cursor.peek();
    return switch (token.kind()) {
      case NUMBER, OPEN, COMMAND -> true;
      case NAME -> operator() == null && !endsValue(token);
      default -> token.is("|") && !betweenBars;
    };
  }

  /** A range or the next declaration may follow a value. */
  private boolean endsValue(Token name) {
    Token next = cursor.peek(1);
    return (depth == 0 && next.is("=") && names.isConstant())
        || (name.isName("in") && (names.isFree("in") || names.isConstant()));
  }

  private Node signed() {
    if (!cursor.peek().is("-") && !cursor.peek().is("+")) {
      return power();
    }
    descend();
    Node node = cursor.take().is("-") ? new Node.Negation(signed()) : signed();
    depth--;
    return node;
  }

  private Node power() {
    Token start = cursor.peek();
    boolean natural = start.isName("e") && names.isFree("e") && cursor.peek(1).is("^");
    Node base = natural ? null : primary();
    cursor.skip(natural ? 1 : 0);
    if (base != null && !cursor.peek().is("^")) {
      return base;
    }
    descend();
    Token caret = cursor.take();
    Token first = cursor.peek();
    Node exponent = first.start() == caret.start() ? primary() : signed();
    depth--;
    if (startsFactor() && cursor.peek().kind() != Kind.NUMBER && isOpenEnded(first, natural)) {
      throw twoReadings(start, first);
    }
    return base == null ? Node.apply(Op.EXP, exponent) : new Node.Power(base, exponent);
  }

  /**
   * Tells whether the next factor could belong to the exponent just read. A bracket or a LaTeX
   * command ends an exponent, and so does a space after a plain number, as in {@code x^2 y}.
   */
  private boolean isOpenEnded(Token first, boolean natural) {
    Token last = cursor.peek(-1);
    if (first.kind() == Kind.OPEN || first.kind() == Kind.COMMAND) {
      return last.kind() != Kind.CLOSE;
    }
    String text = cursor.source().text();
    boolean single = first.start() == last.start();
    boolean latex =
        text.charAt(first.start()) == '\\' || text.charAt(cursor.peek().start()) == '\\';
    boolean spaced = last.end() < cursor.peek().start() && last.kind() == Kind.NUMBER;
    return !(single && !natural && (latex || spaced));
  }

  private Node primary() {
    Token token = cursor.peek();
    if (token.kind() == Kind.NUMBER) {
      return number(cursor.take());
    }
    if (token.kind() == Kind.NAME) {
      return names.read(this);
    }
    if (token.kind() == Kind.OPEN && !token.is("_{")) {
      return bracketed();
    }
    if (SpaceOperator.isOperator(token)) {
      return SpaceOperator.read(cursor, this, names);
    }
    if (cursor.accept("\\frac")) {
      return fractionPart().join(Operator.DIVIDE, fractionPart());
    }
    if (cursor.accept("|")) {
      Node inner = nested(true);
      if (!cursor.accept("|")) {
        throw cursor.error(
            token, "this bar is never closed", "Write abs(x), or \"or\" between tests");
      }
      return Node.apply(Op.ABS, inner);
    }
    if (cursor.atEnd() && cursor.peek(-1).kind() != Kind.NEWLINE) {
      Token last = cursor.peek(-1);
      String cause = "nothing follows " + NamedText.quote(cursor.typed(last));
      throw cursor.error(last, cause, "Add a number, a name or a bracket after it");
    }
    throw cursor.unexpected("Put a number, a name or a bracket here");
  }

  private Node number(Token token) {
    double value = Double.parseDouble(token.value());
    if (Double.isInfinite(value)) {
      throw cursor.error(token, "this number is too large", "Numbers end at about 1.8e308");
    }
    return new Node.Numeral(value);
  }

  private Node fractionPart() {
    if (!cursor.peek().is("{")) {
      throw cursor.unexpected("Write a fraction as \\frac{a}{b}");
    }
    return bracketed();
  }

  Node bracketed() {
    cursor.take();
    Node inner = nested(false);
    close();
    return inner;
  }

  /** Reads an expression inside brackets, or between bars. */
  Node nested(boolean bars) {
    descend();
    boolean outer = betweenBars;
    betweenBars = bars;
    Node inner = expression();
    betweenBars = outer;
    depth--;
    return inner;
  }

  void close() {
    if (cursor.peek().kind() != Kind.CLOSE) {
      throw cursor.unexpected(
          cursor.peek().is("=")
              ? "Write == to compare, or close the bracket first"
              : "Put an operator or the closing bracket here");
    }
    cursor.take();
  }

  private void descend() {
    if (++depth > InputLimits.NESTING) {
      throw cursor.error(
          cursor.peek(),
          "the expression is nested deeper than the limit of " + InputLimits.NESTING,
          "Give the inner parts names, on lines of their own");
    }
  }

  /** Older British journals print 0.5 with a raised point, which is also a sign for "times". */
  private void refuseRaisedPoint() {
    Token before = cursor.peek(-1);
    Token after = cursor.peek(1);
    if (before.kind() == Kind.NUMBER
        && after.kind() == Kind.NUMBER
        && before.end() + 1 == after.start()
        && "·⋅∙".contains(cursor.typed(cursor.peek()))
        && !(after.value().equals("10") && cursor.peek(2).is("^"))) {
      cursor.skip(2);
      String a = cursor.typed(before);
      String b = cursor.typed(after);
      throw cursor.errorSince(
          before,
          NamedText.quote(cursor.since(before)) + " has two readings",
          "Write " + a + "." + b + " or " + a + "*" + b);
    }
  }

  private InputException strayNumber() {
    Token before = cursor.peek(-1);
    Token number = cursor.peek();
    String product = cursor.typed(before) + "*" + cursor.typed(number);
    return cursor.error(
        number,
        "an operator is missing before " + NamedText.quote(cursor.typed(number)),
        before.kind() == Kind.NUMBER
            ? "Write a number with no spaces and at most one point, or "
                + product
                + " for a product"
            : "Write *"
                + cursor.typed(number)
                + " for a product, or ^"
                + cursor.typed(number)
                + " for a power");
  }

  /** The factor at the cursor may or may not belong to the divisor or exponent before it. */
  private InputException twoReadings(Token start, Token inner) {
    NamedText source = cursor.source();
    String outer = source.excerpt(start.start(), inner.start());
    String part = cursor.since(inner);
    Token next = cursor.peek();
    int open = 0;
    do {
      Kind kind = cursor.take().kind();
      open += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    } while (open > 0
        || (cursor.peek().kind() == Kind.OPEN && names.takesBrackets(cursor.peek(-1))));
    String factor = cursor.since(next);
    return cursor.errorSince(
        start,
        NamedText.quote(cursor.since(start)) + " has two readings",
        "Write " + outer + "(" + part + "*" + factor + ") or (" + outer + part + ")*" + factor);
  }
}
