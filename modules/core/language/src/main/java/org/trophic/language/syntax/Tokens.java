package org.trophic.language.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.language.syntax.Token.Kind;

/** Searches and builds lists of tokens. */
final class Tokens {
  private Tokens() {}

  /** Returns the token at an index, or past either end a line's end. */
  static Token at(List<Token> tokens, int index) {
    return index >= 0 && index < tokens.size()
        ? tokens.get(index)
        : new Token(Kind.NEWLINE, 0, 0, "\n");
  }

  /** Returns by how much a token changes the depth of brackets. */
  static int nesting(Token token) {
    return token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
  }

  /** Returns the index of the partner of each bracket, and -1 for every other token. */
  static int[] partners(List<Token> tokens) {
    var partners = new int[tokens.size()];
    Arrays.fill(partners, -1);
    var open = new ArrayDeque<Integer>();
    for (int i = 0; i < partners.length; i++) {
      if (tokens.get(i).kind() == Kind.OPEN) {
        open.push(i);
      } else if (tokens.get(i).kind() == Kind.CLOSE && !open.isEmpty()) {
        partners[i] = open.pop();
        partners[partners[i]] = i;
      }
    }
    return partners;
  }

  /** Returns the index of the first such sign, or the number of tokens if there is none. */
  static int indexOf(String sign, List<Token> tokens) {
    int index = 0;
    while (index < tokens.size() && !tokens.get(index).is(sign)) {
      index++;
    }
    return index;
  }

  static boolean contains(String sign, List<Token> tokens) {
    return indexOf(sign, tokens) < tokens.size();
  }

  /** Splits tokens at each such sign that is outside all brackets. A part may be empty. */
  static List<List<Token>> split(String sign, List<Token> tokens) {
    var parts = new ArrayList<List<Token>>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += nesting(tokens.get(i));
      if (depth == 0 && tokens.get(i).is(sign)) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }

  /** Tells whether tokens are one bracket and what it holds. */
  static boolean isBracketed(List<Token> tokens) {
    return tokens.size() > 1 && partners(tokens)[0] == tokens.size() - 1;
  }

  /** Returns the tokens of some plain text, all placed where another token is. */
  static List<Token> of(String text, Token place) {
    var tokens = new ArrayList<Token>();
    for (Token token : Lexer.tokens("(" + text)) {
      if (token.start() > 0 && token.kind() != Kind.SPACE) {
        tokens.add(place.as(token.kind(), token.value()));
      }
    }
    return tokens;
  }

  /** Returns tokens, of which there is at least one, with some plain text around them. */
  static List<Token> between(String before, List<Token> tokens, String after) {
    var joined = new ArrayList<>(of(before, tokens.getFirst()));
    joined.addAll(tokens);
    joined.addAll(of(after, tokens.getLast()));
    return joined;
  }

  /** Tells whether a token affects only the layout. */
  static boolean isLayout(Token token) {
    return token.kind() == Kind.SPACE
        || token.kind() == Kind.MARKUP
        || token.kind() == Kind.COMMENT;
  }

  static boolean isComparison(Token token) {
    return token.kind() == Kind.OPERATOR && "<>=!".indexOf(token.value().charAt(0)) >= 0;
  }

  /** Tells whether a token can be the last one of an expression. */
  static boolean endsOperand(Token token) {
    return switch (token.kind()) {
      case NAME -> !token.isName("and") && !token.isName("or");
      case NUMBER, CLOSE, SUPERSCRIPT, SUBSCRIPT -> true;
      default -> token.is("|") || (token.kind() == Kind.ERROR && token.value().startsWith("_"));
    };
  }

  /** Tells whether a token would multiply the operand before it. */
  static boolean startsFactor(Token token) {
    return token.kind() == Kind.OPEN
        || token.kind() == Kind.COMMAND
        || token.kind() == Kind.NUMBER
        || (token.kind() == Kind.NAME && endsOperand(token));
  }
}
