package org.trophic.dynamics.maps;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.NoiseSwitch;
import org.trophic.dynamics.OrbitEngine;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Trace;

/** Follows the orbits of a map. Those whose noise is off run on a kernel that draws none. */
public final class MapEngine implements OrbitEngine {
  private final Model model;
  private final Plan plan;
  private final double[] scales;
  private final Context context;
  private final NoiseSwitch noise;
  private final Drive quietDrive;
  private final Map<Drive, Rounds> rounds = new EnumMap<>(Drive.class);

  /** Prepares to follow the orbits of a map whose states have given sizes. */
  public MapEngine(Model model, Plan plan, double[] scales, Context context) {
    if (plan.section().isPresent()) {
      throw new InputException("A section is for flows. A map is sampled at every step.");
    }
    this.model = model;
    this.plan = plan;
    this.scales = scales;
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
      Rounds follower =
          rounds.computeIfAbsent(drive, _ -> new Rounds(model, plan, drive, scales, context));
      fates.put(drive, follower.follow(some).iterator());
    });
    return drives.stream().map(drive -> Objects.requireNonNull(fates.get(drive)).next()).toList();
  }

  @Override
  public Trace trace(Launch launch) {
    var steps = new MapSteps(model, launch, noise.isOn(launch.parameters()), plan.seed(), context);
    return MapTracer.trace(model, plan, launch, steps);
  }
}
