package org.trophic.engines.stochastic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;

/**
 * A flow's drift and diffusion, in the coordinates that a solver works in. Where dx = x (p dt + q
 * dW), that may be the logarithm, with d log x = (p - q^2/2) dt + q dW by Ito's formula. Only its
 * change is ever needed, so the state is stored as it is, and may be zero or negative.
 */
final class DriftAndDiffusion {
  final List<Expr> states;
  final List<Expr> drift = new ArrayList<>();

  /** A column for each noise. */
  final List<List<Expr>> diffusion = new ArrayList<>();

  /** For each state that may be stopped at zero, the test of whether it is stopped in this step. */
  private final List<Optional<Expr>> stopsAtZero = new ArrayList<>();

  private final boolean[] logarithmic;

  DriftAndDiffusion(Model model, boolean keepsPositive) {
    states = model.states().stream().map(Variable::expr).toList();
    logarithmic = new boolean[states.size()];
    drift.addAll(model.withoutNoise(model.equations()));
    columns(model).forEach(column -> diffusion.add(new ArrayList<>(column)));
    for (int i = 0; i < states.size(); i++) {
      logarithmic[i] = keepsPositive && takeLogarithm(i);
      stopsAtZero.add(logarithmic[i] ? Optional.empty() : barrier(i, keepsPositive));
    }
  }

  /** Returns, for each noise, what multiplies it in each equation. */
  static List<List<Expr>> columns(Model model) {
    return model.noises().stream()
        .map(noise -> Graphs.derivatives(model.equations(), Map.of(Expr.variable(noise), Expr.ONE)))
        .map(model::withoutNoise)
        .toList();
  }

  private boolean takeLogarithm(int i) {
    Optional<Expr> growth = PerCapita.of(drift.get(i), states.get(i));
    List<Optional<Expr>> strengths =
        diffusion.stream().map(column -> PerCapita.of(column.get(i), states.get(i))).toList();
    if (growth.isEmpty() || strengths.stream().anyMatch(Optional::isEmpty)) {
      return false;
    }
    Expr variance = Expr.ZERO;
    for (int j = 0; j < strengths.size(); j++) {
      Expr strength = strengths.get(j).orElseThrow();
      diffusion.get(j).set(i, strength);
      variance = variance.plus(strength.times(strength));
    }
    drift.set(i, growth.get().minus(variance.times(0.5)));
    return true;
  }

  /**
   * Returns the test of whether zero stops a state. Noise that vanishes at zero cannot carry it
   * across, so only the drift there can. Below zero, noise that is proportional to a root of the
   * state has no meaning at all.
   */
  private Optional<Expr> barrier(int i, boolean keepsPositive) {
    Expr state = states.get(i);
    Map<Expr, Expr> atZero = Map.of(state, Expr.ZERO);
    List<Expr> row = diffusion.stream().map(column -> column.get(i)).toList();
    List<Expr> left =
        Graphs.fold(
            Graphs.substitute(row, atZero),
            (node, operands) ->
                operands.isEmpty()
                    ? node
                    : node.op() == Op.POWER && operands.getFirst().is(0)
                        ? Expr.ZERO
                        : Expr.of(node.op(), operands.toArray(new Expr[0])));
    if (!left.stream().allMatch(entry -> entry.is(0))) {
      return Optional.empty();
    }
    Expr notNegative = Expr.of(Op.LESS_OR_EQUAL, Expr.ZERO, state);
    if (Graphs.nodes(row).stream().anyMatch(node -> isRoot(node) && vanishes(node, atZero))) {
      return Optional.of(notNegative);
    }
    Expr inflow =
        Graphs.substitute(
                guarded(List.of(drift.get(i))), Map.of(state, Expr.ZERO, Expr.TIME, FlowStep.NOW))
            .getFirst();
    return keepsPositive
        ? Optional.of(notNegative.times(Expr.of(Op.LESS_OR_EQUAL, Expr.ZERO, inflow)))
        : Optional.empty();
  }

  private static boolean vanishes(Expr root, Map<Expr, Expr> atZero) {
    return Graphs.substitute(List.of(root.operand(0)), atZero).getFirst().is(0);
  }

  private static boolean isRoot(Expr node) {
    return node.op() == Op.SQRT
        || (node.op() == Op.POWER
            && node.operand(1).value() > 0
            && node.operand(1).value() % 1 != 0);
  }

  /** Takes the root of a negative number as zero: a solver's trial points may overshoot. */
  static List<Expr> guarded(List<Expr> expressions) {
    return Graphs.fold(
        expressions,
        (node, operands) -> {
          Expr rebuilt =
              operands.isEmpty() ? node : Expr.of(node.op(), operands.toArray(new Expr[0]));
          return isRoot(node)
              ? Expr.of(
                  Op.IF,
                  Expr.of(Op.LESS_OR_EQUAL, operands.getFirst(), Expr.ZERO),
                  Expr.ZERO,
                  rebuilt)
              : rebuilt;
        });
  }

  /** Returns a point, moved by a change in these coordinates. */
  List<Expr> moved(List<Expr> from, List<Expr> change) {
    var to = new ArrayList<Expr>();
    for (int i = 0; i < from.size(); i++) {
      Expr step = change.get(i);
      to.add(logarithmic[i] ? from.get(i).times(Expr.of(Op.EXP, step)) : from.get(i).plus(step));
    }
    return to;
  }

  /** Returns the end of a step, with each state held at zero if it cannot pass it. */
  List<Expr> stopped(List<Expr> end) {
    var held = new ArrayList<>(end);
    for (int i = 0; i < held.size(); i++) {
      Expr reached = end.get(i);
      Expr passed =
          stopsAtZero.get(i).orElse(Expr.ZERO).times(Expr.of(Op.LESS, reached, Expr.ZERO));
      held.set(i, Expr.of(Op.IF, passed, Expr.ZERO, reached));
    }
    return held;
  }

  /** Returns the substitution of a point and a time for the states and time. */
  Map<Expr, Expr> at(List<Expr> point, Expr time) {
    var replacements = new HashMap<Expr, Expr>();
    for (int i = 0; i < point.size(); i++) {
      replacements.put(states.get(i), point.get(i));
    }
    replacements.put(Expr.TIME, time);
    return replacements;
  }
}
