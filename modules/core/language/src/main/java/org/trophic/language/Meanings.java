package org.trophic.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.language.syntax.GraphBuilder;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.ParsedText;
import org.trophic.language.syntax.PlacedExpression;
import org.trophic.language.syntax.SpaceOperator;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** The graph that each name of a model stands for. It does not change once it is built. */
final class Meanings {
  /** A function's body over placeholders, and the nodes that depend on them, operands first. */
  private record Template(List<Expr> placeholders, List<Expr> steps, Expr body) {}

  private final Map<String, Expr> terms = new HashMap<>();
  private final Map<String, Expr> equations = new HashMap<>();
  private final Map<String, Template> functions = new HashMap<>();
  private final Map<String, List<String>> lags;
  private final int operations;
  final DelayedValues delayedValues;
  final SpaceDerivatives derivatives;

  /**
   * Lowers every equation and definition.
   *
   * @param lags for each state, the names of its earlier values, the latest first
   * @param series the function of time of each input that has its data
   */
  Meanings(ParsedText text, Map<String, List<String>> lags, Map<String, Expr> series) {
    this.lags = lags;
    terms.putAll(series);
    delayedValues = new DelayedValues(text.syntax());
    derivatives = new SpaceDerivatives(text.syntax());
    var definitions = new HashMap<String, Definition>();
    for (Definition definition : text.syntax().definitions()) {
      definitions.put(definition.name(), definition);
    }
    var expansion = new Expansion(text.source(), 0);
    for (String name : DefinitionOrder.of(text)) {
      PlacedExpression formula = Objects.requireNonNull(text.formulas().get(name));
      Definition definition = definitions.get(name);
      if (definition == null) {
        equations.put(name, expansion.of(formula));
      } else if (definition.purpose() == Purpose.FUNCTION) {
        functions.put(name, expansion.template(formula, definition.arguments()));
      } else {
        terms.put(name, expansion.of(formula));
      }
    }
    this.operations = expansion.count;
  }

  Expr term(String name) {
    return Objects.requireNonNull(terms.get(name));
  }

  Expr equation(String state) {
    return Objects.requireNonNull(equations.get(state));
  }

  List<String> lagsOf(String state) {
    return lags.getOrDefault(state, List.of());
  }

  /** Returns a lowering of further formulas, which share what is left of the limit on size. */
  Expansion expansion(NamedText source) {
    return new Expansion(source, operations);
  }

  /**
   * Writes out names and calls, and counts the work so that the expanded model stays within the
   * size limit.
   */
  final class Expansion extends GraphBuilder {
    private final NamedText source;
    private final Map<String, Expr> locals = new HashMap<>();
    private int count;
    private int start;
    private int end;

    private Expansion(NamedText source, int count) {
      this.source = source;
      this.count = count;
    }

    Expr of(PlacedExpression formula) {
      start = formula.start();
      end = formula.end();
      return lower(formula.node());
    }

    private Template template(PlacedExpression formula, List<String> arguments) {
      var placeholders = new ArrayList<Expr>();
      for (String argument : arguments) {
        placeholders.add(Expr.variable("#".concat(argument)));
        locals.put(argument, placeholders.getLast());
      }
      Expr body = of(formula);
      locals.clear();
      var open = new HashSet<>(placeholders);
      var steps = new ArrayList<Expr>();
      for (Expr node : Graphs.nodes(List.of(body))) {
        spend();
        for (Expr operand : node.operands()) {
          if (open.contains(operand) && open.add(node)) {
            steps.add(node);
          }
        }
      }
      return new Template(placeholders, steps, body);
    }

    @Override
    protected Expr name(String name) {
      Expr known = locals.getOrDefault(name, terms.get(name));
      return known != null ? known : Expr.variable(name);
    }

    @Override
    protected Expr shift(String state, int steps) {
      if (steps > 0) {
        return equation(state);
      }
      if (-steps > lagsOf(state).size()) {
        throw source.error(
            start,
            end,
            "the model does not carry " + state + "(n" + steps + ")",
            "Use only the lags that its own text uses");
      }
      return Expr.variable(lagsOf(state).get(-steps - 1));
    }

    @Override
    protected Expr delayed(String state, Expr lag) {
      return delayedValues.of(state, lag, source, start, end);
    }

    @Override
    protected Expr spatial(SpaceOperator operator, String coordinate, Expr operand) {
      return derivatives.of(
          operator, coordinate, operand, (cause, fix) -> source.error(start, end, cause, fix));
    }

    @Override
    protected Expr call(String function, List<Expr> arguments) {
      Template template = Objects.requireNonNull(functions.get(function));
      var values = new HashMap<Expr, Expr>();
      for (int i = 0; i < arguments.size(); i++) {
        values.put(template.placeholders().get(i), arguments.get(i));
      }
      for (Expr step : template.steps()) {
        var operands = new Expr[step.operands().size()];
        for (int i = 0; i < operands.length; i++) {
          operands[i] = values.getOrDefault(step.operand(i), step.operand(i));
        }
        values.put(step, build(step.op(), operands));
      }
      return values.getOrDefault(template.body(), template.body());
    }

    @Override
    protected Expr build(Op op, Expr... operands) {
      spend();
      return Expr.of(op, operands);
    }

    private void spend() {
      if (++count > InputLimits.OPERATIONS) {
        throw source.error(
            start,
            end,
            "with its functions written out, the model exceeds the limit of "
                + InputLimits.OPERATIONS
                + " operations",
            "Name the terms that repeat, or nest fewer calls");
      }
    }
  }
}
