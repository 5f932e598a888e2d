package org.trophic.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.trophic.api.InputException;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Term;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.ParsedText;
import org.trophic.language.syntax.ParsedText.EventText;
import org.trophic.language.syntax.PlacedExpression;
import org.trophic.text.NamedText;

/** Refuses noise, conditions and events that are syntactically valid but have no meaning. */
final class Restrictions {
  private final Model model;
  private final ParsedText text;
  private final Dependence dependence;

  private Restrictions(Model model, ModelEquations equations, List<Expr> roots) {
    this.model = model;
    this.text = equations.text;
    this.dependence =
        new Dependence(roots, equations.parameterIndex.keySet(), new HashSet<>(model.noises()));
  }

  static void check(Model model, ModelEquations equations) {
    boolean whiteNoise = model.kind() == ModelKind.FLOW && !model.noises().isEmpty();
    var roots = new ArrayList<Expr>(whiteNoise ? equations.delays.equations() : List.of());
    for (Term condition : model.conditions()) {
      roots.add(condition.expr());
    }
    for (Event event : model.events()) {
      roots.add(event.trigger());
      roots.addAll(event.after());
    }
    if (!equations.delays.values().isEmpty()) {
      checkLags(model, equations);
    }
    if (!roots.isEmpty()) {
      var restrictions = new Restrictions(model, equations, roots);
      if (whiteNoise) {
        restrictions.checkNoise();
      }
      restrictions.checkConditions();
      restrictions.checkEvents();
    }
  }

  private static void checkLags(Model model, ModelEquations equations) {
    var formulas = new ArrayList<>(equations.text.formulas().values());
    equations
        .text
        .events()
        .forEach(event -> {
          formulas.add(event.trigger());
          formulas.addAll(event.values());
        });
    for (PlacedExpression formula : formulas) {
      for (PlacedExpression.Use use : formula.uses()) {
        if (use.node() instanceof Node.Delayed(String state, Node lag)) {
          double value =
              model.evaluator(List.of(Expressions.lower(model, lag)))
                  .at(model.inputs(model.start(), 0))[0];
          if (!(value >= 0 && Double.isFinite(value))) {
            throw equations
                .text
                .source()
                .error(
                    use.token().start(),
                    use.token().end(),
                    "the delay "
                        + ModelText.of(lag)
                        + " of "
                        + state
                        + (value < 0
                            ? " is negative, so this time lies in the future"
                            : " is not a finite number"),
                    "A delay must be zero or positive");
          }
        }
      }
    }
  }

  private void checkNoise() {
    for (int i = 0; i < model.states().size(); i++) {
      if (dependence.hasNonLinearNoise(Delays.of(model).equations().get(i))) {
        String state = model.states().get(i).name();
        throw atNoise(
            formula(state),
            "white noise must enter a flow linearly, and in the equation of "
                + state
                + " it does not",
            "Write the rate as drift + amplitude*"
                + model.noises().getFirst()
                + ", or make the noise a state: u' = -u + "
                + model.noises().getFirst());
      }
    }
  }

  private void checkConditions() {
    for (Term condition : model.conditions()) {
      if (!dependence.onParametersAlone(condition.expr())) {
        throw at(
            formula(condition.name()),
            "the condition "
                + NamedText.quote(condition.name())
                + " depends on a state, a noise or time",
            "A condition tests parameters alone. For a test on states, write: output "
                + condition.name()
                + " = ...");
      }
    }
  }

  private void checkEvents() {
    var periods = new ArrayList<Expr>();
    for (int i = 0; i < model.events().size(); i++) {
      Event event = model.events().get(i);
      EventText written = text.events().get(i);
      var parts = new ArrayList<>(event.after());
      parts.add(event.trigger());
      if (Graphs.nodes(parts).stream().anyMatch(SpaceDerivatives::isDerivative)) {
        throw at(
            written.trigger(),
            "an event cannot use a derivative in space",
            "Use states, parameters and time in an event");
      }
      String cause = "white noise has no value at the instant of an event";
      String fix = "Use states, parameters and time in an event";
      if (dependence.hasNoise(event.trigger())) {
        throw atNoise(written.trigger(), cause, fix);
      }
      List<PlacedExpression> values = written.values();
      for (int k = 0; k < values.size(); k++) {
        String state = text.syntax().events().get(i).assignments().get(k).state();
        if (dependence.hasNoise(event.after().get(model.stateIndex(state)))) {
          throw atNoise(values.get(k), cause, fix);
        }
      }
      boolean periodic = event.kind() == Event.Kind.EVERY;
      if (periodic && !dependence.onParametersAlone(event.trigger())) {
        throw at(
            written.trigger(),
            "the period of an event depends on a state or on time",
            "Use numbers and parameters, or write: when x > 0.8: ...");
      }
      periods.add(periodic ? event.trigger() : Expr.ONE);
    }
    double[] values = model.evaluator(periods).at(model.inputs(model.start(), 0));
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] > 0 && Double.isFinite(values[i]))) {
        throw at(
            text.events().get(i).trigger(),
            "the period of this event is not a positive number",
            "Give the time between two events");
      }
    }
  }

  private PlacedExpression formula(String name) {
    return Objects.requireNonNull(text.formulas().get(name));
  }

  /** Points at the noise if the formula mentions just one, and else at the whole formula. */
  private InputException atNoise(PlacedExpression formula, String cause, String fix) {
    var noises = new HashSet<>(model.noises());
    List<PlacedExpression.Use> uses =
        formula.uses().stream().filter(use -> noises.contains(use.token().value())).toList();
    return uses.size() == 1
        ? text.source()
            .error(uses.getFirst().token().start(), uses.getFirst().token().end(), cause, fix)
        : at(formula, cause, fix);
  }

  private InputException at(PlacedExpression formula, String cause, String fix) {
    return text.source().error(formula.start(), formula.end(), cause, fix);
  }
}
