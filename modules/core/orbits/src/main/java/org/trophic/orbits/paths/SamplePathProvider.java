package org.trophic.orbits.paths;

import java.util.List;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.orbits.SolverSettings;

/** The service that draws the random paths of one kind of model. */
public interface SamplePathProvider extends ModelService {
  /** See {@link PathSource#stepped}. */
  SteppedModel stepped(Model model, SolverSettings settings, Context context);

  /** See {@link PathSource#noiseAmplitudes}. */
  List<List<Expr>> noiseAmplitudes(Model model);

  /** See {@link PathSource#hasJumpingRates}. */
  boolean hasJumpingRates(Model model);

  /** See {@link PathSource#forcingPeriod}. */
  OptionalDouble forcingPeriod(Model model);
}
