package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Warning;
import org.trophic.language.syntax.Declarations.Entry;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Operator.Level;
import org.trophic.language.syntax.ParsedText.EventText;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** The second pass over a model: with all names known, it reads every expression. */
final class ModelReader {
  private final NamedText source;
  private final Declarations outline;
  private final Scope scope;
  private final Map<String, PlacedExpression> formulas = new LinkedHashMap<>();
  private final List<EventText> eventTexts = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  ModelReader(NamedText source, List<Warning> earlier) {
    warnings.addAll(earlier);
    this.source = source;
    this.outline = new Declarations(source);
    this.scope = outline.scope;
  }

  ParsedText read() {
    ModelKind kind = scope.kind();
    if (kind == null) {
      throw noEquations();
    }
    var quantities = new QuantityReader(source, scope, warnings);
    List<Quantity> parameters = quantities.parameters(outline.parameters);
    var equations = new ArrayList<Assignment>();
    for (Entry entry : outline.equations) {
      equations.add(new Assignment(entry.left().name().value(), rightSide(entry)));
    }
    var definitions = new ArrayList<Definition>();
    for (Entry entry : outline.definitions) {
      LeftSide left = entry.left();
      definitions.add(
          new Definition(entry.purpose(), left.name().value(), left.arguments(), rightSide(entry)));
    }
    var events = new ArrayList<Rule>();
    for (List<Token> statement : outline.events) {
      events.add(event(statement));
    }
    List<Quantity> states = quantities.states(outline.states, equations);
    warnOfExponents();
    warnOfStepNumber();
    var syntax =
        new ModelSyntax(
            outline.heading(),
            kind,
            List.copyOf(equations),
            List.copyOf(definitions),
            List.copyOf(events),
            List.copyOf(outline.noises),
            parameters,
            states,
            List.copyOf(outline.defaults));
    return new ParsedText(source, syntax, scope, formulas, eventTexts, List.copyOf(warnings));
  }

  private InputException noEquations() {
    String cause = "the model has no equation";
    if (outline.definitions.isEmpty()) {
      return source.error(0, 0, cause, "Write one, such as x(n+1) = r*x*(1 - x) or x' = r*x");
    }
    Token name = outline.definitions.getFirst().left().name();
    String x = source.excerpt(name.start(), name.end());
    return source.error(
        name.start(),
        name.end(),
        cause,
        "If "
            + x
            + " is a state, write "
            + x
            + "(n+1) = ... for a map, or "
            + x
            + "' = ... for a flow");
  }

  private Node rightSide(Entry entry) {
    PlacedExpression formula = assigned(entry.right(), entry.left().arguments());
    formulas.put(entry.left().name().value(), formula);
    return formula.node();
  }

  /** Reads the tokens from an equals sign on. */
  private PlacedExpression assigned(List<Token> tokens, List<String> locals) {
    var cursor = new Cursor(source, scope.withGreekSplit(source, tokens, locals));
    cursor.take();
    PlacedExpression formula = new ExpressionParser(cursor, scope, locals).formula();
    if (!cursor.atEnd()) {
      Token next = cursor.peek();
      throw cursor.unexpected(
          next.is("=")
              ? "Put each equation on its own line, or write == to compare"
              : next.is("'")
                  ? "A rate cannot stand on the right: name its expression, and use that name"
                  : next.is("&")
                      ? "Write \"and\" between two tests"
                      : "Put an operator here, or end the line");
    }
    return formula;
  }

  private Rule event(List<Token> statement) {
    var cursor = new Cursor(source, scope.withGreekSplit(source, statement, List.of()));
    Token keyword = cursor.take();
    String example = Declarations.example(keyword.value());
    if (scope.kind() == ModelKind.MAP) {
      throw cursor.error(
          keyword,
          "a map cannot have events",
          "Put the change in the equation, with if(x > 0.8, a, b) or if(mod(n, 10) == 0, a, b)");
    }
    PlacedExpression trigger = new ExpressionParser(cursor, scope, List.of()).formula();
    boolean periodic = keyword.is("every");
    if (!periodic && !isCrossing(trigger.node())) {
      throw source.error(
          trigger.start(), trigger.end(), "an event needs one comparison with < or >", example);
    }
    if (!cursor.accept(":") || cursor.atEnd()) {
      throw cursor.unexpected(example);
    }
    var rest = new ArrayList<Token>();
    while (!cursor.atEnd()) {
      rest.add(cursor.take());
    }
    var assignments = new ArrayList<Assignment>();
    var values = new ArrayList<PlacedExpression>();
    var changed = new HashSet<String>();
    for (List<Token> item : outline.items(rest)) {
      Token state = changedState(item, example);
      if (!changed.add(state.value())) {
        throw cursor.error(
            state, "the event sets " + NamedText.quote(state.value()) + " twice", "Set it once");
      }
      values.add(assigned(item.subList(1, item.size()), List.of()));
      assignments.add(new Assignment(state.value(), values.getLast().node()));
    }
    if (assignments.isEmpty()) {
      throw cursor.error(keyword, "the event changes nothing", example);
    }
    eventTexts.add(new EventText(Statements.onOneLine(source, statement), trigger, values));
    return new Rule(periodic, trigger.node(), List.copyOf(assignments));
  }

  private static boolean isCrossing(Node node) {
    if (!(node instanceof Node.Chain chain) || chain.level() != Level.COMPARISON) {
      return false;
    }
    Operator operator = chain.links().getFirst().operator();
    return chain.links().size() == 1
        && operator != Operator.EQUAL
        && operator != Operator.NOT_EQUAL;
  }

  private Token changedState(List<Token> item, String example) {
    var cursor = new Cursor(source, item);
    if (cursor.peek().kind() != Kind.NAME) {
      throw cursor.unexpected(example);
    }
    Token name = cursor.take();
    if (scope.role(name.value()) != Role.STATE) {
      throw cursor.error(
          name,
          NamedText.quote(name.value()) + " is not a state, and an event can only change states",
          "To make it one, give it the equation " + cursor.typed(name) + "' = 0 and a state line");
    }
    if (!cursor.peek().is("=")) {
      throw cursor.unexpected(example);
    }
    return name;
  }

  private void warnOfExponents() {
    for (Token number : outline.exponentNumbers) {
      String letter = number.value().contains("e") ? "e" : "E";
      if (scope.declares(letter)) {
        String typed = source.excerpt(number.start(), number.end());
        String message =
            source.where(number.start())
                + ": "
                + typed
                + " is read as a number, though "
                + letter
                + " is declared. For a product, write "
                + typed.replace(letter, "*" + letter);
        warnings.add(new Warning("exponent-notation", message));
        return;
      }
    }
  }

  /** In a flow, an undeclared n is more often a forgotten exponent than time. */
  private void warnOfStepNumber() {
    for (PlacedExpression formula : formulas.values()) {
      for (PlacedExpression.Use use : formula.uses()) {
        if (scope.kind() == ModelKind.FLOW
            && use.node() instanceof Node.Time
            && use.token().isName("n")) {
          String message =
              source.where(use.token().start())
                  + ": n is not declared, so it is read as time. For a parameter, add a line:"
                  + " param n = 1";
          warnings.add(new Warning("n-is-time", message));
          return;
        }
      }
    }
  }
}
