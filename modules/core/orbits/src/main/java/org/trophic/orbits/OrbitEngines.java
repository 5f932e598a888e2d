package org.trophic.orbits;

import java.util.Arrays;
import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;

/** Finds the engine for a model among the installed {@link OrbitEngineProvider}s. */
public final class OrbitEngines {
  private OrbitEngines() {}

  /**
   * Returns the engine for a model.
   *
   * @throws org.trophic.api.InputException if there is none, or if the plan does not fit the model
   */
  public static OrbitEngine of(Model model, OrbitPlan plan, Context context) {
    return ModelService.require(OrbitEngineProvider.class, model, "follow the orbits of")
        .create(model, plan, context);
  }

  /** Returns the engine for a model with its noise set to zero. */
  public static OrbitEngine withoutNoise(Model model, OrbitPlan plan, Context context) {
    return of(RewrittenModel.withoutNoise(model), plan, context);
  }

  /**
   * Returns the features that an analyzer supports if it only follows orbits. It takes the mean
   * field of random events.
   */
  public static Feature[] features() {
    return featuresBut(Feature.RATES);
  }

  /** Returns the features that some engine serves, without the given ones. */
  public static Feature[] featuresBut(Feature... excluded) {
    return Arrays.stream(ModelService.featuresOf(OrbitEngineProvider.class))
        .filter(feature -> !List.of(excluded).contains(feature))
        .toArray(Feature[]::new);
  }
}
