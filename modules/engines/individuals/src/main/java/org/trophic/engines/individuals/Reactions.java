package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.internal.Rates;
import org.trophic.api.internal.Rates.Reaction;
import org.trophic.api.internal.SourceLine;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.Words;
import org.trophic.numerics.boundary.BoundaryLimits;
import org.trophic.text.NumberText;

/**
 * Evaluates a model's random events at one state, and refuses what they cannot do. One thread at a
 * time.
 */
final class Reactions {
  /** A rate is zero if it is negative by this fraction of its terms. */
  static final double ROUNDING = 1e-12;

  final Model model;
  final Rates rates;
  final int size;
  final int count;

  /** The rates, with limits in place of 0/0 where populations are absent. */
  final List<Expr> expressions;

  /** For each event, the states that it may change. */
  final int[][] changed;

  private final Evaluator values;
  private final Evaluator termSizes;
  private final Evaluator[] after;
  private final double[] inputs;

  Reactions(Model model) {
    this.model = model;
    rates = Rates.of(model);
    size = model.states().size();
    count = rates.reactions().size();
    expressions = BoundaryLimits.removed(model, rates.values());
    values = model.evaluator(expressions);
    termSizes = model.evaluator(TermSizes.of(expressions));
    changed = new int[count][];
    after = new Evaluator[count];
    for (int k = 0; k < count; k++) {
      Reaction reaction = rates.reactions().get(k);
      changed[k] = IntStream.range(0, size).filter(i -> !reaction.changes().get(i).is(0)).toArray();
      after[k] =
          model.evaluator(Arrays.stream(changed[k]).mapToObj(reaction.after()::get).toList());
    }
    inputs = model.inputs(model.start(), 0);
  }

  /** Returns the inputs of an evaluator of the model, until the next call. */
  double[] inputs(double[] state, double[] parameters, double time) {
    System.arraycopy(state, 0, inputs, 0, size);
    System.arraycopy(parameters, 0, inputs, size, parameters.length);
    inputs[inputs.length - 1] = time;
    return inputs;
  }

  /** Writes the rates, with zero for any that is negative, and returns their sum. */
  double unchecked(double[] state, double[] parameters, double time, double[] into) {
    values.evaluate(inputs(state, parameters, time), into);
    double total = 0;
    for (int k = 0; k < count; k++) {
      into[k] = Math.max(into[k], 0);
      total += into[k];
    }
    return total;
  }

  /**
   * Writes the rates, and returns their sum.
   *
   * @throws InputException if one is negative, or not finite
   */
  double at(double[] state, double[] parameters, double time, double[] into) {
    values.evaluate(inputs(state, parameters, time), into);
    double total = 0;
    for (int k = 0; k < count; k++) {
      if (!(into[k] >= 0 && into[k] < Double.POSITIVE_INFINITY)) {
        if (!(into[k] < 0 && into[k] >= -ROUNDING * termSizes.at(inputs)[k])) {
          throw rates.reactions().get(k).badRate(into[k], where(state, parameters, time));
        }
        into[k] = 0;
      }
      total += into[k];
    }
    return total;
  }

  /** Returns the event in whose share of the rates a level falls, or -1 if it is above them all. */
  static int pick(double[] rates, double level) {
    double sum = 0;
    for (int k = 0; k < rates.length; k++) {
      sum += rates[k];
      if (level < sum) {
        return k;
      }
    }
    return -1;
  }

  /**
   * Applies an event to a state.
   *
   * @throws InputException if it leaves a count that is negative, or not whole
   */
  void fire(int event, double[] state, double[] parameters, double time) {
    double[] next = after[event].at(inputs(state, parameters, time));
    for (int k = 0; k < next.length; k++) {
      int i = changed[event][k];
      next[k] =
          rates.isCount(i)
              ? counted(rates.reactions().get(event).line(), i, next[k], state, parameters, time)
              : next[k];
    }
    for (int k = 0; k < next.length; k++) {
      state[changed[event][k]] = next[k];
    }
  }

  /**
   * Returns the value that an event gives a count, without its rounding error.
   *
   * @throws InputException if it is negative, or not whole
   */
  double counted(
      SourceLine line, int state, double value, double[] before, double[] parameters, double time) {
    double whole = Math.rint(value) + 0.0;
    boolean isWhole =
        Math.abs(value - whole) <= 1e-13 * Math.max(1, Math.max(whole, before[state]));
    if (isWhole && whole >= 0) {
      return whole;
    }
    String name = model.states().get(state).name();
    throw line.error(
        "this event would take %s to %s, %s, %s"
            .formatted(
                name,
                NumberText.BRIEF.rounded(value, 15),
                isWhole ? "below zero" : "which is not a whole number",
                where(before, parameters, time)),
        isWhole
            ? "Make it impossible there, as with a factor (%s >= %s) in its rate, or write %s = max(..., 0)"
                .formatted(name, Words.number(before[state] - whole), name)
            : "Round it, as in %s = floor(...)".formatted(name));
  }

  /** Returns words such as "at N = 3, t = 2", with the parameters that differ from the model's. */
  String where(double[] state, double[] parameters, double time) {
    var text = new StringBuilder("at " + Words.state(model, state) + ", t = " + Words.number(time));
    double[] own = model.values();
    for (int k = 0; k < own.length; k++) {
      if (own[k] != parameters[k]) {
        text.append(", ")
            .append(model.parameters().get(k).name())
            .append(" = ")
            .append(Words.number(parameters[k]));
      }
    }
    return text.toString();
  }

  /** Tells whether an event changes the states by amounts that depend on the parameters alone. */
  boolean isConstant(int event) {
    Set<Expr> parameters =
        model.parameters().stream().map(Variable::expr).collect(Collectors.toSet());
    return Graphs.nodes(rates.reactions().get(event).changes()).stream()
        .allMatch(
            node -> node.op() == Op.VARIABLE ? parameters.contains(node) : node.op() != Op.TIME);
  }

  /** Tells, for each state, whether some rate depends on it. */
  boolean[] actsOnRates() {
    Set<Expr> used = new HashSet<>(Graphs.nodes(expressions));
    var acts = new boolean[size];
    IntStream.range(0, size).forEach(i -> acts[i] = used.contains(model.states().get(i).expr()));
    return acts;
  }

  /** Returns what each constant event adds to the states in {@link #changed}. */
  double[][] constantChanges(double[] parameters) {
    var changes = new double[count][];
    Arrays.setAll(changes, k -> after[k].at(inputs(new double[size], parameters, 0)));
    return changes;
  }
}
