package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Puts in the brackets that typesetting implies, around an exponent or a function's argument. */
final class TypesetOperands {
  private final NamedText source;
  private final Scope scope;
  private final TypesetLines typeset;
  private final Remarks remarks;
  private final List<Token> tokens;
  private final int[] partners;
  private final List<Token> plain = new ArrayList<>();

  private TypesetOperands(
      NamedText source, Scope scope, TypesetLines typeset, Remarks remarks, List<Token> tokens) {
    this.source = source;
    this.scope = scope;
    this.typeset = typeset;
    this.remarks = remarks;
    this.tokens = tokens;
    partners = Tokens.partners(tokens);
  }

  static List<Token> bracketed(
      NamedText source, Scope scope, TypesetLines typeset, Remarks remarks, List<Token> tokens) {
    var operands = new TypesetOperands(source, scope, typeset, remarks, tokens);
    for (int at = 0; at < tokens.size(); ) {
      at += operands.rewrite(at);
    }
    return operands.plain;
  }

  private Token token(int index) {
    return Tokens.at(tokens, index);
  }

  private int rewrite(int at) {
    Token token = token(at);
    plain.add(token);
    if (!typeset.holds(token)) {
      return 1;
    }
    Token next = token(at + 1);
    warnOfDoubtfulExponent(at);
    if (next.is("\\frac")
        && token.kind() == Kind.NAME
        && !scope.declares(token.value())
        && isFunction(token)) {
      return fractionAsArgument(at);
    }
    if (token.kind() == Kind.NAME && next.is("^")) {
      return token.isName("e") ? warnOfDeclaredE(token) : powerAtTime(at);
    }
    boolean single = (next.kind() == Kind.NAME && !isFunction(next)) || next.kind() == Kind.NUMBER;
    boolean isExponent =
        token.is("^")
            && typeset.isLatex(token)
            && next.end() - next.start() == 1
            && !(token(at - 1).isName("e") && !scope.declares("e"))
            && Tokens.startsFactor(token(at + 2))
            && token(at + 2).kind() != Kind.NUMBER
            && !token(at + 2).is("_{")
            && !isClock(token(at + 3));
    boolean isArgument =
        token.kind() == Kind.NAME
            && !scope.declares(token.value())
            && isFunction(token)
            && !Tokens.startsFactor(token(at + 2))
            && !Set.of("^", "/", "*").contains(token(at + 2).value());
    boolean isRadicand =
        token.isName("sqrt")
            && source.text().charAt(token.start()) == '\\'
            && next.end() - next.start() == 1;
    if (single && (isExponent || isArgument || isRadicand)) {
      plain.addAll(Tokens.between("(", List.of(next), ")"));
      return 2;
    }
    return 1;
  }

  private int fractionAsArgument(int at) {
    int second = token(at + 2).is("{") ? partners[at + 2] + 1 : -1;
    int end = token(second).is("{") ? partners[second] + 1 : -1;
    if (end < 0 || Tokens.startsFactor(token(end)) || token(end).is("^")) {
      return 1;
    }
    plain.addAll(Tokens.between("(", tokens.subList(at + 1, end), ")"));
    return end - at;
  }

  /** Papers raise labels too, and a PDF can set an exponent level in copying. */
  private void warnOfDoubtfulExponent(int at) {
    Token token = token(at);
    Token next = token(at + 1);
    boolean signed = (next.is("+") || next.is("-")) && next.start() == token.end();
    boolean numbered =
        next.is("{")
            && token(at + 2).is("(")
            && token(at + 3).kind() == Kind.NUMBER
            && token(at + 5).is("}");
    if (token.is("^")
        && typeset.isLatex(token)
        && (numbered || (signed && token(at + 2).start() > next.end()))) {
      remarks.warnOnce(
          "doubtful-exponent",
          token,
          "this is read as a power. If it is a label, make it part of the name");
    }
    if (signed
        && token(at + 2).start() == next.end()
        && !typeset.isLatex(token)
        && ((token.is("10") && token(at - 1).is("*")) || token.isName("e"))) {
      remarks.warnOnce(
          "doubtful-exponent",
          token,
          "this is read as a sum or a difference. If an exponent was lost in copying, write "
              + token.value()
              + "^(...)");
    }
  }

  private boolean isFunction(Token name) {
    return scope.declares(name.value())
        ? scope.role(name.value()) == Role.FUNCTION
        : Vocabulary.function(name.value()).isPresent();
  }

  private boolean isClock(Token token) {
    return (token.isName("t") || token.isName("n") || scope.clocks().contains(token.value()))
        && !scope.declares(token.value());
  }

  private int warnOfDeclaredE(Token e) {
    if (scope.declares("e")) {
      remarks.warnOnce(
          "declared-e",
          e,
          "e is declared, so this is a power of it. For the exponential function, write exp(...)");
    }
    return 1;
  }

  /** In {@code x²(t)} the time belongs to the state, and is no factor. */
  private int powerAtTime(int at) {
    int end = token(at + 2).kind() == Kind.OPEN ? partners[at + 2] + 1 : at + 3;
    if (scope.role(token(at).value()) != Role.STATE
        || !token(end).is("(")
        || !isClock(token(end + 1))) {
      return 1;
    }
    boolean bare = partners[end] == end + 2;
    boolean shifted =
        partners[end] == end + 4 && (token(end + 2).is("-") || token(end + 2).is("+"));
    if (!bare && !shifted) {
      return 1;
    }
    String typed = source.excerpt(token(at).start(), token(partners[end]).end());
    if (shifted && !scope.isClockOnTheLeft(token(end + 1).value())) {
      remarks.warnOnce(
          "power-at-time", token(at), "in " + typed + " the bracket is read as a factor");
      return 1;
    }
    remarks.warnOnce(
        "power-at-time",
        token(at),
        typed
            + " is read as a power of the state at that time. For a product, write * before the bracket");
    plain.addAll(tokens.subList(end, partners[end] + 1));
    plain.add(token(at + 1));
    boolean enclosed = token(at + 2).kind() == Kind.OPEN;
    plain.addAll(
        Tokens.between(enclosed ? "" : "(", tokens.subList(at + 2, end), enclosed ? "" : ")"));
    return partners[end] + 1 - at;
  }
}
