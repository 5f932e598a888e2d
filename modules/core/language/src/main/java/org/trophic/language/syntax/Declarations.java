package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.model.ModelKind;
import org.trophic.language.syntax.LeftSide.Form;
import org.trophic.language.syntax.ModelSyntax.Default;
import org.trophic.language.syntax.ModelSyntax.Heading;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** The first pass over a model: it sorts the statements and finds every declared name. */
final class Declarations {
  /** A left side, and the tokens from its equals sign on. */
  record Entry(LeftSide left, Purpose purpose, List<Token> right) {}

  final Scope scope = new Scope();
  final List<Entry> equations = new ArrayList<>();
  final List<Entry> definitions = new ArrayList<>();
  final List<List<Token>> parameters = new ArrayList<>();
  final List<List<Token>> states = new ArrayList<>();
  final List<List<Token>> events = new ArrayList<>();
  final List<Default> defaults = new ArrayList<>();
  final List<String> noises = new ArrayList<>();
  final List<Token> exponentNumbers = new ArrayList<>();

  private final NamedText source;
  private final List<String> title = new ArrayList<>();
  private final List<String> about = new ArrayList<>();
  private final List<String> cite = new ArrayList<>();

  Declarations(NamedText source) {
    this.source = source;
    for (List<Token> statement : Statements.of(source)) {
      read(statement);
      for (Token token : statement) {
        String value = token.value();
        if (token.kind() == Kind.NUMBER && (value.contains("e") || value.contains("E"))) {
          exponentNumbers.add(token);
        }
      }
    }
  }

  Heading heading() {
    return new Heading(String.join(" ", title), String.join(" ", about), String.join(" ", cite));
  }

  private void read(List<Token> statement) {
    Token first = statement.getFirst();
    if (first.kind() != Kind.KEYWORD) {
      for (List<Token> item : items(statement)) {
        define(item, Purpose.TERM);
      }
      return;
    }
    List<Token> rest = statement.subList(1, statement.size());
    String keyword = first.value();
    if (Vocabulary.takesText(keyword)) {
      if (!rest.isEmpty()) {
        (keyword.equals("title") ? title : keyword.equals("about") ? about : cite)
            .add(rest.getFirst().value());
      }
    } else if (keyword.equals("when") || keyword.equals("every")) {
      requireRoom(events.size(), first, "events");
      events.add(statement);
    } else if (keyword.equals("default")) {
      readDefaults(statement);
    } else if (rest.isEmpty()) {
      throw source.error(
          first.start(), first.end(), "nothing follows \"" + keyword + "\"", example(keyword));
    } else {
      for (List<Token> item : items(rest)) {
        declare(keyword, item);
      }
    }
  }

  private void declare(String keyword, List<Token> item) {
    var cursor = new Cursor(source, item);
    if (cursor.peek().kind() != Kind.NAME) {
      throw cursor.unexpected(example(keyword));
    }
    Token name = cursor.take();
    switch (keyword) {
      case "param" -> {
        scope.declare(source, name, Role.PARAMETER);
        parameters.add(item);
      }
      case "state" -> states.add(item);
      case "noise" -> {
        if (!cursor.atEnd()) {
          throw cursor.unexpected(example(keyword));
        }
        scope.declare(source, name, Role.NOISE);
        noises.add(name.value());
      }
      default -> {
        if (!cursor.peek().is("=")) {
          throw cursor.unexpected(example(keyword));
        }
        define(item, keyword.equals("output") ? Purpose.OUTPUT : Purpose.CONDITION);
      }
    }
  }

  /** The analysis that takes them checks these options, as it does those of a command line. */
  private void readDefaults(List<Token> statement) {
    int colon = indexOf(":", statement);
    if (colon < 2 || colon + 1 >= statement.size()) {
      throw badDefault(statement);
    }
    String analysis = typed(statement.subList(1, colon));
    for (List<Token> item : items(statement.subList(colon + 1, statement.size()))) {
      int equals = indexOf("=", item);
      if (equals == 0 || equals + 1 >= item.size()) {
        throw badDefault(item);
      }
      requireRoom(defaults.size(), item.getFirst(), "defaults");
      String value = typed(item.subList(equals + 1, item.size()));
      defaults.add(new Default(analysis, typed(item.subList(0, equals)), value));
    }
  }

