package org.trophic.language.syntax;

import java.util.List;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;

/** Reads the LaTeX commands that plain equations use. */
final class LatexCommands {
  /** The value of a token that holds words inside a formula. */
  static final String WORDS = "\\text{}";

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
    // LaTeX ignores a space between a command and its argument.
    Token spaced =
        text.startsWith(" {", end) ? new Token(Kind.ERROR, start, end + 1, token.value()) : token;
    return switch (word) {
      case "frac", "dfrac", "tfrac", "cfrac" -> token.as(Kind.COMMAND, "\\frac");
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
      case "rm", "it", "hfill", "eqno", "thinspace", "enspace", "medskip", "smallskip" ->
          markup(start, end);
      case "begin", "end", "label", "tag", "hspace", "vspace" -> environment(text, spaced);
      case "mathrm", "mathit", "operatorname", "mathbf", "mathsf", "mathcal", "boldsymbol" ->
          upright(text, spaced);
      case "text", "textrm", "textit", "textnormal", "mbox", "hbox" -> words(text, spaced);
      case "bar", "overline" -> accented(text, spaced, "bar");
      case "hat", "widehat" -> accented(text, spaced, "hat");
      case "tilde", "widetilde" -> accented(text, spaced, "tilde");
      case "cr", "newline" -> token.as(Kind.NEWLINE, "\n");
      case "prime" -> token.as(Kind.PUNCTUATION, "'");
      case "equiv", "triangleq", "coloneqq", "eqqcolon" -> token.as(Kind.PUNCTUATION, "=");
      case "to", "mapsto", "rightarrow", "longrightarrow", "longmapsto" ->
          token.as(Kind.PUNCTUATION, "→");
      case "lbrace", "lbrack" -> token.as(Kind.OPEN, word.equals("lbrace") ? "{" : "[");
      case "rbrace", "rbrack" -> token.as(Kind.CLOSE, word.equals("rbrace") ? "}" : "]");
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
    boolean opens = text.startsWith("\\{", end) || text.startsWith("\\lbrace", end);
    int brace = end + (text.startsWith("\\{", end) ? 2 : 7);
    int next = brace;
    while (opens && next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return markup(token.start(), opens && text.startsWith("\\begin", next) ? brace : end);
  }

  private static Token environment(String text, Token token) {
    int from = token.end() + (text.startsWith("*", token.end()) ? 1 : 0);
    int end = afterArgument(text, from, '{', '}');
    if (end == from) {
      return token;
    }
    if (text.startsWith("[t]", end) || text.startsWith("[b]", end)) {
      end += text.startsWith("\\begin", token.start()) ? 3 : 0;
    }
    if (text.startsWith("\\begin{array}", token.start())
        || text.startsWith("\\begin{aligna", token.start())
        || text.startsWith("\\begin{alignedat}", token.start())) {
      end = afterColumns(text, end + (text.startsWith(" {", end) ? 1 : 0));
    }
    return markup(token.start(), end);
  }

  private static Token words(String text, Token token) {
    Token name = upright(text, token);
    int end = afterArgument(text, token.end(), '{', '}');
    return name.kind() == Kind.NAME || end == token.end()
        ? name
        : new Token(Kind.COMMAND, token.start(), end, WORDS);
  }

  /** An accent makes another name: {@code \bar{r}} is {@code rbar}. */
  private static Token accented(String text, Token token, String accent) {
    int end = afterArgument(text, token.end(), '{', '}');
    boolean braced = end > token.end();
    if (!braced && !(text.startsWith(" ", end) && end + 2 <= text.length())) {
      return token;
    }
    end += braced ? 0 : 2;
    List<Token> inner = Lexer.tokensWithin(text, token.end() + 1, braced ? end - 1 : end);
    return inner.size() == 1 && inner.getFirst().kind() == Kind.NAME
        ? new Token(Kind.NAME, token.start(), end, inner.getFirst().value() + accent)
        : token;
  }

  private static Token upright(String text, Token token) {
    if (text.startsWith("{{", token.end())
        && text.startsWith("}}", token.end() + 3)
        && Characters.isLetter(text.charAt(token.end() + 2))) {
      return new Token(
          Kind.NAME,
          token.start(),
          token.end() + 5,
          CanonicalNames.canonical(text.substring(token.end() + 2, token.end() + 3)));
    }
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

  /** The columns of an array may hold braces of their own, as in {@code *{20}{l}}. */
  private static int afterColumns(String text, int at) {
    int last = text.startsWith("{", at) ? Math.min(text.length(), at + LONGEST_ARGUMENT) : at;
    int depth = 0;
    for (int i = at; i < last && !Characters.endsLine(text.charAt(i)); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return afterArgument(text, at, '{', '}');
  }

  private static Token markup(int start, int end) {
    return new Token(Kind.MARKUP, start, end, "");
  }
}
