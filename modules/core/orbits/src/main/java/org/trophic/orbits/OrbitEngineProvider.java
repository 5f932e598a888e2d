package org.trophic.orbits;

import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Model;

/** The service that follows the orbits of one kind of model. */
public interface OrbitEngineProvider extends ModelService {
  /**
   * Makes an engine for a model that this provider accepts.
   *
   * @throws org.trophic.api.InputException if the plan does not fit the model
   */
  OrbitEngine create(Model model, OrbitPlan plan, Context context);
}
