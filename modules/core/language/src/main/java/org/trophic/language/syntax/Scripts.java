package org.trophic.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;

/**
 * Rewrites the other ways in which LaTeX writes a name, a prime or a fraction into the one way that
 * the grammar reads. It works on one line, without its spaces.
 */
final class Scripts {
  /** A name is looked for so many tokens before its subscript. */
  private static final int LONGEST_EXPONENT = 12;

  private final String text;
  private final List<Token> line;
  private final List<Token> plain = new ArrayList<>();
  private int at;

  private Scripts(String text, List<Token> line) {
    this.text = text;
    this.line = line;
  }

  static List<Token> plain(String text, List<Token> line) {
    var scripts = new Scripts(text, withFractions(line));
    while (scripts.at < scripts.line.size()) {
      scripts.at += scripts.rewrite();
    }
    return scripts.plain;
  }

  /** Writes {@code {a \over b}} as a quotient. */
  private static List<Token> withFractions(List<Token> line) {
    if (!Tokens.contains("\\over", line)) {
      return line;
    }
    var numerators = new BitSet();
    var denominators = new BitSet();
    var bars = new BitSet();
    int[] partners = Tokens.partners(line);
    var open = new ArrayDeque<Integer>();
    for (int i = 0; i < line.size(); i++) {
      if (partners[i] > i) {
        open.push(i);
      } else if (partners[i] >= 0) {
        open.pop();
      } else if (line.get(i).is("\\over")
          && !open.isEmpty()
          && line.get(open.getFirst()).is("{")
          && !numerators.get(open.getFirst())) {
        numerators.set(open.getFirst());
        denominators.set(partners[open.getFirst()]);
        bars.set(i);
      }
    }
    var quotients = new ArrayList<Token>();
    for (int i = 0; i < line.size(); i++) {
      String plain =
          numerators.get(i) ? "{\\frac{" : bars.get(i) ? "}{" : denominators.get(i) ? "}}" : "";
      quotients.addAll(plain.isEmpty() ? List.of(line.get(i)) : Tokens.of(plain, line.get(i)));
    }
    return quotients;
  }

  private Token peek(int ahead) {
    return Tokens.at(line, at + ahead);
  }

  /** Rewrites what starts at the current token, and returns the number of tokens that it had. */
  private int rewrite() {
    Token token = peek(0);
    Token last = Tokens.at(plain, plain.size() - 1);
    if (token.is("^")) {
      boolean braced = peek(1).is("{") && peek(3).is("}");
      Token raised = peek(braced ? 2 : 1);
      if (raised.is("'") || (raised.is("*") && last.kind() == Kind.NAME)) {
        if (raised.is("'")) {
          plain.add(raised);
        } else {
          plain.set(plain.size() - 1, last.as(Kind.NAME, last.value() + "star"));
        }
        return braced ? 4 : 2;
      }
    }
    if (token.is("˙") || token.is("\u0307")) {
      plain.add(
          last.kind() == Kind.NAME
              ? token.as(Kind.PUNCTUATION, "'")
              : token.as(Kind.COMMAND, "\\dot"));
      return 1;
    }
    if (token.is(":") && peek(1).is("=") && token.end() == peek(1).start()) {
      return 1;
    }
    if (token.is("\\frac") && peek(1).kind() != Kind.OPEN) {
      return unbracedFraction();
    }
    int length =
        token.is("_{") ? bracedSubscript() : token.kind() == Kind.ERROR ? shortSubscript() : 0;
    if (length == 0) {
      plain.add(token);
    }
    return Math.max(1, length);
  }

  /** Each part of {@code \frac12} or {@code \frac x K} is one character or one command. */
  private int unbracedFraction() {
    plain.add(peek(0));
    Token first = peek(1);
    if (first.end() - first.start() == 2 && first.value().matches("\\d\\d|[A-Za-z]{2}")) {
      plain.addAll(
          Tokens.of("{" + first.value().charAt(0) + "}{" + first.value().charAt(1) + "}", first));
      return 2;
    }
    int length = 1;
    while (length < 3 && isSingle(peek(length))) {
      plain.addAll(Tokens.between("{", List.of(peek(length++)), "}"));
    }
    return length;
  }

  private boolean isSingle(Token token) {
    return (token.kind() == Kind.NAME || token.kind() == Kind.NUMBER)
        && (token.end() - token.start() == 1
            || CanonicalNames.greekLetter(token.value()).isPresent());
  }

  private int shortSubscript() {
    String value = peek(0).value();
    if (value.equals("_") && peek(1).kind() == Kind.NAME && isSingle(peek(1))) {
      return attach(peek(1).value()) ? 2 : 0;
    }
    return value.length() > 1 && value.startsWith("_") && attach(value.substring(1)) ? 1 : 0;
  }

  private int bracedSubscript() {
    boolean word = peek(1).kind() == Kind.NAME || peek(1).value().matches("\\d+");
    int owner = owner();
    boolean isRate =
        Tokens.at(plain, plain.size() - 1).is("'") || Tokens.at(plain, owner - 2).is("\\dot");
    if (isRate && (peek(1).isName("t") || peek(1).isName("n"))) {
      return 0;
    }
    if (peek(1).is("-") && peek(2).value().matches("\\d+") && peek(3).is("}")) {
      return attach("minus" + peek(2).value()) ? 4 : 0;
    }
    if (word && peek(2).is("}")) {
      return attach(peek(1).value()) ? 3 : 0;
    }
    if (word && peek(2).is(",") && peek(3).value().matches("\\d+") && peek(4).is("}")) {
      return attach(peek(1).value() + "_" + peek(3).value()) ? 5 : 0;
    }
    // The first part of x_{1,n+1} belongs to the name.
    int time = word && peek(2).is(",") ? 3 : 1;
    int length = peek(time + 1).is("}") ? time + 2 : peek(time + 3).is("}") ? time + 4 : 0;
    if (owner < 0 || length == 0 || (time == 1 && owner == plain.size() - 1)) {
      return 0;
    }
    if (time == 3) {
      attach(peek(1).value());
    }
    plain.add(owner + 1, peek(0));
    plain.addAll(owner + 2, line.subList(at + time, at + length));
    return length;
  }

  /** Adds a subscript to the name that it belongs to, if there is one. */
  private boolean attach(String subscript) {
    int owner = owner();
    if (owner < 0) {
      return false;
    }
    Token name = plain.get(owner);
    boolean isRate =
        Tokens.at(plain, owner - 2).is("\\dot") && Characters.isDigit(subscript.charAt(0));
    plain.set(owner, name.as(Kind.NAME, name.value() + (isRate ? "" : "_") + subscript));
    return true;
  }

  /** Returns the index of the name under the last exponent, prime or dot, or -1. */
  private int owner() {
    int index = plain.size() - 1;
    int start = index;
    for (int depth = 0; start >= 0 && index - start < LONGEST_EXPONENT; start--) {
      depth += Tokens.nesting(plain.get(start));
      if (depth == 0) {
        break;
      }
    }
    if (Tokens.at(plain, start - 1).is("^")) {
      index = start - 2;
    }
    if (Tokens.at(plain, index).is("'")) {
      index--;
    }
    int braces = 0;
    while (Tokens.at(plain, index).is("}")
        && text.charAt(plain.get(index).start()) == '}'
        && braces < 2) {
      index--;
      braces++;
    }
    Token before = Tokens.at(plain, index - 1);
    boolean alone = braces == 0 || before.is("{") || before.is("\\dot");
    return alone && Tokens.at(plain, index).kind() == Kind.NAME ? index : -1;
  }
}
