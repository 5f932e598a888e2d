package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.PlacedExpression.Use;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Reads a name, with the arguments or the time that belongs to it. */
final class NameReader {
  private static final int HIGHEST_POLYGAMMA = 20;

  private final Cursor cursor;
  private final Scope scope;
  private final List<String> locals;
  private final UndeclaredNames undeclared;
  private final Remarks remarks;
  private final List<Use> uses = new ArrayList<>();

  NameReader(
      Cursor cursor,
      Scope scope,
      List<String> locals,
      UndeclaredNames undeclared,
      Remarks remarks) {
    this.remarks = remarks;
    this.undeclared = undeclared;
    this.cursor = cursor;
    this.scope = scope;
    this.locals = locals;
  }

  List<Use> uses() {
    return uses;
  }

  /** Tells whether a word has its built-in meaning here. */
  boolean isFree(String name) {
    return !scope.declares(name) && !locals.contains(name);
  }

  /** Tells whether a value is being read, in which no declared name may appear. */
  boolean isConstant() {
    return scope.kind() == null;
  }

  boolean takesBrackets(Token token) {
    return token.kind() == Kind.COMMAND
        || scope.role(token.value()) == Role.FUNCTION
        || (isFree(token.value()) && Vocabulary.function(token.value()).isPresent());
  }

  Node read(ExpressionParser parser) {
    Token token = cursor.take();
    String name = token.value();
    if (locals.contains(name)) {
      return new Node.Name(name);
    }
    Role role = scope.role(name);
    if (role == Role.FUNCTION) {
      List<String> wanted = scope.arguments(name);
      String form = name + "(" + String.join(", ", wanted) + ")";
      return used(new Node.Call(name, arguments(parser, token, wanted.size(), false, form)), token);
    }
    if (role != null) {
      return used(
          new TimeReference(cursor, scope, locals, remarks).read(token, role, parser), token);
    }
    String stem = scope.indexed(name);
    return stem != null ? used(new Node.Name(stem), token) : builtIn(parser, token);
  }

  boolean isCoordinate(Token token) {
    return token.kind() == Kind.NAME && scope.role(token.value()) == Role.COORDINATE;
  }

  Node used(Node node, Token token) {
    uses.add(new Use(node, token));
    return node;
  }

  private Node builtIn(ExpressionParser parser, Token token) {
    String name = token.value();
    if (name.equals("pi")) {
      return new Node.Pi();
    }
    if (!isConstant() && (name.equals("t") || name.equals("n"))) {
      return used(new Node.Time(), token);
    }
    Optional<Vocabulary.Function> found =
        Vocabulary.function(name.equals("log_10") ? "log10" : name);
    if (found.isEmpty() && isConstant()) {
      throw cursor.error(
          token,
          NamedText.quote(cursor.typed(token)) + " is not a number",
          "Write a number, or an expression in numbers such as 8/3 or 2*pi");
    }
    if (found.isEmpty()) {
      undeclared.add(cursor, token, locals);
      return new Node.Name(name);
    }
    Op op = found.get().op();
    if (op == Op.SQRT && cursor.typed(token).startsWith("\\") && cursor.peek().is("[")) {
      Node degree = parser.bracketed();
      Node radicand = arguments(parser, token, 1, false, "\\sqrt[3]{x}").getFirst();
      return new Node.Power(radicand, new Node.Numeral(1).join(Operator.DIVIDE, degree));
    }
    String form = name + "(" + found.get().arguments() + ")";
    List<Node> arguments = arguments(parser, token, op.arity(), op == Op.MIN || op == Op.MAX, form);
    if (op == Op.POLYGAMMA
        && !(arguments.getFirst() instanceof Node.Numeral(double order)
            && order == Math.rint(order)
            && order <= HIGHEST_POLYGAMMA)) {
      throw cursor.errorSince(
          token,
          "the order of polygamma is a whole number from 0 to " + HIGHEST_POLYGAMMA,
          "Write it as a number, as in polygamma(0, x)");
    }
    return new Node.Apply(op, arguments);
  }

  private List<Node> arguments(
      ExpressionParser parser, Token function, int wanted, boolean orMore, String form) {
    if (cursor.peek().kind() != Kind.OPEN || cursor.peek().is("_{")) {
      throw withoutBrackets(function, wanted, form);
    }
    cursor.take();
    var arguments = new ArrayList<Node>();
    Cursor doubtful = null;
    do {
      arguments.add(parser.nested(false));
      if (doubtful == null && cursor.isDecimalComma(0)) {
        doubtful = cursor.copy();
      }
    } while (cursor.accept(","));
    parser.close();
    if (arguments.size() > wanted && doubtful != null) {
      if (!orMore) {
        throw doubtful.decimalComma(0);
      }
      throw cursor.error(
          doubtful.peek(),
          "this comma has two readings",
          "Write a decimal point for one number, or a space after the comma for two");
    }
    if (arguments.size() < wanted || (arguments.size() > wanted && !orMore)) {
      String count = wanted + (wanted == 1 ? " argument" : " arguments");
      throw cursor.errorSince(
          function,
          NamedText.quote(function.value()) + " takes " + count + ", and has " + arguments.size(),
          "Write " + form);
    }
    return List.copyOf(arguments);
  }

  private InputException withoutBrackets(Token function, int wanted, String form) {
    Token next = cursor.peek();
    String fix = "Write " + form;
    if (next.is("^")) {
      fix =
          cursor.peek(1).is("-") || cursor.peek(2).is("-")
              ? "Write an inverse function by its name, such as atan(x), or 1/" + form
              : fix + "^2 for a power of the function";
    } else if (wanted == 1 && Tokens.startsFactor(cursor.peek(1))) {
      fix = "Write " + function.value() + "(...), with brackets around the whole argument";
    } else if (wanted == 1 && (next.kind() == Kind.NAME || next.kind() == Kind.NUMBER)) {
      fix = "Write " + function.value() + "(" + cursor.typed(next) + ")";
    }
    InputException error =
        cursor.error(
            function, "the function " + NamedText.quote(function.value()) + " needs brackets", fix);
    Token after = cursor.peek(1);
    boolean sure =
        wanted == 1
            && (next.kind() == Kind.NAME || next.kind() == Kind.NUMBER)
            && !takesBrackets(next)
            && (after.kind() == Kind.NEWLINE
                || after.kind() == Kind.CLOSE
                || after.is("+")
                || after.is("-"));
    return sure
        ? error.withFix(new Fix(function.end(), next.end(), "(" + cursor.typed(next) + ")"))
        : error;
  }
}
