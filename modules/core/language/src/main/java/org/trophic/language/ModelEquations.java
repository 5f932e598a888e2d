package org.trophic.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Orders;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.api.model.Range;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.GraphBuilder;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Ends;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.ParsedText;
import org.trophic.language.syntax.ParsedText.EventText;
import org.trophic.language.syntax.PlacedExpression;
import org.trophic.language.syntax.Token;
import org.trophic.text.InputLimits;

/**
 * Everything about a model that its text determines. Models that differ only in their values share
 * one instance.
 */
final class ModelEquations {
  private record Declared(String name, String label, Optional<Range> range, boolean isLag)
      implements Variable {}

  private record Jump(Kind kind, Expr trigger, List<Expr> after, String text) implements Event {}

  final ParsedText text;
  final Meanings meanings;
  final List<Variable> states;
  final List<Variable> parameters;
  final List<Expr> rightSides;
  final Delays delays;
  final Orders orders;
  final Rates rates;
  final @Nullable SpaceEquations space;
  final List<Term> terms;
  final List<Term> outputs;
  final List<Term> conditions;
  final List<Event> events;
  final List<Warning> warnings;
  final Map<String, Integer> stateIndex;
  final Map<String, Integer> parameterIndex;
  private volatile @Nullable ModelEquations ordinary;

  /** The function of time of each input that has its data. */
  final Map<String, Expr> series;

  /** The inputs that have none yet. */
  final List<String> inputs;

  ModelEquations(ParsedText text) {
    this(text, Map.of());
  }

  ModelEquations(ParsedText text, Map<String, Expr> series) {
    this.text = text;
    this.series = Map.copyOf(series);
    ModelSyntax syntax = text.syntax();
    inputs =
        syntax.definitions().stream()
            .filter(each -> each.purpose() == Purpose.INPUT && !series.containsKey(each.name()))
            .map(Definition::name)
            .toList();
    meanings = new Meanings(text, lagNames(text), series);
    var allStates = new ArrayList<>(declared(syntax.states(), syntax));
    var allSides = new ArrayList<Expr>();
    for (Variable state : allStates) {
      allSides.add(meanings.equation(state.name()));
    }
    for (Variable state : List.copyOf(allStates)) {
      Expr later = state.expr();
      for (String lag : meanings.lagsOf(state.name())) {
        allStates.add(new Declared(lag, "", state.range(), true));
        allSides.add(later);
        later = Expr.variable(lag);
      }
    }
    states = List.copyOf(allStates);

    parameters = declared(syntax.parameters(), syntax);
    stateIndex = index(states);
    parameterIndex = index(parameters);
    space =
        syntax.domain().isPresent() ? new SpaceEquations(text, meanings, states, parameters) : null;
    if (space != null) {
      allSides = new ArrayList<>(space.local(allSides));
    }
    terms = defined(Purpose.TERM, Purpose.OUTPUT);
    outputs = defined(Purpose.OUTPUT);
    conditions = defined(Purpose.CONDITION);
    var jumps = new ArrayList<Event>();
    Meanings.Expansion expansion = meanings.expansion(text.source());
    for (int i = 0; i < syntax.events().size(); i++) {
      jumps.add(event(syntax.events().get(i), text.events().get(i), expansion));
    }
    events = List.copyOf(jumps);
    orders = FractionalOrders.of(text, expansion, parameterIndex.keySet());
    rates = EventRates.of(text, expansion, states, allSides);
    if (!rates.isEmpty() && space == null) {
      allSides = new ArrayList<>(EventRates.meanField(text, expansion));
    }
    var histories = new HashMap<Integer, Expr>();
    for (ModelSyntax.Assignment history : syntax.histories()) {
      histories.put(
          Objects.requireNonNull(stateIndex.get(history.state())),
          new GraphBuilder().lower(history.value()));
    }
    delays =
        new Delays(meanings.delayedValues.close(), List.copyOf(allSides), Map.copyOf(histories));
    var present = new HashMap<Expr, Expr>();
    for (Delays.Value value : delays.values()) {
      present.put(value.variable(), states.get(value.state()).expr());
    }
    rightSides =
        present.isEmpty() ? delays.equations() : List.copyOf(Graphs.substitute(allSides, present));
    var doubts = new ArrayList<>(text.warnings());
    if (present.isEmpty() && !histories.isEmpty()) {
      doubts.add(
          new Warning(
              "unused-history",
              "The model has a history but no delay, so the history has no effect."));
    }
    doubts.addAll(InstantTests.warnings(text, states, rightSides));
    warnings = List.copyOf(doubts);
  }

  private static Map<String, List<String>> lagNames(ParsedText text) {
    var lags = new HashMap<String, List<String>>();
    var taken = new HashSet<String>();
    for (PlacedExpression formula : text.formulas().values()) {
      for (PlacedExpression.Use use : formula.uses()) {
        if (!(use.node() instanceof Node.Shift shift)) {
          continue;
        }
        List<String> names = lags.computeIfAbsent(shift.state(), _ -> new ArrayList<>());
        while (names.size() < -shift.steps()) {
          String name = shift.state() + "_lag" + (names.size() + 1);
          while (text.scope().declares(name) || !taken.add(name)) {
            name += "_";
          }
          names.add(name);
        }
        if (text.syntax().states().size() + taken.size() > InputLimits.STATES) {
          throw text.source()
              .error(
                  use.token().start(),
                  use.token().end(),
                  "with its lags, the model has more than the limit of "
                      + InputLimits.STATES
                      + " states",
                  "Each step of a lag is a state: use shorter lags");
        }
      }
    }
    return lags;
  }

