package org.trophic.language.syntax;

import java.util.BitSet;
import java.util.List;
import org.trophic.language.syntax.Token.Kind;

/**
 * Tells which lines of a text are typeset: those that hold LaTeX or a sign beyond ASCII, or stand
 * in a LaTeX environment. Comments, labels and free text do not count.
 */
final class TypesetLines {
  private final BitSet typeset = new BitSet();
  private final BitSet latex = new BitSet();
  private final BitSet displayed = new BitSet();

  TypesetLines(String text, List<Token> tokens) {
    int lineStart = 0;
    int environments = 0;
    boolean betweenDollars = false;
    boolean isTypeset = false;
    boolean isLatex = false;
    for (Token token : tokens) {
      int at = token.start();
      char first = text.charAt(at);
      if (environments > 0 || betweenDollars) {
        displayed.set(at, token.end());
        isLatex = true;
      }
      if (Characters.endsLine(first)) {
        mark(lineStart, at, isTypeset, isLatex);
        lineStart = token.end();
        isTypeset = false;
        isLatex = false;
      } else if (token.kind() == Kind.MARKUP) {
        isLatex |= first != '~';
        betweenDollars ^= text.startsWith("$$", at);
        if (text.startsWith("\\begin", at) || text.startsWith("\\[", at)) {
          environments++;
        } else if (text.startsWith("\\end", at) || text.startsWith("\\]", at)) {
          environments = Math.max(0, environments - 1);
        }
      } else if (token.kind() != Kind.COMMENT
          && token.kind() != Kind.LABEL
          && token.kind() != Kind.TEXT) {
        for (int i = at; i < token.end(); i++) {
          char c = text.charAt(i);
          isLatex |= c == '\\';
          isTypeset |= c > 127 || (c == '{' && i > 0 && "_^".indexOf(text.charAt(i - 1)) >= 0);
        }
      }
    }
    mark(lineStart, text.length(), isTypeset, isLatex);
  }

  private void mark(int from, int to, boolean isTypeset, boolean isLatex) {
    typeset.set(from, to, isTypeset || isLatex);
    latex.set(from, to, isLatex);
  }

  boolean any() {
    return !typeset.isEmpty();
  }

  /** Tells whether a token is on a typeset line. */
  boolean holds(Token token) {
    return typeset.get(token.start());
  }

  /** Tells whether a token is on a line of LaTeX source. */
  boolean isLatex(Token token) {
    return latex.get(token.start());
  }

  /** Tells whether a token is inside an environment or between the delimiters of a display. */
  boolean isDisplayed(Token token) {
    return displayed.get(token.start());
  }
}
