package org.trophic.orbits.paths;

import java.util.List;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.orbits.SolverSettings;

/**
 * The one source of a model's single paths, from whichever installed engine serves it. Each method
 * throws an {@link org.trophic.api.InputException} if none does, or if the settings do not fit.
 */
public record PathSource(Model model, Context context) {
  /** Returns the features that an analyzer supports if it only draws random paths. */
  public static Feature[] samplePathFeatures() {
    return ModelService.featuresOf(SamplePathProvider.class);
  }

  /** Returns what integrates the model in continuous time, with its noise set to zero. */
  public Integrator integrator(SolverSettings settings) {
    return integrators().integrator(model, settings, context);
  }

  /**
   * Finds the limit cycles that enter a window, unstable ones included, with the noise set to zero.
   *
   * @param equilibria those in the window
   * @param seeds the starts of sample orbits, of which the first is followed longest
   */
  public FoundCycles limitCycles(
      List<Range> window, List<double[]> equilibria, List<double[]> seeds) {
    return integrators().limitCycles(model, window, equilibria, seeds, context);
  }

  /** Returns the model in a form from which random paths can be drawn. */
  public SteppedModel stepped(SolverSettings settings) {
    return samplers().stepped(model, settings, context);
  }

  /**
   * Returns, for each noise, the derivative of each equation with respect to it, with the noise at
   * zero.
   */
  public List<List<Expr>> noiseAmplitudes() {
    return samplers().noiseAmplitudes(model);
  }

  /** Tells whether the rates jump where the states cross some surface. */
  public boolean hasJumpingRates() {
    return samplers().hasJumpingRates(model);
  }

  /**
   * Returns the continuous time after which all forcing repeats, that of the noise included. It is
   * NaN if the forcing never repeats, and empty if there is none.
   */
  public OptionalDouble forcingPeriod() {
    return samplers().forcingPeriod(model);
  }

  private IntegratorProvider integrators() {
    return ModelService.require(IntegratorProvider.class, model, "integrate");
  }

  private SamplePathProvider samplers() {
    return ModelService.require(SamplePathProvider.class, model, "draw random paths of");
  }
}