  private static List<Variable> declared(List<Quantity> quantities, ModelSyntax syntax) {
    var variables = new ArrayList<Variable>();
    for (Quantity quantity : quantities) {
      Optional<Range> range = FractionalOrders.range(quantity, syntax);
      if (quantity.range().isPresent()) {
        Ends ends = quantity.range().get();
        range =
            Optional.of(new Range(GraphBuilder.value(ends.from()), GraphBuilder.value(ends.to())));
      }
      variables.add(new Declared(quantity.name(), quantity.label(), range, false));
    }
    return List.copyOf(variables);
  }

  private static Map<String, Integer> index(List<Variable> variables) {
    var index = new LinkedHashMap<String, Integer>();
    for (Variable variable : variables) {
      index.put(variable.name(), index.size());
    }
    return index;
  }

  private List<Term> defined(Purpose... purposes) {
    var found = new ArrayList<Term>();
    for (Definition definition : text.syntax().definitions()) {
      if (List.of(purposes).contains(definition.purpose())) {
        Expr value = meanings.term(definition.name());
        boolean local = definition.purpose() != Purpose.CONDITION;
        found.add(
            new Term(
                definition.name(),
                space != null && local ? space.local(List.of(value)).getFirst() : value));
      }
    }
    return List.copyOf(found);
  }

  private Event event(Rule rule, EventText written, Meanings.Expansion expansion) {
    PlacedExpression trigger = written.trigger();
    if (!rule.periodic() && rule.trigger() instanceof Node.Chain comparison) {
      Node.Link right = comparison.links().getFirst();
      boolean rising =
          right.operator() == Operator.GREATER || right.operator() == Operator.GREATER_OR_EQUAL;
      Node excess =
          rising
              ? comparison.first().join(Operator.SUBTRACT, right.operand())
              : right.operand().join(Operator.SUBTRACT, comparison.first());
      trigger = new PlacedExpression(excess, trigger.start(), trigger.end(), trigger.uses());
    }
    var changes = new HashMap<Expr, Expr>();
    for (int i = 0; i < rule.assignments().size(); i++) {
      Expr state = Expr.variable(rule.assignments().get(i).state());
      changes.put(state, expansion.of(written.values().get(i)));
    }
    Event.Kind kind = rule.periodic() ? Event.Kind.EVERY : Event.Kind.WHEN;
    List<Expr> after = states.stream().map(x -> changes.getOrDefault(x.expr(), x.expr())).toList();
    return new Jump(kind, expansion.of(trigger), after, written.text());
  }

  /** Returns the equations of {@link ModelSyntax#ordinary}. */
  ModelEquations ordinary() {
    ModelEquations known = ordinary;
    if (known == null) {
      known =
          ParsedModel.equationsOf(
              new TextParser()
                  .parse(text.source().name(), ModelText.of(text.syntax().ordinary(), List.of())));
      known = series.isEmpty() ? known : new ModelEquations(known.text, series);
      ordinary = known;
    }
    return known;
  }

  double[] defaultValues() {
    List<Quantity> declared = text.syntax().parameters();
    var values = new double[declared.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = GraphBuilder.value(declared.get(i).value());
    }
    return values;
  }

  /** Returns the written start at some values of the parameters. It may hold NaN. */
  double[] startAt(double[] values) {
    var builder =
        new GraphBuilder() {
          @Override
          protected Expr name(String name) {
            return Expr.constant(values[Objects.requireNonNull(parameterIndex.get(name))]);
          }
        };
    List<Quantity> declared = text.syntax().states();
    var start = new double[states.size()];
    int lag = declared.size();
    for (int i = 0; i < declared.size(); i++) {
      start[i] =
          space != null && space.space.varies(List.of(space.start(i)))
              ? space.meanStart(i, values)
              : builder.lower(declared.get(i).value()).value();
      for (int k = meanings.lagsOf(declared.get(i).name()).size(); k > 0; k--) {
        start[lag++] = start[i];
      }
    }
    return start;
  }

  double[] defaultStart() {
    double[] start = startAt(defaultValues());
    for (int i = 0; i < text.syntax().states().size(); i++) {
      if (!Double.isFinite(start[i])) {
        String name = states.get(i).name();
        Token place = text.scope().declaration(name);
        throw text.source()
            .error(
                place.start(),
                place.end(),
                "the start value of " + name + " is not a finite number at these parameters",
                "Change the start value, or the parameters");
      }
    }
    return start;
  }

  /** Returns the states whose written start uses parameters, with their lags. */
  BitSet startsFromParameters() {
    var following = new BitSet();
    for (Quantity state : text.syntax().states()) {
      if (new GraphBuilder().lower(state.value()).op() != Op.CONSTANT) {
        following.set(Objects.requireNonNull(stateIndex.get(state.name())));
        meanings
            .lagsOf(state.name())
            .forEach(lag -> following.set(Objects.requireNonNull(stateIndex.get(lag))));
      }
    }
    following.or(profilesOrOpen());
    return following;
  }

  /** Returns the states in space whose start is a profile, or is left to a simulation. */
  BitSet profilesOrOpen() {
    var found = new BitSet();
    for (int i = 0; space != null && i < states.size(); i++) {
      found.set(i, space.isProfileOrOpen(i));
    }
    return found;
  }
}
