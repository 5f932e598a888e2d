package org.trophic.orbits;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.numerics.Equations;
import org.trophic.numerics.JacobianEvaluator;
import org.trophic.numerics.Vectors;

/** The equations of a model's equilibria, at any values of its parameters. One thread at a time. */
public final class EquilibriumEquations {
  private final JacobianEvaluator evaluator;

  public EquilibriumEquations(Model model) {
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    evaluator = JacobianEvaluator.of(residuals(model), states, model::evaluator);
  }

  /** Returns the expressions that are zero at an equilibrium. */
  public static List<Expr> residuals(Model model) {
    var residuals = new ArrayList<Expr>();
    for (Expr equation : model.withoutNoise(model.equations())) {
      Expr state = model.states().get(residuals.size()).expr();
      residuals.add(model.kind() == ModelKind.MAP ? equation.minus(state) : equation);
    }
    return residuals;
  }

  /** Returns the equations in the states, for Newton's method. */
  public Equations at(double[] parameters) {
    return x -> evaluator.at(Vectors.join(Vectors.join(x, parameters), 0));
  }
}
