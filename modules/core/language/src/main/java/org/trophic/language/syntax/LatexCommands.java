package org.trophic.language.syntax;

import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;

/** Reads the LaTeX commands that plain equations use. */
final class LatexCommands {
  private static final int LONGEST_ARGUMENT = 100;

  private LatexCommands() {}

  /** Returns the token that starts with the backslash at an offset. */
  static Token read(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) < 128 && Character.isLetter(text.charAt(end))) {
      end++;
    }
    if (end == start + 1) {
      return symbol(text, start);
    }
    String word = text.substring(start + 1, end);
    var token = new Token(Kind.ERROR, start, end, "\\" + word);
    return switch (word) {
      case "frac", "dfrac", "tfrac" -> token.as(Kind.COMMAND, "\\frac");
      case "dot" -> token.as(Kind.COMMAND, "\\dot");
      case "cdot", "times", "ast" -> token.as(Kind.OPERATOR, "*");
      case "div" -> token.as(Kind.OPERATOR, "/");
      case "le", "leq", "leqslant" -> token.as(Kind.OPERATOR, "<=");
      case "ge", "geq", "geqslant" -> token.as(Kind.OPERATOR, ">=");
      case "ne", "neq" -> token.as(Kind.OPERATOR, "!=");
      case "lt" -> token.as(Kind.OPERATOR, "<");
      case "gt" -> token.as(Kind.OPERATOR, ">");
      case "land", "wedge" -> token.as(Kind.OPERATOR, "and");
      case "lor", "vee" -> token.as(Kind.OPERATOR, "or");
      case "vert", "lvert", "rvert" -> token.as(Kind.PUNCTUATION, "|");
      case "left", "right" -> sized(text, token);
      case "big", "Big", "bigg", "Bigg", "bigl", "Bigl", "biggl", "Biggl" -> markup(start, end);
      case "bigr", "Bigr", "biggr", "Biggr", "quad", "qquad" -> markup(start, end);
      case "nonumber", "notag", "displaystyle", "textstyle" -> markup(start, end);
      case "begin", "end", "label", "tag" -> environment(text, token);
      case "mathrm", "mathit", "text", "operatorname" -> upright(text, token);
      case "arcsin", "arccos", "arctan" -> token.as(Kind.NAME, "a" + word.substring(3));
      case "in" -> token.as(Kind.NAME, word);
      case "ell" -> token.as(Kind.NAME, "l");
      default -> {
        String name = word.startsWith("var") ? word.substring(3) : word;
        boolean known =
            CanonicalNames.greekLetter(name).isPresent() || Vocabulary.function(word).isPresent();
        yield known ? token.as(Kind.NAME, name) : token;
      }
    };
  }

  private static Token symbol(String text, int start) {
    char next = start + 1 < text.length() ? text.charAt(start + 1) : '\n';
    return switch (next) {
      case '\\' -> lineBreak(text, start);
      case '{' -> new Token(Kind.OPEN, start, start + 2, "{");
      case '}' -> new Token(Kind.CLOSE, start, start + 2, "}");
      case ',', ';', ':', '!', ' ', '[', ']', '(', ')' -> markup(start, start + 2);
      default -> new Token(Kind.ERROR, start, start + 1, "\\");
    };
  }

  /** A line break may give the space to leave, as in {@code [2mm]}. */
  private static Token lineBreak(String text, int start) {
    int end = afterArgument(text, start + 2, '[', ']');
    boolean spaced = end > start + 4 && "mm pt ex em cm".contains(text.substring(end - 3, end - 1));
    return new Token(Kind.NEWLINE, start, spaced ? end : start + 2, "\n");
  }

  /**
   * The brace in front of a system of equations, and the dot that pairs with it, affect only the
   * layout.
   */
  private static Token sized(String text, Token token) {
    int end = token.end();
    if (text.startsWith(".", end)) {
      return markup(token.start(), end + 1);
    }
    int next = end + 2;
    while (text.startsWith("\\{", end)
        && next < text.length()
        && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    boolean system = text.startsWith("\\{", end) && text.startsWith("\\begin", next);
    return markup(token.start(), system ? end + 2 : end);
  }

  private static Token environment(String text, Token token) {
    int end = afterArgument(text, token.end(), '{', '}');
    if (text.startsWith("\\begin{array}", token.start())) {
      end = afterArgument(text, end, '{', '}');
    }
    return end == token.end() ? token : markup(token.start(), end);
  }

  private static Token upright(String text, Token token) {
    int end = afterArgument(text, token.end(), '{', '}');
    String name =
        end == token.end() ? "" : text.substring(token.end() + 1, end - 1).replace("\\_", "_");
    boolean isName =
        !name.isEmpty()
            && Characters.isLetter(name.codePointAt(0))
            && name.codePoints().allMatch(Characters::continuesName);
    return isName
        ? new Token(Kind.NAME, token.start(), end, CanonicalNames.canonical(name))
        : token;
  }

  /**
   * Returns the offset after a short argument on this line, or the same offset if there is none.
   */
  private static int afterArgument(String text, int at, char open, char close) {
    if (at < text.length() && text.charAt(at) == open) {
      int last = Math.min(text.length(), at + LONGEST_ARGUMENT);
      for (int i = at; i < last && !Characters.endsLine(text.charAt(i)); i++) {
        if (text.charAt(i) == close) {
          return i + 1;
        }
      }
    }
    return at;
  }

  private static Token markup(int start, int end) {
    return new Token(Kind.MARKUP, start, end, "");
  }
}
