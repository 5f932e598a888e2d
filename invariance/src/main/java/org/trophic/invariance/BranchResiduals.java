package org.trophic.invariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.numerics.SwitchingSurface;
import org.trophic.numerics.TermSizes;

/** Checks that each point on a branch of equilibria solves the model's equations. */
final class BranchResiduals {
  private static final double RELATIVE = 1e-6;

  private BranchResiduals() {}

  static Optional<String> firstFault(Variant variant, Table branches) {
    Model model = Model.parse(variant.text());
    List<Expr> states = model.states().stream().map(state -> state.expr()).toList();
    var zeros = new ArrayList<Expr>();
    for (Expr equation : model.equations()) {
      zeros.add(variant.isMap ? equation.minus(states.get(zeros.size())) : equation);
    }
    SwitchingSurface.in(zeros, states).forEach(surface -> zeros.add(surface.value()));
    Evaluator values = model.evaluator(zeros);
    Evaluator sizes = model.evaluator(TermSizes.of(zeros));
    String parameter = variant.subject.parameter();
    for (int row : branches.rowsWhere("object", "equilibrium")) {
      double value = branches.variable(parameter).number(row);
      double[] inputs = model.with(parameter, value).inputs(branches.state(model, row), 0);
      double[] residuals = values.at(inputs);
      double[] terms = sizes.at(inputs);
      boolean solved = true;
      boolean sliding = false;
      for (int i = 0; i < residuals.length; i++) {
        // Rounding in the other states leaves a trace in one that should be zero.
        double trace =
            i < states.size() ? 1e-12 * variant.unit(states.get(i).name()) * variant.speed : 0;
        boolean zero = !(Math.abs(residuals[i]) > RELATIVE * terms[i] + trace);
        solved &= zero || i >= states.size();
        sliding |= zero && i >= states.size();
      }
      if (!solved && !sliding) {
        return Optional.of(
            ("a branch holds " + Arrays.toString(branches.state(model, row)) + " at " + value)
                + (", where the equations give " + Arrays.toString(residuals)));
      }
    }
    return Optional.empty();
  }
}
