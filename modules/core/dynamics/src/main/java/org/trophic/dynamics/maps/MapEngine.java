package org.trophic.dynamics.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.NoiseSwitch;
import org.trophic.dynamics.OrbitEngine;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Trace;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/** Follows the orbits of a map. Those whose noise is off run on a kernel that draws none. */
public final class MapEngine implements OrbitEngine {
  private static final long TRACED_STEPS = 200;
  private static final long DRAFT_TRACED_STEPS = 20_000;

  /** The most numbers that a trace holds. */
  private static final long MOST_TRACED = 50_000_000;

  private final Model model;
  private final Plan plan;
  private final Context context;
  private final NoiseSwitch noise;
  private final Drive quietDrive;
  private final Map<Drive, Rounds> rounds = new EnumMap<>(Drive.class);

  /** Prepares to follow a map's orbits. */
  public MapEngine(Model model, Plan plan, Context context) {
    if (plan.section().isPresent()) {
      throw new InputException("A section is for flows. A map is sampled at every step.");
    }
    this.model = model;
    this.plan = plan;
    this.context = context;
    this.noise = new NoiseSwitch(model);
    this.quietDrive = model.dependsOnTime() ? Drive.TIME : Drive.NOTHING;
  }

  @Override
  public List<Fate> follow(List<Launch> launches) {
    var drives = new ArrayList<Drive>(launches.size());
    var byDrive = new EnumMap<Drive, List<Launch>>(Drive.class);
    for (Launch launch : launches) {
      drives.add(noise.isOn(launch.parameters()) ? Drive.NOISE : quietDrive);
      byDrive.computeIfAbsent(drives.getLast(), _ -> new ArrayList<>()).add(launch);
    }
    var fates = new EnumMap<Drive, Iterator<Fate>>(Drive.class);
    byDrive.forEach((drive, some) -> {
      Rounds follower = rounds.computeIfAbsent(drive, _ -> new Rounds(model, plan, drive, context));
      fates.put(drive, follower.follow(some).iterator());
    });
    return drives.stream().map(drive -> Objects.requireNonNull(fates.get(drive)).next()).toList();
  }

  @Override
  public Trace trace(Launch launch) {
    long dropped = Durations.whole(plan.dropped(), 0);
    long steps = Durations.whole(plan.used(), TRACED_STEPS);
    int size = launch.start().length;
    if (steps > MOST_TRACED / (size + 1)) {
      throw new InputException(
          "A trajectory of this model holds at most %s steps, not %s. Drop the early ones with --transient."
              .formatted(MOST_TRACED / (size + 1), steps));
    }
    if (plan.effort() == Plan.Effort.DRAFT) {
      steps = Math.min(steps, DRAFT_TRACED_STEPS);
    }
    var needs = new MapKernel.Needs(noise.isOn(launch.parameters()), 0, false, List.of());
    var orbit = new MapBlock(MapKernel.of(model, needs), plan.seed(), context);
    orbit.load(List.of(launch), 0);
    var states = new double[size][(int) steps + 1];
    double[] state = launch.start();
    Optional<Warning> stop = Optional.empty();
    int count = 0;
    try {
      while (stop.isEmpty() && count <= steps) {
        if (orbit.step() >= dropped) {
          for (int i = 0; i < size; i++) {
            states[i][count] = state[i];
          }
          count++;
        }
        orbit.advance(orbit.compiled.step, 1);
        double[] next = orbit.state(0);
        if (count <= steps && !Vectors.isFinite(next)) {
          stop = Optional.of(divergence(orbit.step(), state, next));
        }
        state = next;
      }
    } catch (CancellationException _) {
      stop = Optional.of(new Warning("cancelled", "Cancelled at step " + orbit.step() + "."));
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

  private Warning divergence(long step, double[] last, double[] next) {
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
