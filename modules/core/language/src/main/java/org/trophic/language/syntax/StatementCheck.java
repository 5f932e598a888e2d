package org.trophic.language.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Refuses a statement that holds a meaningless sign, or whose brackets do not match. */
final class StatementCheck {
  private final NamedText source;
  private final ArrayDeque<Token> open = new ArrayDeque<>();

  private StatementCheck(NamedText source) {
    this.source = source;
  }

  static void check(NamedText source, List<Token> statement) {
    var check = new StatementCheck(source);
    for (Token token : statement) {
      if (token.kind() == Kind.ERROR) {
        throw check.meaningless(token);
      }
    }
    for (Token token : statement) {
      if (token.kind() == Kind.OPEN) {
        check.open.push(token);
      } else if (token.kind() == Kind.CLOSE) {
        check.close(token);
      }
    }
    check.requireClosed();
  }

  private void close(Token token) {
    if (open.isEmpty()) {
      throw error(token, "this bracket closes nothing", "Remove it, or add its opening bracket");
    }
    Token opening = open.pop();
    if (!token.is(closing(opening))) {
      throw error(
          token,
          "this bracket does not match the "
              + opening.value()
              + " at "
              + source.where(opening.start()),
          "Close that one with " + closing(opening));
    }
  }

  private void requireClosed() {
    if (!open.isEmpty()) {
      Token opening = open.pop();
      throw error(
          opening, "this bracket is never closed", "Add " + closing(opening) + " where it ends");
    }
  }

  private static String closing(Token opening) {
    return opening.is("(") ? ")" : opening.is("[") ? "]" : "}";
  }

  private InputException meaningless(Token token) {
    String value = token.value().startsWith("_") ? "_" : token.value();
    if (value.equals("\"")) {
      return error(
          token, "this quotation is never closed", "End the label with \" on the same line");
    }
    if (SpaceNotation.isSign(value)) {
      return error(
          token,
          "this derivative cannot be read",
          "Write ∂u/∂t on the left and ∂²u/∂x², ∇²u or ∇·(u∇v) on the right, with a line such as: space x in [0, 100]");
    }
    if (value.equals("\\begin{pmatrix}")) {
      return error(
          token,
          "this matrix does not multiply a vector of its width",
          "Write one equation for each state");
    }
    if (value.length() > 1 && value.startsWith("\\")) {
      return error(
          token,
          "the LaTeX command " + NamedText.quote(value) + " is not understood",
          "Use plain names and signs, Greek letters, \\frac, \\sqrt and \\dot");
    }
    int code = value.codePointAt(0);
    String fix =
        switch (code) {
          case '%' ->
              "Start a comment with #, write a percentage as 0.05, or a remainder as mod(a, b)";
          case '\\' -> "Remove it: an expression goes on where a line ends with an operator";
          case '_' -> "A name starts with a letter, and a number holds only digits and a point";
          case '!' -> "Write gammafn(k + 1) for a factorial, or != for \"not equal\"";
          case '~' -> "Write != for \"not equal\"";
          case '@' -> "If this is an XPPAUT file, give it a name that ends in .ode";
          case '?', 0xfffd ->
              "A character may have been lost in saving: retype it, and save as UTF-8";
          default -> "Remove it, or write it with ordinary letters, digits and signs";
        };
    String shown = code > ' ' && code < 127 ? "" : String.format(Locale.ROOT, " (U+%04X)", code);
    return error(token, NamedText.quote(value) + shown + " has no meaning in a model", fix);
  }

  private InputException error(Token token, String cause, String fix) {
    return source.error(token.start(), token.end(), cause, fix);
  }
}
