package org.trophic.space;

import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Model;

/** The service that simulates models in space. */
public interface SpaceEngine extends ModelService {
  /** Returns the installed engine that serves a model. */
  static SpaceEngine of(Model model) {
    return ModelService.require(SpaceEngine.class, model, "simulate");
  }

  /**
   * Prepares a simulation. Noise is set to zero.
   *
   * @param tolerance the error allowed in one step, as a fraction of each state's spread in space
   * @param memory what {@link Simulation#memory} gave, or nothing for a new run
   */
  Simulation start(Model model, Fields start, double tolerance, double... memory);
}
