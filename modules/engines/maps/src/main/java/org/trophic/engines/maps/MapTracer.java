package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Trace;

/** Records one orbit of a map. */
final class MapTracer {
  private static final long TRACED_STEPS = 200;
  private static final long DRAFT_TRACED_STEPS = 20_000;

  /** The most numbers that a trace holds. */
  private static final long MOST_TRACED = 50_000_000;

  private MapTracer() {}

  static Trace trace(Model model, OrbitPlan plan, Launch launch, MapSteps orbit) {
    long dropped = RunLengths.whole(plan.dropped(), 0);
    long steps = RunLengths.whole(plan.used(), TRACED_STEPS);
    int size = launch.start().length;
    if (steps > MOST_TRACED / (size + 1)) {
      throw new InputException(
          "A trajectory of this model holds at most %s steps, not %s. Drop the early ones with --transient."
              .formatted(MOST_TRACED / (size + 1), steps));
    }
    if (plan.effort() == OrbitPlan.Effort.DRAFT) {
      steps = Math.min(steps, DRAFT_TRACED_STEPS);
    }
    var states = new double[size][(int) steps + 1];
    double[] state = launch.start();
    Optional<Warning> stop = Optional.empty();
    int count = 0;
    long step = 0;
    try {
      while (stop.isEmpty() && count <= steps) {
        if (step >= dropped) {
          for (int i = 0; i < size; i++) {
            states[i][count] = state[i];
          }
          count++;
        }
        double[] next = orbit.get();
        step++;
        if (count <= steps && !Vectors.isFinite(next)) {
          stop = Optional.of(divergence(model, step, state, next));
        }
        state = next;
      }
    } catch (CancellationException _) {
      stop = Optional.of(new Warning("cancelled", "Cancelled at step " + step + "."));
    }
    var times = new double[count];
    Arrays.setAll(times, k -> (double) (dropped + k));
    for (int i = 0; i < size && count <= steps; i++) {
      states[i] = Arrays.copyOf(states[i], count);
    }
    Options chosen =
        Options.none().with("transient", (double) dropped).with("steps", (double) steps);
    return new Trace(times, states, stop, List.of(), chosen);
  }

  private static Warning divergence(Model model, long step, double[] last, double[] next) {
    int first = 0;
    while (Double.isFinite(next[first])) {
      first++;
    }
    var place = new ArrayList<String>();
    for (int i = 0; i < Math.min(last.length, 8); i++) {
      place.add(model.states().get(i).name() + " = " + Words.number(last[i]));
    }
    return new Warning(
        "diverged",
        "The orbit ends at step %s, where %s %s. The step before had %s."
            .formatted(
                step,
                model.states().get(first).name(),
                Double.isNaN(next[first]) ? "is undefined" : "overflows or meets a pole",
                String.join(", ", place)));
  }
}
