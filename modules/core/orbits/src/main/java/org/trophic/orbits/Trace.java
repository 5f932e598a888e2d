package org.trophic.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Vectors;

/**
 * One recorded orbit.
 *
 * @param times the times or step numbers, in the order in which they were reached
 * @param states for each state, its value at each time
 * @param stop why the orbit ended early, with the time and the place, if it did
 * @param warnings what else the user should know
 * @param chosen the options that the engine chose, such as the duration and the solver
 * @param delayed for each earlier value that the model uses, its value at each time
 * @param errors an estimate of each state's largest error, or none
 * @param findings what the engine can say about the orbit
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trace(
    double[] times,
    double[][] states,
    Optional<Warning> stop,
    List<Warning> warnings,
    Options chosen,
    double[][] delayed,
    double[] errors,
    List<String> findings) {

  /** Makes a trace with no estimate of its error. */
  public Trace(
      double[] times,
      double[][] states,
      Optional<Warning> stop,
      List<Warning> warnings,
      Options chosen,
      double[][] delayed) {
    this(times, states, stop, warnings, chosen, delayed, new double[0], List.of());
  }

  /** Returns this trace with an estimate of each state's largest error. */
  public Trace withErrors(double[] estimates) {
    return new Trace(times, states, stop, warnings, chosen, delayed, estimates, findings);
  }

  /** Returns this trace with sentences about it. */
  public Trace withFindings(List<String> sentences) {
    return new Trace(times, states, stop, warnings, chosen, delayed, errors, sentences);
  }

  /** Makes the trace of a model with no delays. */
  public Trace(
      double[] times,
      double[][] states,
      Optional<Warning> stop,
      List<Warning> warnings,
      Options chosen) {
    this(times, states, stop, warnings, chosen, new double[0][]);
  }

  /** Returns the values at each time of some expressions of the model, which may use its delays. */
  public double[][] values(Model model, List<Expr> expressions) {
    var variables = new ArrayList<Expr>();
    model.states().forEach(state -> variables.add(state.expr()));
    variables.addAll(Delays.of(model).variables());
    variables.add(Expr.TIME);
    int first = variables.size();
    model.parameters().forEach(parameter -> variables.add(parameter.expr()));
    Evaluator evaluator = Evaluator.of(model.withoutNoise(expressions), variables);
    double[] inputs = Vectors.join(new double[first], model.values());
    var values = new double[expressions.size()][times.length];
    for (int row = 0; row < times.length && values.length > 0; row++) {
      for (int i = 0; i < first - 1; i++) {
        inputs[i] = i < states.length ? states[i][row] : delayed[i - states.length][row];
      }
      inputs[first - 1] = times[row];
      double[] here = evaluator.at(inputs);
      for (int k = 0; k < values.length; k++) {
        values[k][row] = here[k];
      }
    }
    return values;
  }
}
