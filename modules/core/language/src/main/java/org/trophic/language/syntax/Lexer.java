package org.trophic.language.syntax;

import static org.trophic.language.syntax.Characters.DOUBLE_QUOTES;
import static org.trophic.language.syntax.Characters.LOWERED;
import static org.trophic.language.syntax.Characters.RAISED;

import java.util.ArrayList;
import java.util.List;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;

/** Splits model text into tokens. It loses nothing and refuses nothing, so an editor can use it. */
public final class Lexer {
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private boolean startOfLine = true;
  private String keyword = "";

  private Lexer(String text) {
    this.text = text;
  }

  /** Returns tokens that cover any text, in order, with no gap, overlap or empty token. */
  public static List<Token> tokens(String text) {
    var lexer = new Lexer(text);
    while (lexer.at < text.length()) {
      lexer.add(lexer.next());
    }
    return lexer.tokens;
  }

  /** Returns the tokens of a part of a line, in which no word is a keyword. */
  static List<Token> tokensWithin(String text, int from, int to) {
    var lexer = new Lexer(text.substring(from, to));
    var placed = new ArrayList<Token>();
    lexer.startOfLine = false;
    while (lexer.at < to - from) {
      lexer.add(lexer.next());
      Token token = lexer.tokens.getLast();
      placed.add(new Token(token.kind(), from + token.start(), from + token.end(), token.value()));
    }
    return placed;
  }

  /** Tells whether a text is exactly one name, in the spelling that models use. */
  public static boolean isName(String text) {
    if (text.isEmpty() || !Characters.isLetter(text.codePointAt(0))) {
      return false;
    }
    return text.codePoints().allMatch(Characters::continuesName)
        && CanonicalNames.canonical(text).equals(text);
  }

  private void add(Token token) {
    tokens.add(token);
    at = token.end();
    if (token.kind() == Kind.NEWLINE) {
      startOfLine = true;
      keyword = "";
    } else if (token.kind() != Kind.SPACE) {
      startOfLine = false;
      keyword = token.kind() == Kind.KEYWORD ? token.value() : keyword;
    }
  }

  private Token next() {
    char c = text.charAt(at);
    if (Characters.endsLine(c)) {
      return token(Kind.NEWLINE, at + (text.startsWith("\r\n", at) ? 2 : 1), "\n");
    }
    if (Characters.isSpace(c)) {
      return token(Kind.SPACE, afterSpace(at), " ");
    }
    if (c == '#') {
      return token(Kind.COMMENT, endOfLine(), "#");
    }
    if (Vocabulary.takesText(keyword)) {
      return freeText();
    }
    if (keyword.equals("index") && (text.startsWith("..", at) || c == '…' || c == ':')) {
      return token(Kind.PUNCTUATION, Math.max(at + 1, afterAll(at, ".")), "..");
    }
    if (Characters.isDigit(c) || (c == '.' && Characters.isDigit(charAt(at + 1)))) {
      return number();
    }
    if (Characters.isLetter(text.codePointAt(at))) {
      Token name = name(at, "");
      return startOfLine && isKeyword(name) ? name.as(Kind.KEYWORD, name.value()) : name;
    }
    if (c == '\\') {
      Token command = LatexCommands.read(text, at);
      boolean indexed = command.kind() == Kind.NAME && charAt(command.end()) == '_';
      return indexed ? name(command.end(), command.value()) : command;
    }
    return sign(c);
  }

