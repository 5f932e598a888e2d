package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/**
 * What stands before the equals sign of an equation or a definition.
 *
 * @param form which of them it is
 * @param name the state, term or function
 * @param clock the letter that stands for time here, or the empty text
 * @param arguments a function's arguments
 */
record LeftSide(Form form, Token name, String clock, List<String> arguments) {
  enum Form {
    NEXT_VALUE,
    RATE,
    TERM,
    FUNCTION,
    /** A state's start value, as in {@code x(0) = 1}. */
    START,
    /** A constant in a sentence that states values. */
    VALUE
  }

  /** Marks the letter for time in text that has lost its subscripts, as {@code xn+1} has. */
  static final String FLAT = "_";

  private static final Map<String, String> FOREIGN_KEYWORDS =
      Map.of(
          "par",
          "param",
          "parameter",
          "param",
          "parameters",
          "param",
          "const",
          "param",
          "init",
          "state",
          "var",
          "state",
          "aux",
          "output",
          "wiener",
          "noise");

  private static final int MOST_ARGUMENTS = 100;

  LeftSide as(Form otherForm, String otherName) {
    return new LeftSide(otherForm, name.as(Kind.NAME, otherName), clock, arguments);
  }

  static boolean isForeignKeyword(String word) {
    return FOREIGN_KEYWORDS.containsKey(word.toLowerCase(Locale.ROOT));
  }

  /** Reads the tokens before an equals sign, of which there is at least one. */
  static LeftSide read(NamedText source, List<Token> tokens) {
    var names = new ArrayList<Token>();
    String shape = shape(tokens, names);
    String last = names.isEmpty() ? "" : names.getLast().value();
    boolean timed = last.equals("n") || last.equals("t");
    switch (shape) {
      case "N" -> {
        return new LeftSide(Form.TERM, names.getFirst(), "", List.of());
      }
      case "N'", "D(N)", "DN" -> {
        return new LeftSide(Form.RATE, names.getFirst(), "", List.of());
      }
      case "N'(N)", "D(N)(N)", "DN(N)", "N(N+1)" -> {
        if (timed) {
          Form form = shape.equals("N(N+1)") ? Form.NEXT_VALUE : Form.RATE;
          return new LeftSide(form, names.getFirst(), last, List.of());
        }
      }
      case "N/N", "N(N)/N", "F(N)(N)", "F(N(N))(N)" -> {
        Token top = names.getFirst();
        String state = top.value().substring(1);
        boolean inTime = names.size() == 2 || names.get(1).isName("t");
        if (top.value().startsWith("d") && last.equals("dt") && inTime && Lexer.isName(state)) {
          return new LeftSide(Form.RATE, top.as(Kind.NAME, state), "t", List.of());
        }
      }
      case "F(N)(N)N", "N/NN" -> {
        if (names.get(0).isName("d") && names.get(1).isName("dt")) {
          return new LeftSide(Form.RATE, names.getLast(), "t", List.of());
        }
      }
      default -> {
        if (names.size() > 1 && shape.equals("N(N" + ",N".repeat(names.size() - 2) + ")")) {
          return function(source, names);
        }
      }
    }
    throw unreadable(source, tokens, shape);
  }

