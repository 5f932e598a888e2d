package org.trophic.orbits.paths;

import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.orbits.SolverSettings;

/** The service that integrates one kind of model in continuous time, with its noise set to zero. */
public interface IntegratorProvider extends ModelService {
  /** See {@link PathSource#integrator}. */
  Integrator integrator(Model model, SolverSettings settings, Context context);

  /** See {@link PathSource#limitCycles}. */
  FoundCycles limitCycles(
      Model model,
      List<Range> window,
      List<double[]> equilibria,
      List<double[]> seeds,
      Context context);
}
