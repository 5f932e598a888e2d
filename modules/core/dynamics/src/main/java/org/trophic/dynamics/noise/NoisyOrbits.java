package org.trophic.dynamics.noise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Op;
import org.trophic.dynamics.Attractor;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Regime;
import org.trophic.dynamics.SolverSettings;
import org.trophic.dynamics.Spectrum;
import org.trophic.dynamics.maps.MapEngine;
import org.trophic.dynamics.noise.Timetable.Duration;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Vectors;

/**
 * Finds the fates of a flow's noisy orbits, as those of the map that its solver makes of it. The
 * tangents are the exact derivatives of the solver's steps, and so follow the same noise.
 */
final class NoisyOrbits {
  private static final long DRAFT_STEPS = 500;

  /** Orbits that agree in this share a block. The stride is the steps between samples, or 0. */
  private record Course(Timetable table, double stride) {}

  private final Walk walk;
  private final Plan plan;
  private final Context context;
  private final Scout scout;
  private final boolean hidesJumps;

  NoisyOrbits(Walk walk, Plan plan, Context context) {
    this.walk = walk;
    this.plan = plan;
    this.context = context;
    scout = new Scout(walk, plan.effort() == Plan.Effort.SINGLE);
    hidesJumps = Locks.hasJumps(walk.model(), List.of(Op.FLOOR, Op.MOD));
  }

  List<Fate> follow(List<Launch> launches) {
    var groups = new LinkedHashMap<Course, List<Integer>>();
    for (int i = 0; i < launches.size(); i++) {
      context.checkpoint();
      groups.computeIfAbsent(course(launches.get(i)), _ -> new ArrayList<>()).add(i);
    }
    var fates = new Fate[launches.size()];
    groups.forEach((course, places) -> {
      List<Fate> found = follow(course, places.stream().map(launches::get).toList());
      for (int k = 0; k < places.size(); k++) {
        fates[places.get(k)] = found.get(k);
      }
    });
    return List.of(fates);
  }

  private Course course(Launch launch) {
    TimeScales scales = scout.scales(launch);
    double strobe =
        plan.keep() > 0 ? scout.seasons().strobe(plan.section(), launch.parameters()) : Double.NaN;
    var spans = new ArrayList<>(Timetable.eventPeriods(walk.model(), launch.parameters()));
    spans.add(strobe);
    double used =
        switch (plan.effort()) {
          case DRAFT, GRID -> scales.duration(100, 1e4);
          case SWEEP -> scales.duration(500, 5e4);
          case SINGLE -> scales.duration(plan.exponents() > 0 ? 1e5 : 2000, 1e6);
        };
    Timetable table =
        Timetable.of(
            plan.solver().dt(),
            scales,
            duration(
                plan.dropped(),
                scales.duration(plan.effort() == Plan.Effort.SINGLE ? 500 : 100, 2e4),
                strobe),
            duration(plan.used(), used, strobe),
            spans);
    return new Course(
        plan.effort() == Plan.Effort.DRAFT ? table.cut(DRAFT_STEPS) : table,
        Double.isNaN(strobe) ? 0 : Math.max(1, strobe / table.dt()));
  }

  /** Where samples must keep their phase, the steps land on those, and a given time is rounded. */
  private static Duration duration(OptionalDouble given, double byDefault, double strobe) {
    return Double.isNaN(strobe)
        ? new Duration(given, byDefault)
        : new Duration(OptionalDouble.empty(), given.orElse(byDefault));
  }

  private List<Fate> follow(Course course, List<Launch> launches) {
    Timetable table = course.table;
    var inSteps =
        new Plan(
            OptionalDouble.of((double) table.dropped()),
            OptionalDouble.of((double) table.used()),
            plan.effort() == Plan.Effort.DRAFT ? Plan.Effort.GRID : plan.effort(),
            Math.max(plan.exponents(), plan.classify() ? 1 : 0),
            plan.classify(),
            0,
            walk.atStep(plan.averages()),
            Optional.empty(),
            OptionalDouble.empty(),
            SolverSettings.DEFAULTS,
            plan.seed(),
            plan.testsForChaos());
    List<Fate> fates =
        new MapEngine(walk.map(), inSteps, Scales.of(walk.map()), context)
            .follow(launches.stream().map(launch -> walk.launch(launch, table.dt())).toList());
    double[][][] samples = samples(course, launches);
    var timed = new ArrayList<Fate>();
    for (int k = 0; k < fates.size(); k++) {
      timed.add(inTime(fates.get(k), table.dt(), samples[k]));
    }
    return timed;
  }

  private Fate inTime(Fate fate, double dt, double[][] samples) {
    Spectrum spectrum = fate.spectrum();
    Attractor seen = fate.attractor();
    // On a noisy cycle the exponent is next to zero, and its estimate falls on either side.
    boolean notPositive =
        plan.classify()
            && fate.regime() == Regime.UNDECIDED
            && spectrum.exponents()[0] <= 3 * spectrum.errors()[0];
    return new Fate(
        notPositive ? Regime.NOISY : fate.regime(),
        fate.period() * dt,
        fate.loops(),
        new Spectrum(
                Vectors.times(1 / dt, spectrum.exponents()),
                Vectors.times(1 / dt, spectrum.errors()),
                spectrum.settled() && !hidesJumps)
            .first(plan.exponents()),
        fate.end(),
        seen.isEmpty()
            ? seen
            : new Attractor(seen.min(), seen.max(), seen.lost(), samples, seen.means()),
        false);
  }

  /** Takes the same paths again, and samples them evenly over the time used. */
  private double[][][] samples(Course course, List<Launch> launches) {
    Timetable table = course.table;
    double stride =
        course.stride > 0 ? course.stride : Math.max(1, table.used() / Math.max(1, plan.keep()));
    double end = (double) table.total();
    double last = course.stride > 0 ? Math.floor(end / stride + 1e-9) * stride : end;
    int count =
        (int)
            Math.clamp(
                Math.ceil((last - (double) table.dropped()) / stride - 1e-9), 0, plan.keep());
    int size = walk.model().states().size();
    var samples = new double[launches.size()][size][count];
    if (count == 0) {
      return samples;
    }
    var paths = new Paths(walk, plan.seed(), context);
    var row = new double[paths.lanes()];
    for (int first = 0; first < launches.size(); first += paths.lanes()) {
      int after = Math.min(launches.size(), first + paths.lanes());
      paths.load(launches.subList(first, after), table.dt());
      for (int k = 0; k < count; k++) {
        paths.advanceTo(Math.round(last - (count - 1 - k) * stride));
        for (int i = 0; i < size; i++) {
          paths.read(i, row, 0);
          for (int lane = 0; lane < after - first; lane++) {
            samples[first + lane][i][k] = row[lane];
          }
        }
      }
    }
    return samples;
  }
}
