package org.trophic.language.syntax;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/**
 * Joins lines into statements, drops what affects only the layout, and checks that brackets match.
 */
final class Statements {
  private final NamedText source;
  private final ArrayDeque<Token> open = new ArrayDeque<>();

  private Statements(NamedText source) {
    this.source = source;
  }

  /** Returns the tokens of each statement of a model. */
  static List<List<Token>> of(NamedText source) {
    var reader = new Statements(source);
    var statements = new ArrayList<List<Token>>();
    for (List<Token> line : reader.lines()) {
      if (statements.isEmpty() || !reader.continues(statements.getLast(), line)) {
        reader.requireClosed();
        statements.add(new ArrayList<>());
      }
      reader.append(line, statements.getLast());
    }
    reader.requireClosed();
    return statements;
  }

  /** Returns the tokens of a text that is one expression. */
  static List<Token> expression(NamedText source) {
    var reader = new Statements(source);
    var tokens = new ArrayList<Token>();
    // The bracket keeps a name that is also a keyword from starting a line.
    for (Token token : Lexer.tokens("(" + reader.checkedText())) {
      if (token.start() > 0) {
        reader.expand(
            new Token(token.kind(), token.start() - 1, token.end() - 1, token.value()), tokens);
      }
    }
    var checked = new ArrayList<Token>();
    reader.append(tokens, checked);
    reader.requireClosed();
    return checked;
  }

  /** Returns tokens as they were typed, with one space for each gap. */
  static String onOneLine(NamedText source, List<Token> statement) {
    var text = new StringBuilder();
    int end = statement.getFirst().start();
    for (Token token : statement) {
      if (token.start() >= end) {
        text.append(token.start() > end ? " " : "")
            .append(source.text(), token.start(), token.end());
        end = token.end();
      }
    }
    return text.toString();
  }

  private String checkedText() {
    if (source.text().length() > InputLimits.CHARACTERS) {
      throw source.error(
          InputLimits.CHARACTERS,
          InputLimits.CHARACTERS,
          "the text is longer than the limit of " + InputLimits.CHARACTERS + " characters",
          "Shorten it: name the terms that repeat");
    }
    return source.text();
  }

  private List<List<Token>> lines() {
    var lines = new ArrayList<List<Token>>();
    var line = new ArrayList<Token>();
    for (Token token : Lexer.tokens(checkedText())) {
      if (token.kind() == Kind.NEWLINE && !line.isEmpty()) {
        lines.add(withoutAlignment(line));
        line.clear();
      }
      expand(token, line);
    }
    lines.add(withoutAlignment(line));
    lines.removeIf(List::isEmpty);
    return lines;
  }

  /** Adds a token in the form that the grammar reads. */
  private void expand(Token token, List<Token> line) {
    switch (token.kind()) {
      case SPACE, COMMENT, MARKUP, NEWLINE -> {}
      case ERROR -> throw meaningless(token);
      case SUPERSCRIPT, SUBSCRIPT -> {
        boolean raised = token.kind() == Kind.SUPERSCRIPT;
        if (raised) {
          line.add(token.as(Kind.OPERATOR, "^"));
        }
        line.add(token.as(Kind.OPEN, raised ? "{" : "_{"));
        for (Token part : Lexer.tokens(token.value())) {
          line.add(token.as(part.kind(), part.value()));
        }
        line.add(token.as(Kind.CLOSE, "}"));
      }
      case NAME -> {
        String name = token.value();
        boolean accented = name.charAt(name.length() - 1) > 127 && line.isEmpty();
        String parts = accented ? Normalizer.normalize(name, Normalizer.Form.NFD) : name;
        if (accented && parts.endsWith("\u0307") && Lexer.isName(parts.replace("\u0307", ""))) {
          line.add(token.as(Kind.NAME, parts.replace("\u0307", "")));
          line.add(token.as(Kind.PUNCTUATION, "'"));
        } else {
          line.add(token);
        }
      }
      default -> line.add(token);
    }
  }

  /** LaTeX aligns at an ampersand beside a sign. Between two operands it could mean "and". */
  private static List<Token> withoutAlignment(List<Token> line) {
    var kept = new ArrayList<Token>();
    for (int i = 0; i < line.size(); i++) {
      boolean aligns =
          line.get(i).is("&")
              && (kept.isEmpty()
                  || i + 1 == line.size()
                  || line.get(i + 1).is("=")
                  || kept.getLast().is("=")
                  || kept.getLast().is(","));
      if (!aligns) {
        kept.add(line.get(i));
      }
    }
    return kept;
  }

  private boolean continues(List<Token> statement, List<Token> line) {
    Token last = statement.getLast();
    Token first = line.getFirst();
    boolean listing = statement.getFirst().kind() == Kind.KEYWORD;
    if (first.kind() == Kind.KEYWORD
        || (listing && Vocabulary.takesText(statement.getFirst().value()))) {
      return false;
    }
    if (first.is("=") || (open.isEmpty() && listing && (last.is(",") || last.is(":")))) {
      return true;
    }
    for (Token token : line) {
      if (token.is("=") && !listing) {
        return false;
      }
    }
    boolean assigns = line.size() > 1 && (line.get(1).is("=") || line.get(1).is("'"));
    return !assigns && (!open.isEmpty() || last.is("=") || joins(last) || joins(first));
  }

  private static boolean joins(Token token) {
    return token.kind() == Kind.OPERATOR || token.isName("and") || token.isName("or");
  }

  private void append(List<Token> line, List<Token> statement) {
    for (Token token : line) {
      if (token.kind() == Kind.OPEN) {
        open.push(token);
      } else if (token.kind() == Kind.CLOSE) {
        close(token);
      }
      statement.add(token);
    }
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
    String value = token.value();
    if (value.equals("\"")) {
      return error(
          token, "this quotation is never closed", "End the label with \" on the same line");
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
