package org.trophic.benchmarks.growth;

import java.util.List;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * An analysis whose size can be multiplied.
 *
 * @param grows what is multiplied
 * @param options the analyzer's options, with {@code #} for the size
 */
record Job(String analyzer, String kind, String grows, Model model, String options, int size) {
  private static final String NOISY_FLOW =
      """
      x' = x*(1 - x) - x*y/(0.4 + x) + s*x*eps
      y' = y*(x/(0.4 + x) - 0.5) + s*y*eta
      noise eps, eta
      param s = 0.02
      state x = 0.4, y = 0.4
      """;

  /** The parameters stay where orbits are mostly chaotic, since a settled orbit ends early. */
  static List<Job> all() {
    Model map = Catalogue.installed().model("henon");
    Model flow = Catalogue.installed().model("hastings-powell");
    Model noisyMap = Model.parse(BillionSteps.MODEL);
    Model noisyFlow = Model.parse(NOISY_FLOW);
    String mapValues = "vary=a=1.1:1.4:# transient=500 steps=2000";
    String mapSteps = "vary=a=1.35:1.4:64 transient=0 steps=#";
    String flowValues = "vary=b1=3:6:# transient=1000 time=2000";
    String flowTime = "vary=b1=3.2:3.4:32 transient=0 time=#";
    String cells = "vary=a=1:1.4:# vary=b=0.1:0.3:100 transient=200 steps=500";
    return List.of(
        new Job("orbit", "map", "values", map, mapValues + " keep=32", 1000),
        new Job("orbit", "map", "steps", map, mapSteps, 100_000),
        new Job("orbit", "flow", "values", flow, flowValues, 128),
        new Job("orbit", "flow", "time", flow, flowTime, 10_000),
        new Job("lyapunov", "map", "values", map, mapValues, 4000),
        new Job("lyapunov", "map", "steps", map, mapSteps, 200_000),
        new Job("lyapunov", "flow", "values", flow, flowValues, 64),
        new Job("lyapunov", "flow", "time", flow, flowTime, 5000),
        new Job("chart", "map", "cells", map, cells, 100),
        new Job("basins", "map", "cells", map, "grid=#", 98),
        new Job("noise", "map", "paths", noisyMap, "paths=# transient=100 steps=20", 30_000),
        new Job("noise", "map", "steps", noisyMap, "paths=64 transient=0 steps=#", 40_000),
        new Job("noise", "flow", "paths", noisyFlow, "paths=# transient=0 time=10 dt=0.05", 5000),
        new Job("noise", "flow", "time", noisyFlow, "paths=64 transient=0 time=# dt=0.05", 1000));
  }

  Request request(int factor) {
    // A grid is given by its side.
    long scaled =
        options.contains("grid=#") ? Math.round(size * Math.sqrt(factor)) : (long) size * factor;
    return new Request(
        analyzer, model, Timing.options(options.replace("#", "" + scaled).split(" ", -1)));
  }
}
