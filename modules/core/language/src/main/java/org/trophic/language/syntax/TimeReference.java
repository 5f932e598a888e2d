package org.trophic.language.syntax;

import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.model.ModelKind;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** Distinguishes a time in brackets after a name, as in {@code x(n-1)}, from a product. */
final class TimeReference {
  private final Cursor cursor;
  private final Scope scope;
  private final List<String> locals;
  private final Remarks remarks;

  TimeReference(Cursor cursor, Scope scope, List<String> locals, Remarks remarks) {
    this.remarks = remarks;
    this.cursor = cursor;
    this.scope = scope;
    this.locals = locals;
  }

  /** Takes the time that follows a name, if one does, and returns the name at that time. */
  Node read(Token name, Role role, ExpressionParser parser) {
    Node plain = new Node.Name(name.value());
    if (!takesShift(name, role)) {
      return plain;
    }
    if (scope.kind() == ModelKind.FLOW && role == Role.STATE) {
      return delayed(name, parser);
    }
    int steps = shift(name, role);
    return steps == 0 ? plain : new Node.Shift(name.value(), steps);
  }

  private Node delayed(Token name, ExpressionParser parser) {
    String product = product(name);
    boolean back = cursor.peek(2).is("-");
    List<Node> terms = Nodes.summands(parser.bracketed());
    String typed = NamedText.quote(cursor.since(name));
    if (!back) {
      throw cursor.errorSince(
          name,
          typed + " lies in the future",
          "Write a delay as " + name.value() + "(t - tau). For a product, write " + product);
    }
    if (!(terms.getFirst() instanceof Node.Time) || terms.size() < 2) {
      throw cursor.errorSince(
          name,
          typed + " is not an earlier time",
          "Write a delay as " + name.value() + "(t - tau). For a product, write " + product);
    }
    List<Node> lag = terms.stream().skip(1).map(Nodes::negated).toList();
    return new Node.Delayed(name.value(), lag.size() == 1 ? lag.getFirst() : Nodes.sum(lag));
  }

  /** Takes a bare time, and tells whether a shifted one follows. */
  private boolean takesShift(Token name, Role role) {
    if (cursor.peek().kind() != Kind.OPEN) {
      return false;
    }
    boolean subscript = cursor.peek().is("_{");
    Token clock = cursor.peek(1);
    boolean bare = cursor.peek(2).kind() == Kind.CLOSE;
    boolean isClock = clock.isName("n") || clock.isName("t");
    if (!isClock || !(bare || isShifted(role))) {
      if (subscript) {
        throw cursor.error(
            cursor.peek(), "this subscript is not a time", "Write one such as x_{n-1} or x_{n+1}");
      }
      if (isClock
          && role == Role.STATE
          && scope.kind() == ModelKind.FLOW
          && cursor.peek(2).is("-")
          && !scope.declares(clock.value())) {
        remarks.warn(
            "state-in-delay",
            name,
            "this is read as the product "
                + product(name)
                + ". It could also be a delay that depends on a state, which Trophic cannot solve. Write the * to keep the product");
      }
      return false;
    }
    boolean isTime = !scope.declares(clock.value()) && !locals.contains(clock.value());
    boolean changes = role == Role.STATE || role == Role.NOISE || role == Role.INPUT;
    if (!isTime && !subscript) {
      if (changes && (scope.isClockOnTheLeft(clock.value()) || locals.contains(clock.value()))) {
        throw twoReadings(name, clock.value() + " is declared, so it is not time. Rename it");
      }
      return false;
    }
    if (!changes) {
      if (role == Role.PARAMETER && !bare && !subscript) {
        return false;
      }
      throw twoReadings(name, "Only a state has a time. Write " + name.value() + " alone");
    }
    if (bare) {
      cursor.skip(3);
      return false;
    }
    return true;
  }

  /** Time plus or minus one constant is a reference, and time minus more of them is a delay. */
  private boolean isShifted(Role role) {
    Token sign = cursor.peek(2);
    if (!sign.is("+") && !sign.is("-")) {
      return false;
    }
    int length = bracketLength();
    for (int i = 3; i < length; i++) {
      Token token = cursor.peek(i);
      if (token.kind() == Kind.NAME && scope.role(token.value()) == Role.STATE) {
        return false;
      }
    }
    return length == 5 || (sign.is("-") && role == Role.STATE) || role == Role.INPUT;
  }

  private int bracketLength() {
    int length = 0;
    int open = 0;
    do {
      Kind kind = cursor.peek(length++).kind();
      open += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    } while (open > 0);
    return length;
  }

  private int shift(Token name, Role role) {
    int length = bracketLength();
    boolean back = cursor.peek(2).is("-");
    Token amount = cursor.peek(3);
    String product = product(name);
    String clock = cursor.peek(1).value();
    cursor.skip(length);
    String typed = NamedText.quote(cursor.since(name));
    if (role == Role.INPUT) {
      throw cursor.errorSince(
          name,
          typed + " is an input at another time",
          "Write " + name.value() + " for the present value, or shift its column in the data");
    }
    if (role == Role.NOISE) {
      throw cursor.errorSince(
          name,
          typed + " is a draw at another time",
          "Write " + name.value() + " for the present draw. A state can carry an earlier one");
    }
    double steps =
        length == 5 && amount.kind() == Kind.NUMBER ? Double.parseDouble(amount.value()) : 0.5;
    String form = name.value() + "(" + clock;
    if (steps != Math.rint(steps)) {
      throw cursor.errorSince(
          name,
          "the lag in " + typed + " is not a whole number written in digits",
          "Write one such as " + form + "-2). For a product, write " + product);
    }
    if (!back && steps > 1) {
      throw cursor.errorSince(
          name, typed + " lies beyond the next step", "The latest value is " + form + "+1)");
    }
    if (steps > InputLimits.LAG) {
      throw cursor.errorSince(
          name, "this lag is past the limit of " + InputLimits.LAG + " steps", "Use a longer step");
    }
    return (int) (back ? -steps : steps);
  }

  private String product(Token name) {
    int end = cursor.peek(bracketLength() - 1).start();
    int start = Math.min(cursor.peek(1).start(), end);
    return name.value() + "*(" + cursor.source().excerpt(start, end) + ")";
  }

  private InputException twoReadings(Token name, String fix) {
    String product = product(name);
    cursor.skip(bracketLength());
    return cursor.errorSince(
        name,
        NamedText.quote(cursor.since(name)) + " has two readings",
        fix + ", or write " + product + " for the product");
  }
}
