package org.trophic.dynamics;

import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.dynamics.flows.FlowEngine;
import org.trophic.dynamics.maps.UnderflowSafeEngine;
import org.trophic.dynamics.noise.NoisyFlowEngine;

/**
 * Follows the orbits of one model according to one plan. An engine is cheap to make, since compiled
 * kernels are cached, and belongs to one thread. No orbit's digits depend on its neighbours.
 */
public interface OrbitEngine {
  /**
   * Returns the engine for a model.
   *
   * @throws org.trophic.api.InputException if the plan does not fit the model
   */
  static OrbitEngine of(Model model, Plan plan, Context context) {
    return switch (model.kind()) {
      case MAP -> UnderflowSafeEngine.of(model, plan, context);
      case FLOW ->
          model.noises().isEmpty()
              ? new FlowEngine(model, plan, context)
              : new NoisyFlowEngine(model, plan, context);
    };
  }

  /** Follows each orbit to its long-run behaviour. Batches of 64 or more fill the vector lanes. */
  List<Fate> follow(List<Launch> launches);

  /** Records one orbit, from the end of the plan's transient, if it gives one, to its end. */
  Trace trace(Launch launch);
}
