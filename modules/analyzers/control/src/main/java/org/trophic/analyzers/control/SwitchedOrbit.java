package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;

/**
 * An orbit from the start values, with control switched on at one step.
 *
 * @param rows at each step, the states and then the input
 * @param arrival the step at which it reached the target, or -1
 */
record SwitchedOrbit(List<double[]> rows, int arrival, double limit) {
  private static final int SHOWN_AFTER = 100;
  private static final int LONGEST_WAIT = 20_000;

  /**
   * Returns the orbit under the first of the law's limits that brings it to the target, or its
   * last.
   */
  static SwitchedOrbit of(Target target, ControlDesign.Law law, int on, Context context) {
    SwitchedOrbit orbit = follow(target, law, law.limits().getFirst(), on, context);
    for (int k = 1; k < law.limits().size() && orbit.arrival < 0; k++) {
      orbit = follow(target, law, law.limits().get(k), on, context);
    }
    return orbit;
  }

  private static SwitchedOrbit follow(
      Target target, ControlDesign.Law law, double limit, int on, Context context) {
    Model model = target.model();
    ControlDesign.Controlled controlled = law.controlled().apply(limit);
    var expressions = new ArrayList<>(controlled.equations());
    expressions.add(controlled.input());
    var variables = new ArrayList<Expr>();
    model.states().forEach(state -> variables.add(state.expr()));
    model.parameters().forEach(parameter -> variables.add(parameter.expr()));
    variables.add(Expr.variable(law.gain()));
    Evaluator step = Evaluator.of(expressions, variables);
    var rows = new ArrayList<double[]>();
    double[] state = model.start();
    int arrival = -1;
    int end = on + (context.isDraft() ? 10 * SHOWN_AFTER : LONGEST_WAIT);
    for (int n = 0; n <= end && Vectors.isFinite(state); n++) {
      context.checkpoint();
      double[] next = step.at(model.inputs(state, n < on ? law.off() : law.on()));
      rows.add(Vectors.join(state, next[state.length]));
      if (arrival < 0 && n >= on && target.holds(state)) {
        arrival = n;
        end = Math.max(on + SHOWN_AFTER, n + (n - on) / 4);
      }
      state = Arrays.copyOf(next, state.length);
    }
    // An orbit that passes the target by chance, under a gain that is not stable, leaves it again.
    return target.holds(state)
        ? new SwitchedOrbit(rows, arrival, limit)
        : new SwitchedOrbit(
            rows.subList(0, Math.min(rows.size(), on + 2 * SHOWN_AFTER)), -1, limit);
  }

  /** Returns a state's values, or the input's, over a range of steps. */
  double[] series(int column, int from, int to) {
    return rows.stream().limit(to).skip(from).mapToDouble(row -> row[column]).toArray();
  }
}
