package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Result;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Vectors;
import org.trophic.text.CanonicalNames;

/**
 * Linear feedback: the input u = -K (x - x*) is added to one equation or to one parameter, while it
 * is within a limit.
 *
 * <p>Plain feedback sets all multipliers to zero, and uses the largest limit that succeeds. OGY
 * control sets only the unstable ones to zero, and uses the smallest limit that succeeds, so it
 * waits for the orbit to come close.
 *
 * <p>Sources: Ott, Grebogi and Yorke, Physical Review Letters 64 (1990), 1196-1199; Romeiras,
 * Grebogi, Ott and Dayawansa, Physica D 58 (1992), 165-192.
 */
record Feedback(Target target, Variable acted) {
  private static final double[] OGY_LIMITS = {0.01, 0.02, 0.05, 0.1, 0.2, 0.5};
  private static final double[] FEEDBACK_LIMITS = {
    Double.POSITIVE_INFINITY, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01
  };

  static ControlDesign design(Target target, Control.Settings settings) {
    Model model = target.model();
    boolean ogy = settings.method() == Control.Method.OGY;
    List<Variable> candidates = candidates(model, settings.input(), ogy);
    for (Variable candidate : candidates) {
      double[] effect = new Feedback(target, candidate).effect();
      boolean onLevel = target.conserves(effect) && target.coordinates().length > 0;
      Target controlled = onLevel ? target : target.withoutTotals();
      Optional<Placement> placement = Placement.of(controlled, effect);
      if (placement.isPresent()) {
        return new Feedback(controlled, candidate).law(placement.get(), settings, ogy);
      }
    }
    String tried =
        candidates.size() == 1
            ? candidates.getFirst().name()
            : "any one " + (ogy ? "parameter" : "state");
    return new ControlDesign.Impossible(
        "The target is not controllable through %s: the input cannot reach every direction of the state. Try another --input."
            .formatted(tried));
  }

  private static List<Variable> candidates(Model model, Optional<String> named, boolean ogy) {
    List<Variable> states =
        ogy ? List.of() : model.states().stream().filter(state -> !state.isLag()).toList();
    if (named.isEmpty()) {
      return ogy ? model.parameters() : states;
    }
    String name = CanonicalNames.canonical(named.get().strip());
    if (ogy && model.states().stream().anyMatch(state -> state.name().equals(name))) {
      throw new InputException(
          "OGY control acts on a parameter, and " + name + " is a state. Use --method feedback.");
    }
    return List.of(
        states.stream()
            .filter(state -> state.name().equals(name))
            .findFirst()
            .orElseGet(() -> model.parameters().get(model.parameterIndex(name))));
  }

  private boolean actsOnState() {
    return target.model().states().stream().anyMatch(state -> state.name().equals(acted.name()));
  }

  /** Returns the effect of a unit of input on the next state. */
  private double[] effect() {
    Model model = target.model();
    if (actsOnState()) {
      return Vectors.axis(target.point().length, model.stateIndex(acted.name()));
    }
    List<Expr> derivatives = Graphs.derivatives(model.equations(), Map.of(acted.expr(), Expr.ONE));
    return model.evaluator(derivatives).at(model.inputs(target.point(), 0));
  }

  private ControlDesign law(Placement placement, Control.Settings settings, boolean ogy) {
    int size = target.coordinates().length;
    List<Complex> usual =
        ogy
            ? Eigenvalues.of(target.jacobian(), ModelKind.MAP).stream()
                .map(m -> m.abs() < 1 ? m : Complex.ZERO)
                .toList()
            : Collections.nCopies(size, Complex.ZERO);
    double[] gains =
        placement.gains(settings.poles().map(text -> Placement.poles(text, size)).orElse(usual));
    double own =
        Math.abs(
            actsOnState()
                ? target.scales()[target.model().stateIndex(acted.name())]
                : target.model().value(acted.name()));
    double unit = own > 0 ? own : acted.range().map(Range::width).orElse(1.0);
    List<Double> limits =
        settings.limit().isPresent()
            ? List.of(settings.limit().getAsDouble())
            : DoubleStream.of(ogy ? OGY_LIMITS : FEEDBACK_LIMITS)
                .map(fraction -> fraction * unit)
                .boxed()
                .toList();
    String gain = ControlDesign.freeName(target.model(), "strength");
    Result analysis =
        new GainRegion(placement, gains, acted.name())
            .result()
            .withSettings(Options.none().with("input", acted.name()));
    return new ControlDesign.Law(
        gain,
        1,
        0,
        new Range(0, 2),
        limits,
        limit -> controlled(gains, Expr.variable(gain), limit),
        analysis);
  }

  private ControlDesign.Controlled controlled(double[] gains, Expr strength, double limit) {
    Model model = target.model();
    int[] states = target.coordinates();
    Expr wanted =
        Stream.iterate(0, i -> i < gains.length, i -> i + 1)
            .map(i ->
                Expr.constant(target.point()[states[i]])
                    .minus(model.states().get(states[i]).expr())
                    .times(gains[i]))
            .reduce(Expr::plus)
            .map(strength::times)
            .orElseThrow();
    Expr small = Expr.of(Op.LESS_OR_EQUAL, Expr.of(Op.ABS, wanted), Expr.constant(limit));
    Expr input = Double.isInfinite(limit) ? wanted : Expr.of(Op.IF, small, wanted, Expr.ZERO);
    var equations = new ArrayList<>(model.withoutNoise(model.equations()));
    if (!actsOnState()) {
      return new ControlDesign.Controlled(
          Graphs.substitute(equations, Map.of(acted.expr(), acted.expr().plus(input))), input);
    }
    int state = model.stateIndex(acted.name());
    equations.set(state, equations.get(state).plus(input));
    return new ControlDesign.Controlled(equations, input);
  }
}
