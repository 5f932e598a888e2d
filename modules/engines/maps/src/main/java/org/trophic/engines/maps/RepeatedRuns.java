package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.engines.maps.BlockMeasurement.Reading;
import org.trophic.engines.maps.WatchRows.Return;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;

/**
 * Follows orbits in rounds of growing length, until each has a verdict. After each stage the orbits
 * that are left are packed into full blocks again, so a slow one costs only its own lane.
 */
final class RepeatedRuns {
  private static final Return NO_RETURN = new Return(0, Double.POSITIVE_INFINITY);

  /** One orbit during a round. */
  private static final class Orbit {
    final Launch launch;
    double[] beforeMeasuring;
    @Nullable Fate fate;

    Orbit(Launch launch) {
      this.launch = launch;
      this.beforeMeasuring = launch.start();
    }
  }

  private final OrbitPlan plan;
  private final double[] scales;
  private final MapKernel compiled;
  private final MapBlock orbits;
  private final MapRegimeClassifier classifier;

  /** Whether a cycle is looked for after the measurement. */
  private final boolean seeksCycles;

  /** Whether finding a cycle straight after the transient makes the measurement unnecessary. */
  private final boolean takesShortCut;

  RepeatedRuns(Model model, OrbitPlan plan, Driver drive, double[] scales, Context context) {
    this.plan = plan;
    this.scales = scales;
    this.classifier = new MapRegimeClassifier(model, plan, drive, scales);
    takesShortCut = drive == Driver.NOTHING && !classifier.isExact();
    seeksCycles = takesShortCut || (plan.classify() && drive != Driver.NOISE);
    var needs =
        new MapKernel.Needs(
            drive == Driver.NOISE,
            Math.max(1, plan.exponents()),
            plan.classify() || seeksCycles,
            plan.averages());
    compiled = MapKernel.of(model, needs);
    orbits = new MapBlock(compiled, plan.seed(), context);
  }

  List<Fate> follow(List<Launch> launches) {
    List<Orbit> all = launches.stream().map(Orbit::new).toList();
    List<Orbit> open = all;
    for (int round = 0; !open.isEmpty(); round++) {
      RunLengths durations = RunLengths.of(plan, round, compiled.operations());
      inBlocks(open, group -> dropTransient(group, durations));
      inBlocks(undecided(open), group -> measure(group, durations, false));
      inBlocks(undecided(open), group -> measure(group, durations, true));
      if (durations.isLast()) {
        break;
      }
      open = open.stream().filter(orbit -> !isFinal(Objects.requireNonNull(orbit.fate))).toList();
    }
    return all.stream().map(orbit -> Objects.requireNonNull(orbit.fate)).toList();
  }

  private boolean isFinal(Fate fate) {
    return fate.regime() != Regime.UNDECIDED || (!plan.classify() && fate.spectrum().settled());
  }

  private static List<Orbit> undecided(List<Orbit> some) {
    var left = new ArrayList<>(some);
    left.removeIf(orbit -> orbit.fate != null);
    return left;
  }

  private void inBlocks(List<Orbit> some, Consumer<List<Orbit>> stage) {
    for (int from = 0; from < some.size(); from += orbits.block.lanes()) {
      stage.accept(some.subList(from, Math.min(some.size(), from + orbits.block.lanes())));
    }
  }

  private static long aligning(RunLengths durations) {
    return Math.min(durations.dropped(), BlockMeasurement.ALIGNMENT);
  }

  private void dropTransient(List<Orbit> group, RunLengths durations) {
    var launches = new ArrayList<Launch>(group.size());
    group.forEach(orbit -> launches.add(orbit.launch));
    orbits.load(launches, 0);
    long steps = durations.dropped() - aligning(durations);
    long seeking = takesShortCut ? Math.min(steps, durations.seek()) : 0;
    orbits.advance(compiled.step, steps - seeking);
    seek(seeking);
    for (int lane = 0; lane < group.size(); lane++) {
      Orbit orbit = group.get(lane);
      orbit.beforeMeasuring = orbits.state(lane);
      if (!Vectors.isFinite(orbit.beforeMeasuring)) {
        orbit.fate = classifier.diverged(orbit.beforeMeasuring);
      } else if (seeking > 0) {
        Return closest = compiled.watchRows().closestReturn(orbits.block, lane);
        orbit.fate = classifier.onCycle(orbit.launch, orbit.beforeMeasuring, closest).orElse(null);
      } else {
        orbit.fate = null;
      }
    }
  }

  /** Returns which states are zero, from the start or by underflow: none, if all are. */
  private static boolean[] zeros(double[] state) {
    var zeros = new boolean[state.length];
    for (int i = 0; i < state.length && Vectors.largest(state) > 0; i++) {
      zeros[i] = state[i] == 0;
    }
    return zeros;
  }

  private void seek(long steps) {
    if (steps > 0) {
      compiled.watchRows().anchor(orbits.block, scales);
      orbits.advance(compiled.seek, steps);
    }
  }

  /**
   * A quick measurement gives no fate if its tangents lost accuracy. A careful one always gives a
   * fate.
   */
  private void measure(List<Orbit> group, RunLengths durations, boolean careful) {
    var launches = new ArrayList<Launch>(group.size());
    group.forEach(orbit -> launches.add(orbit.launch.from(orbit.beforeMeasuring)));
    orbits.load(launches, durations.dropped() - aligning(durations));
    // A regime describes the orbit itself, and not whether an absent species could invade it.
    var absent = new boolean[plan.classify() && compiled.directions == 1 ? group.size() : 0][];
    for (int lane = 0; lane < absent.length; lane++) {
      absent[lane] = zeros(group.get(lane).beforeMeasuring);
    }
    int keep = (int) Math.min(plan.keep(), durations.used());
    List<Reading> readings =
        new BlockMeasurement(orbits, plan.classify(), scales, careful)
            .run(aligning(durations), durations.used(), keep, absent);
    long seeking = seeksCycles ? Math.min(RunLengths.LONGEST_PERIOD, durations.used() / 4 + 16) : 0;
    seek(seeking);
    boolean canRetry = !careful && compiled.tangents().stride() > 1;
    for (int lane = 0; lane < group.size(); lane++) {
      Reading reading = readings.get(lane);
      if (canRetry
          && (reading.leftRange() || reading.lostDigits())
          && Vectors.isFinite(reading.end())) {
        continue;
      }
      Orbit orbit = group.get(lane);
      orbit.fate =
          seeking == 0
              ? classifier.measured(
                  orbit.launch, reading, durations, reading.end(), orbits.step(), NO_RETURN)
              : classifier.measured(
                  orbit.launch,
                  reading,
                  durations,
                  orbits.state(lane),
                  orbits.step(),
                  compiled.watchRows().closestReturn(orbits.block, lane));
    }
  }
}
