package org.trophic.equilibria;

import java.util.LinkedHashMap;
import java.util.List;
import org.trophic.api.model.Model;

/**
 * A model's own scales, which follow its units and ignore its declared ranges.
 *
 * @param states the largest size of each state on a rough orbit from the start
 * @param rate the fastest relative rate of change of a flow's states at the start; 1 in a map
 */
public record ModelScales(double[] states, double rate) {
  private static final int STEPS = 200;

  /**
   * Each step of a flow factors a matrix, so a larger model takes its scales from its initial state
   * alone.
   */
  private static final int MOST_STATES_FOLLOWED = 24;

  /** A cache, since every engine of a sweep asks again for the same model. */
  private static final LinkedHashMap<Model, ModelScales> RECENT = new LinkedHashMap<>();

  private static final int MOST_RECENT = 8;

  /** Finds the scales at a model's parameter values and start. */
  public static ModelScales of(Model model) {
    ModelScales scales;
    synchronized (RECENT) {
      scales = RECENT.get(model);
    }
    if (scales == null) {
      scales = found(new DeterministicModel(model));
      synchronized (RECENT) {
        RECENT.put(model, scales);
        if (RECENT.size() > MOST_RECENT) {
          RECENT.pollFirstEntry();
        }
      }
    }
    return new ModelScales(scales.states.clone(), scales.rate);
  }

  private static ModelScales found(DeterministicModel deterministic) {
    StartScales start = deterministic.startScales();
    double[] sizes = start.states().clone();
    if (sizes.length <= MOST_STATES_FOLLOWED) {
      List<double[]> orbit =
          RoughOrbit.from(
              deterministic, deterministic.model().start(), STEPS, new SearchBudget(() -> {}));
      for (double[] point :
          RoughOrbit.escapes(orbit, start.states()) ? List.<double[]>of() : orbit) {
        for (int i = 0; i < sizes.length; i++) {
          sizes[i] = Math.max(sizes[i], Math.abs(point[i]));
        }
      }
    }
    return new ModelScales(sizes, start.rate());
  }
}
