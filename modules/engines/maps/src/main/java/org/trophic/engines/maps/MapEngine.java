package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Trace;

/**
 * Follows the orbits of a map. Those whose noise is off run on a kernel that draws no random
 * numbers.
 */
public final class MapEngine implements OrbitEngine {
  private final Model model;
  private final OrbitPlan plan;
  private final double[] scales;
  private final Context context;
  private final NoiseSwitch noise;
  private final Driver quietDrive;
  private final Map<Driver, RepeatedRuns> rounds = new EnumMap<>(Driver.class);

  /** Prepares to follow the orbits of a map whose states have given sizes. */
  public MapEngine(Model model, OrbitPlan plan, double[] scales, Context context) {
    if (plan.section().isPresent()) {
      throw new InputException("A section applies only to flows. A map is sampled at every step.");
    }
    this.model = model;
    this.plan = plan;
    this.scales = scales;
    this.context = context;
    this.noise = new NoiseSwitch(model);
    this.quietDrive = model.dependsOnTime() ? Driver.TIME : Driver.NOTHING;
  }

  @Override
  public List<Fate> follow(List<Launch> launches) {
    var drives = new ArrayList<Driver>(launches.size());
    var byDrive = new EnumMap<Driver, List<Launch>>(Driver.class);
    for (Launch launch : launches) {
      drives.add(noise.isOn(launch.parameters()) ? Driver.NOISE : quietDrive);
      byDrive.computeIfAbsent(drives.getLast(), _ -> new ArrayList<>()).add(launch);
    }
    var fates = new EnumMap<Driver, Iterator<Fate>>(Driver.class);
    byDrive.forEach((drive, some) -> {
      RepeatedRuns follower =
          rounds.computeIfAbsent(drive, _ -> new RepeatedRuns(model, plan, drive, scales, context));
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
