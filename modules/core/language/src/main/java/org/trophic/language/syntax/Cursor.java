package org.trophic.language.syntax;

import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** A position among the tokens of one statement, whose brackets are known to match. */
final class Cursor {
  private final NamedText source;
  private final List<Token> tokens;
  private final Token end;
  private int at;

  Cursor(NamedText source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
    int last = tokens.isEmpty() ? 0 : tokens.getLast().end();
    this.end = new Token(Kind.NEWLINE, last, last, "\n");
  }

  Cursor copy() {
    var copy = new Cursor(source, tokens);
    copy.at = at;
    return copy;
  }

  NamedText source() {
    return source;
  }

  boolean atEnd() {
    return at >= tokens.size();
  }

  Token peek() {
    return peek(0);
  }

  /** Returns a token ahead, or behind if negative. Past either end it is a line's end. */
  Token peek(int ahead) {
    return at + ahead >= 0 && at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
  }

  Token take() {
    Token token = peek();
    at++;
    return token;
  }

  boolean accept(String sign) {
    boolean found = peek().is(sign);
    at += found ? 1 : 0;
    return found;
  }

  void skip(int count) {
    at += count;
  }

  /** Returns the text of a token as it was typed. */
  String typed(Token token) {
    return source.excerpt(token.start(), token.end());
  }

  /** Returns the text from a token to the last one taken. */
  String since(Token first) {
    return source.excerpt(first.start(), Math.max(first.end(), peek(-1).end()));
  }

  InputException error(Token token, String cause, String fix) {
    return source.error(token.start(), token.end(), cause, fix);
  }

  /** Returns an error that marks everything from a token to the last one taken. */
  InputException errorSince(Token first, String cause, String fix) {
    return source.error(first.start(), Math.max(first.end(), peek(-1).end()), cause, fix);
  }

  /** Tells whether the token so far ahead is a comma that could be a decimal one. */
  boolean isDecimalComma(int ahead) {
    return peek(ahead).is(",")
        && peek(ahead - 1).kind() == Kind.NUMBER
        && peek(ahead + 1).kind() == Kind.NUMBER
        && peek(ahead - 1).end() + 1 == peek(ahead + 1).start();
  }

  InputException decimalComma(int ahead) {
    Token whole = peek(ahead - 1);
    Token fraction = peek(ahead + 1);
    String fix = "Write " + typed(whole) + "." + typed(fraction) + " with a decimal point";
    boolean maybeThousands = fraction.value().length() == 3;
    InputException error =
        source.error(
            whole.start(),
            fraction.end(),
            "a number cannot hold a comma",
            maybeThousands ? fix + ", or " + typed(whole) + typed(fraction) : fix);
    boolean sure =
        !maybeThousands
            && isDecimalComma(ahead)
            && !(whole.value() + fraction.value()).contains(".");
    return sure ? error.withFix(new Fix(peek(ahead).start(), peek(ahead).end(), ".")) : error;
  }

  /** Returns the error for a token that cannot come next. */
  InputException unexpected(String fix) {
    Token token = peek();
    if (isDecimalComma(0)) {
      return decimalComma(0);
    }
    if (atEnd()) {
      return error(token, "the line ends too soon", fix);
    }
    return error(token, NamedText.quote(typed(token)) + " cannot come here", fix);
  }
}