  /** Returns a letter for each token, and collects the names, with {@code d x} as one. */
  private static String shape(List<Token> tokens, List<Token> names) {
    var shape = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.isName("d") && i + 1 < tokens.size() && tokens.get(i + 1).kind() == Kind.NAME) {
        Token next = tokens.get(++i);
        token = new Token(Kind.NAME, token.start(), next.end(), "d" + next.value());
        shape.append(tokens.size() == 2 ? "?" : "");
      }
      if (token.kind() == Kind.NAME) {
        names.add(token);
      }
      shape.append(
          switch (token.kind()) {
            case NAME -> "N";
            case OPEN -> "(";
            case CLOSE -> ")";
            case COMMAND -> token.is("\\dot") ? "D" : "F";
            case LABEL -> "?";
            default -> token.value();
          });
    }
    return shape.toString();
  }

  private static LeftSide function(NamedText source, List<Token> names) {
    var arguments = new ArrayList<String>();
    for (Token argument : names.subList(1, names.size())) {
      if (arguments.contains(argument.value()) || arguments.size() == MOST_ARGUMENTS) {
        throw source.error(
            argument.start(),
            argument.end(),
            arguments.size() == MOST_ARGUMENTS
                ? "the function has more than the limit of " + MOST_ARGUMENTS + " arguments"
                : NamedText.quote(argument.value()) + " names two arguments",
            "Give each argument its own name. States and parameters need not be passed");
      }
      arguments.add(argument.value());
    }
    return new LeftSide(Form.FUNCTION, names.getFirst(), "", List.copyOf(arguments));
  }

  /** Returns the error for a line that is neither an equation nor starts with a keyword. */
  static InputException unreadable(NamedText source, List<Token> tokens, String shape) {
    Token first = tokens.getFirst();
    String x = first.kind() == Kind.NAME ? source.excerpt(first.start(), first.end()) : "x";
    if (first.isName("rate") && !Tokens.contains(":", tokens)) {
      return source.error(
          first.start(),
          tokens.getLast().end(),
          "a rate needs a colon on its line, and then what the event changes",
          RateLines.EXAMPLE);
    }
    if (first.kind() == Kind.NAME && tokens.size() > 1 && tokens.get(1).kind() == Kind.NAME) {
      Optional<String> keyword = keywordFor(first.value());
      if (Vocabulary.KEYWORDS.contains(first.value())) {
        return source
            .error(
                first.start(),
                first.end(),
                NamedText.quote(x) + " must start a line",
                "Begin a new line here")
            .withFix(new Fix(first.start(), first.start(), "\n"));
      }
      if (keyword.isPresent()) {
        return source
            .error(
                first.start(),
                first.end(),
                NamedText.quote(x) + " is not a keyword",
                "Did you mean " + keyword.get() + "?")
            .withFix(new Fix(first.start(), first.end(), keyword.get()));
      }
    }
    if (Tokens.isBracketed(tokens) && tokens.size() <= 4 && tokens.get(1).kind() == Kind.NUMBER) {
      int end = tokens.getLast().end();
      return source
          .error(first.start(), end, "this looks like the number of an equation", "Remove it")
          .withFix(new Fix(first.start(), end, ""));
    }
    if (Tokens.contains("!=", tokens) || first.value().startsWith("Delta") || shape.contains("^")) {
      return source.error(
          first.start(),
          tokens.getLast().end(),
          "this is not an equation or a declaration",
          "Write a map as x(n+1) = x + ..., and a pulse as an event, such as: every T: x = (1 - p)*x");
    }
    if (Tokens.at(tokens, 1).is("[") && shape.matches("N\\(N(,N)*\\)('|/N|\\(N\\+1\\))")) {
      Token index = tokens.get(2);
      return source.error(
          index.start(),
          index.end(),
          NamedText.quote(index.value()) + " is not declared as an index",
          "Add a line such as: index " + index.value() + " in 1..3");
    }
    String fix =
        switch (shape) {
          case "N''" -> "Write two equations: " + x + "' = v and v' = ...";
          case "N+1" -> "Write the next value as x(n+1) or x_{n+1}";
          case "N(N+1)", "N(N+2)", "N(N-1)" ->
              "Write " + x + "(n+1) on the left, and " + x + "(n) or " + x + "(n-1) on the right";
          default ->
              "Start with x(n+1) = for a map, x' = or dx/dt = for a flow, a name and =, or a"
                  + " keyword such as param. Start a comment with #";
        };
    return source.error(
        first.start(), tokens.getLast().end(), "this is not an equation or a declaration", fix);
  }

  private static Optional<String> keywordFor(String word) {
    String known = FOREIGN_KEYWORDS.get(word.toLowerCase(Locale.ROOT));
    return known != null ? Optional.of(known) : Suggestions.nearest(word, Vocabulary.KEYWORDS);
  }
}