  private Token sign(char typed) {
    if (DOUBLE_QUOTES.indexOf(typed) >= 0) {
      return label(DOUBLE_QUOTES);
    }
    if (RAISED.indexOf(typed) >= 0 || LOWERED.indexOf(typed) >= 0) {
      boolean raised = RAISED.indexOf(typed) >= 0;
      String alphabet = raised ? RAISED : LOWERED;
      int end = afterAll(at, alphabet);
      String value = Characters.unshifted(text.substring(at, end), alphabet);
      return token(raised ? Kind.SUPERSCRIPT : Kind.SUBSCRIPT, end, value);
    }
    if (Characters.isPartOfTallBrace(typed)) {
      return token(Kind.MARKUP, at + 1, "");
    }
    char c = Characters.plain(typed);
    char next = charAt(at + 1);
    String one = String.valueOf(c);
    if (next == '=' && "<>=!".indexOf(c) >= 0) {
      return token(Kind.OPERATOR, at + 2, one.concat("="));
    }
    if (next == c && "*&|".indexOf(c) >= 0) {
      return token(Kind.OPERATOR, at + 2, c == '*' ? "^" : c == '&' ? "and" : "or");
    }
    return switch (c) {
      case '+', '-', '*', '/', '^', '<', '>' -> token(Kind.OPERATOR, at + 1, one);
      case '≤', '⩽' -> token(Kind.OPERATOR, at + 1, "<=");
      case '≥', '⩾' -> token(Kind.OPERATOR, at + 1, ">=");
      case '≠' -> token(Kind.OPERATOR, at + 1, "!=");
      case '(', '[', '{' -> token(Kind.OPEN, at + 1, one);
      case ')', ']', '}' -> token(Kind.CLOSE, at + 1, one);
      case '=', ',', ';', ':', '.', '|', '&' -> token(Kind.PUNCTUATION, at + 1, one);
      case '\'' ->
          keyword.equals("param") || keyword.equals("state")
              ? label("'‘’")
              : token(Kind.PUNCTUATION, at + 1, one);
      case '$', '~' -> token(next == '=' ? Kind.ERROR : Kind.MARKUP, at + 1, one);
      case '√' -> token(Kind.NAME, at + 1, "sqrt");
      case '∈' -> token(Kind.NAME, at + 1, "in");
      case '→', '↦', '⟶', '⟼' -> token(Kind.PUNCTUATION, at + 1, "→");
      case '≡', '≜', '≔', '≕' -> token(Kind.PUNCTUATION, at + 1, "=");
      case '_' -> next == '{' ? token(Kind.OPEN, at + 2, "_{") : detachedSubscript();
      default -> {
        int end = at + Character.charCount(text.codePointAt(at));
        yield token(Kind.ERROR, end, text.substring(at, end));
      }
    };
  }

  /** The subscript of {@code x^2_n} has a meaning only once it is joined to its name. */
  private Token detachedSubscript() {
    char next = charAt(at + 1);
    return Characters.isLetter(next) || Characters.isDigit(next)
        ? token(Kind.ERROR, at + 2, CanonicalNames.canonical("_" + next))
        : token(Kind.ERROR, at + 1, "_");
  }

  private Token label(String quotes) {
    int close = at + 1;
    while (!Characters.endsLine(charAt(close)) && quotes.indexOf(charAt(close)) < 0) {
      close++;
    }
    return Characters.endsLine(charAt(close))
        ? token(Kind.ERROR, close, "\"")
        : token(Kind.LABEL, close + 1, text.substring(at + 1, close).strip());
  }

  /** A comment needs a space before it here, so that an address may hold a number sign. */
  private Token freeText() {
    int end = at;
    for (int i = at; !Characters.endsLine(charAt(i)); i++) {
      if (charAt(i) == '#' && i > end) {
        break;
      }
      end = Characters.isSpace(charAt(i)) ? end : i + 1;
    }
    var words = new StringBuilder();
    for (int i = at; i < end; i++) {
      char c = text.charAt(i);
      boolean joiner = Character.getType(c) == Character.FORMAT;
      words.append(Character.isISOControl(c) || (Characters.isSpace(c) && !joiner) ? ' ' : c);
    }
    return token(Kind.TEXT, end, words.toString().strip());
  }

