package org.trophic.analyzers.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Range;
import org.trophic.numerics.totals.ConservedTotals;

/**
 * What is to be optimised.
 *
 * @param stages the number of decisions, evenly spaced over the horizon
 */
record ControlProblem(
    Model model, List<Sweep> efforts, Expr profit, double discount, double horizon, int stages) {
  boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  ControlProblem discounting(double rate) {
    return new ControlProblem(model, efforts, profit, rate, horizon, stages);
  }

  /** Returns the totals that no policy changes. */
  Optional<ConservedTotals> totals() {
    ConservedTotals totals =
        ConservedTotals.of(model, efforts.stream().map(Sweep::parameter).toList());
    // Weights that depend on an effort give a total for each constant effort, and none for a
    // policy.
    boolean fixed =
        totals.weights().stream().flatMap(List::stream).allMatch(w -> w.op() == Op.CONSTANT);
    return fixed ? Optional.of(totals) : Optional.empty();
  }

  int stateCount() {
    return model.states().size();
  }

  Range bounds(int effort) {
    return new Range(efforts.get(effort).from(), efforts.get(effort).to());
  }

  /** Returns the states, and then the efforts. */
  List<Expr> unknowns() {
    var unknowns = new ArrayList<Expr>();
    model.states().forEach(state -> unknowns.add(state.expr()));
    efforts.forEach(effort -> unknowns.add(Expr.variable(effort.parameter())));
    return unknowns;
  }

  double time(int stage) {
    return horizon * stage / stages;
  }

  /** Returns the discount factor for one stage. */
  double factor() {
    return isMap() ? 1 / (1 + discount) : StrictMath.exp(-discount * time(1));
  }

  /** Returns the inputs of the model's evaluators at states followed by efforts. */
  double[] inputs(double[] point, double time) {
    double[] inputs = model.inputs(Arrays.copyOf(point, stateCount()), time);
    for (int j = 0; j < efforts.size(); j++) {
      inputs[stateCount() + model.parameterIndex(efforts.get(j).parameter())] =
          point[stateCount() + j];
    }
    return inputs;
  }
}