  private void requireRoom(int count, Token next, String plural) {
    if (count == InputLimits.EVENTS) {
      throw source.error(
          next.start(),
          next.end(),
          "the model has more than the limit of " + InputLimits.EVENTS + " " + plural,
          "Merge some of them");
    }
  }

  private InputException badDefault(List<Token> tokens) {
    return source.error(
        tokens.getFirst().start(),
        tokens.getLast().end(),
        "this is not a default for an option",
        example("default"));
  }

  private String typed(List<Token> tokens) {
    return Statements.onOneLine(source, tokens);
  }

  /** Returns the index of the first such sign, or the number of tokens if there is none. */
  private static int indexOf(String sign, List<Token> tokens) {
    int index = 0;
    while (index < tokens.size() && !tokens.get(index).is(sign)) {
      index++;
    }
    return index;
  }

  static String example(String keyword) {
    return switch (keyword) {
      case "param" -> "Write, for example: param r = 2.5 in [0, 4] \"growth rate\", K = 100";
      case "state" -> "Write, for example: state x = 0.1 in [0, 1] \"prey\"";
      case "noise" -> "List only the names of the draws: noise eps, eta";
      case "output" -> "Write, for example: output catch = q*E*x";
      case "condition" -> "Write, for example: condition persists = r > d";
      case "default" -> "Write, for example: default trajectory: time = 20, every = 0.1";
      case "when" -> "Write, for example: when x > 0.8: x = x/2";
      default -> "Write, for example: every 10: x = x + 1";
    };
  }

  private void define(List<Token> item, Purpose purpose) {
    int equals = indexOf("=", item);
    if (equals == 0 || equals == item.size() || !isBalanced(item.subList(0, equals))) {
      throw LeftSide.unreadable(source, item, "");
    }
    LeftSide left = LeftSide.read(source, item.subList(0, equals));
    List<Token> right = item.subList(equals, item.size());
    if (left.form() == Form.FUNCTION) {
      scope.declare(source, left.name(), Role.FUNCTION);
      scope.setArguments(left.name().value(), left.arguments());
      definitions.add(new Entry(left, Purpose.FUNCTION, right));
    } else if (left.form() == Form.TERM) {
      scope.declare(source, left.name(), Role.TERM);
      definitions.add(new Entry(left, purpose, right));
    } else {
      addEquation(new Entry(left, purpose, right));
    }
  }

  private static boolean isBalanced(List<Token> tokens) {
    int open = 0;
    for (Token token : tokens) {
      open += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
    }
    return open == 0;
  }

  private void addEquation(Entry equation) {
    Token name = equation.left().name();
    ModelKind kind = equation.left().form() == Form.RATE ? ModelKind.FLOW : ModelKind.MAP;
    if (scope.kind() != null && scope.kind() != kind) {
      String x = name.value();
      throw source.error(
          name.start(),
          name.end(),
          "the model mixes a map with a differential equation",
          "Write "
              + x
              + (kind == ModelKind.FLOW ? "(n+1)" : "'")
              + " = ..., like the equations above");
    }
    if (equations.size() == InputLimits.STATES) {
      throw source.error(
          name.start(),
          name.end(),
          "the model has more than the limit of " + InputLimits.STATES + " states",
          "Merge some stages or patches");
    }
    scope.declare(source, name, Role.STATE);
    scope.noteEquation(kind, equation.left().clock());
    equations.add(equation);
  }

  /**
   * Splits a list at its outer commas and semicolons, and drops the full stop that ends a sentence.
   */
  List<List<Token>> items(List<Token> tokens) {
    var items = new ArrayList<List<Token>>();
    var cursor = new Cursor(source, tokens);
    int start = 0;
    int open = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      Token token = cursor.peek(i);
      open += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
      boolean stop = i == tokens.size() || (token.is(".") && i + 1 == tokens.size());
      if (stop || (open == 0 && (token.is(",") || token.is(";")))) {
        if (token.is(",")
            && cursor.peek(i - 1).kind() == Kind.NUMBER
            && cursor.peek(i + 1).kind() == Kind.NUMBER) {
          throw cursor.decimalComma(i);
        }
        if (i > start) {
          items.add(tokens.subList(start, i));
        }
        start = i + 1;
      }
    }
    return items;
  }
}
