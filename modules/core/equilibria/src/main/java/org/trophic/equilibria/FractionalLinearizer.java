package org.trophic.equilibria;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.fractional.FractionalSpectrum;
import org.trophic.numerics.totals.TotalsLevel;

/** Decides the stability of a flow of fractional order from its {@link FractionalSpectrum}. */
@ServiceProvider(service = Linearizer.class, position = 300)
public final class FractionalLinearizer implements Linearizer {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.FRACTIONAL_ORDER);
  }

  @Override
  public boolean accepts(Model model) {
    return !Orders.of(model).isEmpty();
  }

  @Override
  public Linearization at(DeterministicModel deterministic, double[] equilibrium) {
    TotalsLevel level = deterministic.totals().level();
    if (level.independent().length == 0 || !Orders.remembers(deterministic.model(), List.of())) {
      return new JacobianLinearizer().at(deterministic, equilibrium);
    }
    Linearization ordinary =
        Linearization.of(
            level.restricted(deterministic.jacobian(equilibrium, 0)),
            level.restrictedSizes(deterministic.jacobianTermSizes(equilibrium, 0)),
            ModelKind.FLOW);
    return spectrum(deterministic, equilibrium)
        .classified(ordinary)
        .withTotals(level.dependent().length, ModelKind.FLOW);
  }

  /**
   * Returns the characteristic roots at an equilibrium, within the level of any conserved totals.
   */
  public static FractionalSpectrum spectrum(
      DeterministicModel deterministic, double[] equilibrium) {
    TotalsLevel level = deterministic.totals().level();
    double[] orders = Orders.of(deterministic.model()).at(deterministic.model());
    return FractionalSpectrum.of(
        level.restricted(deterministic.jacobian(equilibrium, 0)),
        Arrays.stream(level.independent()).mapToDouble(i -> orders[i]).toArray());
  }

  /** Returns how far an eigenvalue lies within Matignon's sector, for the largest order. */
  @Override
  public double growth(Model model, Complex root) {
    return FractionalSpectrum.growth(root, Vectors.largest(Orders.of(model).at(model)));
  }
}
