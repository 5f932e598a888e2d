package org.trophic.language.syntax;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** Joins lines into statements, and drops what affects only the layout. */
final class Statements {
  final TypesetLines typeset;

  private final NamedText source;
  private final Remarks remarks;
  private final List<Token> tokens;
  private final CaputoNotation caputo;

  private Statements(NamedText source, Remarks remarks, List<Token> tokens) {
    this.source = source;
    this.remarks = remarks;
    caputo = new CaputoNotation(source, remarks);
    this.tokens = caputo.plain(tokens);
    typeset = new TypesetLines(source.text(), tokens);
  }

  /** Prepares to read a model. */
  static Statements of(NamedText source, Remarks remarks) {
    return new Statements(source, remarks, Lexer.tokens(checkedText(source)));
  }

  /** Prepares to read a text that is one expression. */
  static Statements ofExpression(NamedText source, Remarks remarks) {
    String text = checkedText(source);
    return new Statements(source, remarks, Lexer.tokensWithin(text, 0, text.length()));
  }

  /** Returns the tokens of each statement that has no fault in its signs and brackets. */
  List<List<Token>> all() {
    var joined = new ArrayList<List<Token>>();
    List<Line> lines = lines();
    int depth = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<Token> line = lines.get(i).tokens;
      if (joined.isEmpty()
          || !(continues(joined.getLast(), line, depth > 0) || flowsOn(lines, i))) {
        joined.add(new ArrayList<>());
        depth = 0;
      }
      for (Token token : line) {
        depth += Tokens.nesting(token);
      }
      joined.getLast().addAll(line);
    }
    var statements = new ArrayList<List<Token>>();
    var space = new SpaceNotation(source, remarks, joined);
    for (List<Token> written : joined) {
      List<Token> whole = space.plain(written);
      boolean plain = !typeset.any() || whole.isEmpty() || whole.getFirst().kind() == Kind.KEYWORD;
      List<Token> statement = plain ? whole : SideConditions.dropped(whole, remarks);
      try {
        StatementCheck.check(source, statement);
        if (!statement.isEmpty()) {
          statements.add(statement);
        }
      } catch (InputException error) {
        remarks.add(error, statement);
      }
    }
    return statements;
  }

  /** Returns the tokens of the one expression. */
  List<Token> expression() {
    return expression(tokens);
  }

  /** Returns the tokens of the order of the derivative that stands before a name, if it has one. */
  Optional<List<Token>> orderAt(Token name) {
    return caputo.orderAt(name).map(this::expression);
  }

  private List<Token> expression(List<Token> tokens) {
    var expanded = new ArrayList<Token>();
    for (Token token : tokens) {
      expand(token, expanded);
    }
    List<Token> plain = typeset.any() ? Scripts.plain(source.text(), expanded) : expanded;
    StatementCheck.check(source, plain);
    return plain;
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

  private static String checkedText(NamedText source) {
    if (source.text().length() > InputLimits.CHARACTERS) {
      throw source.error(
          InputLimits.CHARACTERS,
          InputLimits.CHARACTERS,
          "the text is longer than the limit of " + InputLimits.CHARACTERS + " characters",
          "Shorten it: name the terms that repeat");
    }
    return source.text();
  }

  /**
   * The tokens of a line.
   *
   * @param startsRow whether LaTeX would start a new row here too
   */
  private record Line(List<Token> tokens, boolean startsRow) {}

  private List<Line> lines() {
    String text = source.text();
    boolean laidOut = typeset.any() || text.contains("  (") || text.contains("\t(");
    var all =
        new ArrayList<>(laidOut ? DisplayLayout.plain(source, tokens, typeset, remarks) : tokens);
    all.add(new Token(Kind.NEWLINE, text.length(), text.length(), "\n"));
    var lines = new ArrayList<Line>();
    var line = new ArrayList<Token>();
    boolean startsRow = true;
    for (Token token : all) {
      if (token.kind() == Kind.NEWLINE) {
        List<Token> kept = withoutAlignment(line);
        if (!kept.isEmpty()) {
          boolean scripted = typeset.holds(kept.getFirst());
          lines.add(new Line(scripted ? Scripts.plain(text, kept) : kept, startsRow));
          startsRow = false;
        }
        startsRow |= !typeset.isDisplayed(token) || text.startsWith("\\", token.start());
        line.clear();
      }
      expand(token, line);
    }
    return lines;
  }

  /** Inside a display the end of a source line is only a space, unless another equation follows. */
  private static boolean flowsOn(List<Line> lines, int index) {
    Line line = lines.get(index);
    boolean isLeftSide = index + 1 < lines.size() && lines.get(index + 1).tokens.getFirst().is("=");
    return !line.startsRow
        && !isLeftSide
        && line.tokens.getFirst().kind() != Kind.KEYWORD
        && !Tokens.contains("=", line.tokens);
  }

  /** Adds a token in the form that the grammar reads. */
  private static void expand(Token token, List<Token> line) {
    switch (token.kind()) {
      case SPACE, COMMENT, MARKUP, NEWLINE -> {}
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
  private List<Token> withoutAlignment(List<Token> line) {
    var kept = new ArrayList<Token>();
    for (int i = 0; i < line.size(); i++) {
      boolean aligns =
          line.get(i).is("&")
              && (kept.isEmpty()
                  || i + 1 == line.size()
                  || line.get(i + 1).is("=")
                  || kept.getLast().is("=")
                  || kept.getLast().is(",")
                  || (typeset.isLatex(line.get(i)) && isAligned(kept.getLast(), line.get(i + 1))));
      if (!aligns) {
        kept.add(line.get(i));
      }
    }
    return kept;
  }

  private static boolean isAligned(Token before, Token after) {
    return before.kind() == Kind.OPERATOR
        || after.kind() == Kind.OPERATOR
        || after.is("&")
        || after.is(",");
  }

  private static boolean continues(List<Token> statement, List<Token> line, boolean inBrackets) {
    Token last = statement.getLast();
    Token first = line.getFirst();
    boolean listing = statement.getFirst().kind() == Kind.KEYWORD;
    if (first.kind() == Kind.KEYWORD
        || (listing && Vocabulary.takesText(statement.getFirst().value()))) {
      return false;
    }
    if (first.is("=") || (!inBrackets && listing && (last.is(",") || last.is(":")))) {
      return true;
    }
    for (Token token : line) {
      if (token.is("=") && !listing) {
        return false;
      }
    }
    boolean assigns = line.size() > 1 && (line.get(1).is("=") || line.get(1).is("'"));
    return !assigns && (inBrackets || last.is("=") || joins(last) || joins(first));
  }

  private static boolean joins(Token token) {
    return token.kind() == Kind.OPERATOR || token.isName("and") || token.isName("or");
  }
}