  private Token number() {
    int end = afterAll(at, "0123456789");
    if (charAt(end) == '.' && !(keyword.equals("index") && charAt(end + 1) == '.')) {
      end = afterAll(end + 1, "0123456789");
    }
    String value = text.substring(at, end);
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      char sign = Characters.plain(charAt(end + 1));
      int digits = end + (sign == '-' || sign == '+' ? 2 : 1);
      if (Characters.isDigit(charAt(digits))) {
        end = afterAll(digits, "0123456789");
        value =
            text.substring(at, end)
                .replace(charAt(digits - 1), Characters.plain(charAt(digits - 1)));
      }
    }
    return token(Kind.NUMBER, end, value);
  }

  /** Reads the rest of a name. A subscript that is a plain word is part of it; a shift is not. */
  private Token name(int from, String stem) {
    var name = new StringBuilder(stem);
    int end = from;
    while (end < text.length()) {
      int lowered = afterLoweredWord(end);
      name.append(text, end, lowered);
      end = lowered;
      if (end == text.length() || !Characters.continuesName(text.codePointAt(end))) {
        break;
      }
      if (charAt(end) == '_' && (charAt(end + 1) == '{' || charAt(end + 1) == '\\')) {
        end = subscript(end, name);
        break;
      }
      name.appendCodePoint(text.codePointAt(end));
      end += Character.charCount(text.codePointAt(end));
    }
    if ((charAt(end) == 'ₙ' || charAt(end) == 'ₜ') && afterAll(end, LOWERED) == end + 1) {
      name.append('_').append(charAt(end++));
    }
    return token(Kind.NAME, end, CanonicalNames.canonical(name.toString()));
  }

  /** Lowered letters are part of a name, as lowered digits are, unless they are a time. */
  private int afterLoweredWord(int from) {
    int end = afterAll(from, Characters.LOWERED_LETTERS);
    boolean shifted = charAt(end) == '₊' || charAt(end) == '₋';
    boolean isTime = end == from + 1 && (shifted || charAt(from) == 'ₙ' || charAt(from) == 'ₜ');
    return isTime ? from : end;
  }

  private int subscript(int underscore, StringBuilder name) {
    boolean braced = charAt(underscore + 1) == '{';
    int end = braced ? afterSpace(underscore + 2) : underscore + 1;
    var index = new StringBuilder("_");
    if (charAt(end) == '\\') {
      Token command = LatexCommands.read(text, end);
      index.append(command.kind() == Kind.NAME ? command.value() : "");
      end = command.kind() == Kind.NAME ? command.end() : end;
    }
    while (braced && Characters.continuesName(charAt(end))) {
      index.append(charAt(end++));
    }
    if (index.length() == 1 || (braced && charAt(afterSpace(end)) != '}')) {
      return underscore;
    }
    name.append(index);
    return braced ? afterSpace(end) + 1 : end;
  }

  private boolean isKeyword(Token word) {
    if (word.isName("file")) {
      return DOUBLE_QUOTES.indexOf(charAt(afterSpace(word.end()))) >= 0;
    }
    // A line that goes on from the last one may start with a parameter of this name.
    if (word.isName("index")) {
      return text.substring(word.end(), endOfLine())
          .matches("\\h+\\p{L}[\\p{L}\\p{N}_]*\\h*(,|=|∈|\\hin\\b).*");
    }
    if (!Vocabulary.KEYWORDS.contains(word.value()) || charAt(word.end()) == '_') {
      return false;
    }
    if (word.value().equals("input") && !Character.isLetter(charAt(afterSpace(word.end())))) {
      return false;
    }
    if (word.value().equals("rate") && !holdsColon(word.end())) {
      return false;
    }
    int next = afterSpace(word.end());
    char first = Characters.plain(charAt(next));
    if ("([{".indexOf(first) >= 0) {
      while (!Characters.endsLine(charAt(next)) && ")]}\\".indexOf(charAt(next)) < 0) {
        next++;
      }
      next = afterSpace(next + 1);
    } else if (first == '\'' || LOWERED.indexOf(first) >= 0) {
      next = afterSpace(afterAll(next + 1, LOWERED));
    } else if ("*/^+)".indexOf(first) >= 0 && !Vocabulary.takesText(word.value())) {
      return false;
    }
    return charAt(charAt(next) == '&' ? afterSpace(next + 1) : next) != '=';
  }

  /** A parameter is often called rate, and may start a line that continues an expression. */
  private boolean holdsColon(int from) {
    int end = from;
    while (!Characters.endsLine(charAt(end)) && charAt(end) != '#' && charAt(end) != ':') {
      end++;
    }
    return charAt(end) == ':';
  }

  private Token token(Kind kind, int end, String value) {
    return new Token(kind, at, end, value);
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }

  private int afterAll(int from, String alphabet) {
    int end = from;
    while (alphabet.indexOf(charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private int afterSpace(int from) {
    int end = from;
    while (Characters.isSpace(charAt(end))) {
      end++;
    }
    return end;
  }

  private int endOfLine() {
    int end = at;
    while (!Characters.endsLine(charAt(end))) {
      end++;
    }
    return end;
  }
}
