package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Reads the layout of a display: its comments, words, enclosing brace and columns. It works on all
 * the tokens of a text, with their spaces and markup.
 */
final class DisplayLayout {
  private static final List<String> WIDE_SPACES =
      List.of("\\quad", "\\qquad", "\\hspace", "\\hfill", "\\eqno", "\\end", "$$", "\\]", "&");

  private final NamedText source;
  private final TypesetLines typeset;

  private DisplayLayout(NamedText source, TypesetLines typeset) {
    this.source = source;
    this.typeset = typeset;
  }

  /** Returns the tokens that a display would have if it were typed plainly, line by line. */
  static List<Token> plain(
      NamedText source, List<Token> tokens, TypesetLines typeset, Remarks remarks) {
    var layout = new DisplayLayout(source, typeset);
    List<Token> plain =
        layout.withoutEnclosingBraces(layout.withAlignment(layout.withWords(tokens, remarks)));
    plain = Environments.plain(source, plain, remarks);
    plain = new EquationNumbers(source, typeset, remarks).dropped(plain);
    return layout.withColumnsAsItems(plain);
  }

  /** Tells whether a token is a gap that sets two things apart, and no mere space in a product. */
  static boolean isWideGap(String text, Token token) {
    if (token.kind() == Kind.SPACE) {
      return token.end() - token.start() > 1
          || "\t\u2001\u2003".indexOf(text.charAt(token.start())) >= 0;
    }
    return (token.kind() == Kind.MARKUP || token.is("&"))
        && WIDE_SPACES.stream().anyMatch(gap -> text.startsWith(gap, token.start()));
  }

  /** Drops LaTeX's comments, and replaces each piece of text in a formula by its words. */
  private List<Token> withWords(List<Token> tokens, Remarks remarks) {
    String text = source.text();
    var kept = new ArrayList<Token>();
    boolean inComment = false;
    for (Token token : tokens) {
      inComment &= !Characters.endsLine(text.charAt(token.start()));
      inComment |= token.is("%") && startsComment(token);
      if (inComment) {
        continue;
      }
      if (token.is(LatexCommands.WORDS)) {
        int from = text.indexOf('{', token.start()) + 1;
        if (text.substring(from, token.end() - 1).matches(" *\\(\\p{L}{3}.*\\)[ ,.]*")) {
          remarks.warnOfDropping(List.of(token), "it is a remark");
        } else {
          kept.addAll(Lexer.tokensWithin(text, from, token.end() - 1));
        }
      } else {
        kept.add(token);
      }
    }
    return kept;
  }

  private boolean startsComment(Token percent) {
    String text = source.text();
    String after = text.substring(percent.end(), Math.min(text.length(), percent.end() + 4));
    boolean isRemark = typeset.isLatex(percent) && after.matches(" ?[A-Za-z]{3}.?");
    return (typeset.isDisplayed(percent) || isRemark)
        && !text.startsWith("\\", percent.start() - 1);
  }

  /** Drops empty braces, and reads {@code &&} as two columns unless it follows a comparison. */
  private List<Token> withAlignment(List<Token> tokens) {
    var kept = new ArrayList<Token>();
    boolean inTest = false;
    int depth = 0;
    for (Token token : tokens) {
      boolean newRow =
          token.kind() == Kind.NEWLINE
              && (depth == 0 || source.text().charAt(token.start()) == '\\');
      depth = newRow ? 0 : depth + (token.is("{") || token.is("}") ? 0 : Tokens.nesting(token));
      inTest = !newRow && (inTest || Tokens.isComparison(token) || token.kind() == Kind.KEYWORD);
      if (token.is("}") && typeset.isLatex(token) && Tokens.at(kept, kept.size() - 1).is("{")) {
        kept.removeLast();
      } else {
        boolean aligns =
            token.is("and")
                && source.text().charAt(token.start()) == '&'
                && typeset.isDisplayed(token)
                && depth == 0
                && !inTest;
        kept.add(aligns ? token.as(Kind.PUNCTUATION, "&") : token);
      }
    }
    return kept;
  }

  /** A brace that holds whole equations, or stands alone beside them, only groups a system. */
  private List<Token> withoutEnclosingBraces(List<Token> tokens) {
    int[] partners = Tokens.partners(tokens);
    var nextEquals = new int[tokens.size() + 1];
    nextEquals[tokens.size()] = tokens.size();
    for (int i = tokens.size() - 1; i >= 0; i--) {
      nextEquals[i] = tokens.get(i).is("=") ? i : nextEquals[i + 1];
    }
    var kept = new ArrayList<Token>();
    var enclosing = new BitSet();
    boolean afterEquals = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean holdsEquation = nextEquals[i] < (partners[i] < 0 ? tokens.size() : partners[i]);
      if (token.is("{")
          && holdsEquation
          && !afterEquals
          && (typeset.holds(token) || partners[i] < 0)) {
        enclosing.set(i);
      }
      boolean closes =
          token.is("}") && (partners[i] < 0 ? isVisibleBrace(token) : enclosing.get(partners[i]));
      kept.add(enclosing.get(i) || closes ? token.as(Kind.MARKUP, "") : token);
      afterEquals = token.kind() != Kind.NEWLINE && (afterEquals || token.is("="));
    }
    return kept;
  }

  private boolean isVisibleBrace(Token brace) {
    String text = source.text();
    return text.charAt(brace.start()) == '\\' && text.startsWith("\\right", brace.start() - 6);
  }

  /** Puts a comma between two equations that only a wide gap separates. */
  private List<Token> withColumnsAsItems(List<Token> tokens) {
    var items = new ArrayList<>(tokens);
    Token last = Tokens.at(tokens, -1);
    boolean inEquation = false;
    boolean listing = false;
    int depth = 0;
    int gap = -1;
    int passedGap = -1;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (depth == 0
          && inEquation
          && Tokens.endsOperand(last)
          && typeset.isLatex(token)
          && token.kind() != Kind.SPACE
          && isWideGap(source.text(), token)) {
        gap = i;
      }
      if (Tokens.isLayout(token) || token.is("&")) {
        continue;
      }
      if (gap >= 0 && Tokens.startsFactor(token)) {
        passedGap = gap;
      }
      gap = -1;
      depth = token.kind() == Kind.NEWLINE ? 0 : depth + Tokens.nesting(token);
      listing = token.kind() == Kind.KEYWORD || (listing && token.kind() != Kind.NEWLINE);
      if (token.kind() == Kind.NEWLINE
          || (depth == 0 && (token.is(",") || token.is(";") || token.isName("and")))) {
        inEquation = false;
        passedGap = -1;
      } else if (token.is("=") && depth == 0 && !listing) {
        if (passedGap >= 0) {
          items.set(passedGap, tokens.get(passedGap).as(Kind.PUNCTUATION, ","));
        }
        inEquation = true;
        passedGap = -1;
      }
      last = token;
    }
    return items;
  }
}
