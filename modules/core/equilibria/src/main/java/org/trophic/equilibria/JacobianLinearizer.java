package org.trophic.equilibria;

import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Stability;

/** Decides the stability of an ordinary map or flow from the eigenvalues of its Jacobian. */
@ServiceProvider(service = Linearizer.class, position = 100)
public final class JacobianLinearizer implements Linearizer {
  @Override
  public boolean accepts(Model model) {
    return true;
  }

  @Override
  public Linearization at(DeterministicModel deterministic, double[] equilibrium) {
    return deterministic
        .totals()
        .level()
        .linearization(
            deterministic.jacobian(equilibrium, 0),
            deterministic.jacobianTermSizes(equilibrium, 0),
            deterministic.model().kind());
  }

  @Override
  public double growth(Model model, Complex root) {
    return Stability.growth(root, model.kind());
  }
}
