package org.trophic.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.language.WrittenStarts;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;

/** Makes a model's launches at other parameters, with starts that follow them as the text says. */
public final class Launches {
  private final List<Expr> starts;
  private final List<Expr> parameters;
  private final Evaluator values;
  private final Evaluator derivatives;

  public Launches(Model model) {
    starts = WrittenStarts.of(model);
    parameters = model.parameters().stream().map(Variable::expr).toList();
    values = Evaluator.of(starts, parameters);
    var direction = new LinkedHashMap<Expr, Expr>();
    parameters.forEach(each -> direction.put(each, Expr.variable("#d" + each.name())));
    derivatives =
        Evaluator.of(
            Graphs.derivatives(starts, direction),
            Stream.concat(parameters.stream(), direction.values().stream()).toList());
  }

  /** Returns a model with a launch's parameters. */
  public static Model model(Model model, Launch launch) {
    Model moved = model;
    double[] own = model.values();
    for (int k = 0; k < own.length; k++) {
      if (own[k] != launch.parameters()[k]) {
        moved = moved.with(model.parameters().get(k).name(), launch.parameters()[k]);
      }
    }
    return moved;
  }

  public Launch at(double[] parameters) {
    return new Launch(parameters, values.at(parameters), 0);
  }

  /** Returns the direction in which a launch moves when one parameter changes at a rate. */
  public Launch direction(double[] at, int parameter, double rate) {
    double[] rates = Vectors.times(rate, Vectors.axis(at.length, parameter));
    return new Launch(rates, derivatives.at(Vectors.join(at, rates)), 0);
  }

  /** Tells whether a state's start is written in the parameters. */
  public boolean follows(int state) {
    return starts.get(state).op() != Op.CONSTANT;
  }

  /** Returns the expression of each start. */
  public List<Expr> starts() {
    return starts;
  }
}
