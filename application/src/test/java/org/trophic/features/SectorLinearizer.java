package org.trophic.features;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Linearizer;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Stability;

/** Matignon's criterion for the order 1/2: a root is stable if its argument exceeds 45 degrees. */
@ServiceProvider(service = Linearizer.class)
public final class SectorLinearizer implements Linearizer {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.FRACTIONAL_ORDER);
  }

  @Override
  public boolean accepts(Model model) {
    return model.features().contains(Feature.FRACTIONAL_ORDER);
  }

  @Override
  public Linearization at(DeterministicModel deterministic, double[] equilibrium) {
    List<Complex> roots = Eigenvalues.of(deterministic.jacobian(equilibrium, 0), ModelKind.FLOW);
    boolean stable = roots.stream().allMatch(root -> growth(deterministic.model(), root) < 0);
    return new Linearization(roots, stable ? Stability.STABLE : Stability.UNSTABLE, "focus");
  }

  @Override
  public double growth(Model model, Complex root) {
    return root.re() - Math.abs(root.im());
  }
}
