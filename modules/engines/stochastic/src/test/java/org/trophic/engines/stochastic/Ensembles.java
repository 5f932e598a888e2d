package org.trophic.engines.stochastic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.jobs.Runner;
import org.trophic.orbits.Launch;
import org.trophic.orbits.SolverSettings;

final class Ensembles {
  private Ensembles() {}

  static SolverSettings solver(String id) {
    var none = OptionalDouble.empty();
    return new SolverSettings(Optional.of(id), none, none, none, false, none);
  }

  /** Returns the states of some paths after a time. */
  static List<double[]> ends(String text, String solver, int count, double time, int steps) {
    Model model = Model.parse(text);
    Context context = Runner.builder().build().context(model);
    var paths =
        new KernelPaths(StochasticMap.of(model, solver(solver), context.catalogue()), 1, context);
    var ends = new ArrayList<double[]>();
    while (ends.size() < count) {
      List<Launch> launches =
          IntStream.range(ends.size(), Math.min(count, ends.size() + paths.lanes()))
              .mapToObj(path -> new Launch(model.values(), model.start(), path))
              .toList();
      paths.load(launches, time / steps);
      paths.advanceTo(steps);
      for (int lane = 0; lane < launches.size(); lane++) {
        ends.add(paths.state(lane));
      }
    }
    return ends;
  }
}
