package org.trophic.engines.maps;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Model;
import org.trophic.engines.maps.BlockMeasurement.Reading;
import org.trophic.engines.maps.BlockMeasurement.Watched;
import org.trophic.engines.maps.CycleFinder.Cycle;
import org.trophic.engines.maps.WatchRows.Return;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.GrowthRecord;
import org.trophic.orbits.Launch;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;

/** Turns what the kernel measured on one orbit into its fate. */
final class MapRegimeClassifier {
  /** An exponent this far below the largest may be the rounding error of a singular Jacobian. */
  private static final double SUSPICIOUS_GAP = 25;

  private static final double FORCED_REPEATS = 1e-9;
  private static final double FORCED_DIFFERS = 1e-5;

  private final Model model;
  private final OrbitPlan plan;
  private final Driver drive;
  private final double[] scales;
  private final AperiodicRegimes verdicts;
  private @Nullable PointMap pointMap;

  MapRegimeClassifier(Model model, OrbitPlan plan, Driver drive, double[] scales) {
    this.model = model;
    this.plan = plan;
    this.drive = drive;
    this.scales = scales;
    this.verdicts = new AperiodicRegimes(scales);
  }

  private PointMap map(Launch launch) {
    if (pointMap == null) {
      pointMap = new PointMap(model, plan.averages());
    }
    pointMap.setParameters(launch.parameters());
    return pointMap;
  }

  /** Returns which states have been zero from the start, and so cannot invade. */
  private static boolean[] absent(Launch launch, double[] state) {
    var absent = new boolean[state.length];
    for (int i = 0; i < state.length; i++) {
      absent[i] = launch.start()[i] == 0 && state[i] == 0;
    }
    return absent;
  }

  Fate diverged(double[] end) {
    return Fate.irregular(
        Regime.DIVERGED, LyapunovSpectrum.undefined(plan.exponents()), end, Attractor.NONE);
  }

  /** Returns the fate of an orbit that is settling on a cycle, with the cycle's exact exponents. */
  Optional<Fate> onCycle(Launch launch, double[] state, Return closest) {
    return cycle(launch, state, closest)
        .flatMap(cycle ->
            exactSpectrum(launch, cycle)
                .map(spectrum -> periodic(launch, points(cycle), 0, spectrum, cycle.repels())));
  }

  private Optional<Cycle> cycle(Launch launch, double[] state, Return closest) {
    return new CycleFinder(map(launch), scales).find(state, closest, absent(launch, state));
  }

  private static double[][] points(Cycle cycle) {
    return Arrays.copyOf(cycle.turn().points(), cycle.period());
  }

  private Optional<LyapunovSpectrum> exactSpectrum(Launch launch, Cycle cycle) {
    // An orbit that was not started on a repeller may have been put there by rounding alone.
    boolean trusted =
        !cycle.repels()
            || Arrays.stream(cycle.turn().points()).anyMatch(p -> Arrays.equals(p, launch.start()));
    Optional<double[]> exponents =
        plan.exponents() == 0
            ? Optional.of(new double[0])
            : cycle.turn().exponents(plan.exponents());
    return exponents
        .map(found -> GrowthRecord.sorted(found, new double[found.length], trusted))
        .map(spectrum -> withSingularities(spectrum, false, launch, cycle.turn().start(), 0));
  }

  private Fate periodic(
      Launch launch, double[][] points, long step, LyapunovSpectrum spectrum, boolean unstable) {
    var means = new double[plan.averages().size()];
    for (int k = 0; k < points.length && means.length > 0; k++) {
      means = Vectors.plus(means, 1.0 / points.length, map(launch).averaged(points[k], step + k));
    }
    return new Fate(
        points.length == 1 ? Regime.FIXED : Regime.PERIODIC,
        points.length,
        points.length,
        spectrum,
        points[0],
        plan.classify() ? verdicts.attractor(points, means, plan.keep()) : Attractor.NONE,
        unstable);
  }

  /**
   * Returns the fate of a measured orbit.
   *
   * @param after the orbit's state some steps after the measurement, at the given step number
   * @param closest its closest return in those steps
   */
  Fate measured(
      Launch launch,
      Reading reading,
      RunLengths durations,
      double[] after,
      long step,
      Return closest) {
    Watched watched = reading.watched();
    if (!Vectors.isFinite(reading.end())
        || (watched != null && AperiodicRegimes.overflowed(watched))) {
      return diverged(reading.end());
    }
    LyapunovSpectrum all =
        withSingularities(reading.spectrum(), reading.lostDigits(), launch, reading.end(), step);
    if (closest.isExact() && all.exponents()[0] > 3 * all.errors()[0]) {
      // Rounding can hold an orbit on a cycle that only just repels, which is not chaos.
      all = new LyapunovSpectrum(all.exponents(), all.errors(), false);
    }
    LyapunovSpectrum asked = all.first(plan.exponents());
    Optional<Fate> repeating =
        switch (closest.steps() == 0 ? Driver.NOISE : drive) {
          case NOTHING -> cycleAfterMeasuring(launch, after, closest, asked);
          case TIME -> forcedCycle(launch, after, step, closest, all);
          case NOISE -> Optional.empty();
        };
    if (watched == null) {
      return repeating.orElseGet(
          () -> Fate.irregular(Regime.UNDECIDED, asked, reading.end(), Attractor.NONE));
    }
    Attractor seen = verdicts.attractor(watched);
    if (repeating.isPresent()) {
      return isExact() ? asSeen(repeating.get(), seen) : repeating.get();
    }
    Regime regime = verdicts.regime(all, watched, durations, drive);
    return regime == Regime.DIVERGED
        ? diverged(reading.end())
        : Fate.irregular(regime, asked, reading.end(), seen);
  }

  /** Tells whether the user fixed the steps, so that the results must come from those steps. */
  boolean isExact() {
    return plan.used().isPresent() || plan.dropped().isPresent();
  }

  /**
   * Combines the verdict on the orbit's limit with the extent that it had during the steps used.
   */
  private static Fate asSeen(Fate fate, Attractor seen) {
    var attractor =
        new Attractor(
            seen.min(), seen.max(), fate.attractor().lost(), seen.samples(), seen.means());
    return fate.with(attractor);
  }

  private Optional<Fate> cycleAfterMeasuring(
      Launch launch, double[] state, Return closest, LyapunovSpectrum measured) {
    return cycle(launch, state, closest)
        .map(cycle -> {
          LyapunovSpectrum spectrum = exactSpectrum(launch, cycle).orElse(measured);
          if (isExact() && plan.exponents() > 0) {
            spectrum =
                new LyapunovSpectrum(
                    measured.exponents(),
                    measured.errors(),
                    (measured.settled() || spectrum.exponents()[0] > 0) && spectrum.settled());
          }
          return periodic(launch, points(cycle), 0, spectrum, cycle.repels());
        });
  }

  /** A forced map has no cycle to refine: its orbit must simply repeat twice. */
  private Optional<Fate> forcedCycle(
      Launch launch, double[] state, long step, Return closest, LyapunovSpectrum measured) {
    // A positive exponent may be no more than the rate at which an absent species could invade.
    boolean whole = Arrays.equals(absent(launch, state), new boolean[state.length]);
    boolean repels = whole && measured.exponents()[0] > 3 * measured.errors()[0];
    if (!CycleFinder.isNear(closest) || repels) {
      return Optional.empty();
    }
    // Rounding in the forcing may make a multiple of the period the closest return.
    int longest = (int) closest.steps();
    var points = new double[2 * longest + RunLengths.LONGEST_PERIOD][];
    points[0] = state;
    for (int k = 1; k < points.length; k++) {
      points[k] = map(launch).image(points[k - 1], step + k - 1);
    }
    for (int period = 1; period <= longest; period++) {
      if (longest % period == 0 && repeats(launch, points, period, FORCED_DIFFERS)) {
        return repeats(launch, points, period, FORCED_REPEATS)
            ? Optional.of(
                periodic(
                    launch,
                    Arrays.copyOf(points, period),
                    step,
                    plan.exponents() == 0
                        ? LyapunovSpectrum.NONE
                        : measured.first(plan.exponents()),
                    false))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean repeats(Launch launch, double[][] points, int period, double fraction) {
    var finder = new CycleFinder(map(launch), scales);
    for (int from = 0; from + period < points.length; from += period) {
      if (!finder.returnsAfter(
          Arrays.copyOfRange(points, from, from + period + 1), period, fraction)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sets the exponents of a singular Jacobian to minus infinity, and marks any other loss of digits
   * as unreliable.
   */
  private LyapunovSpectrum withSingularities(
      LyapunovSpectrum spectrum, boolean lostDigits, Launch launch, double[] state, long step) {
    double[] exponents = spectrum.exponents();
    int count = exponents.length;
    if (!lostDigits && !(count > 1 && exponents[count - 1] < exponents[0] - SUSPICIOUS_GAP)) {
      return spectrum;
    }
    int nullity = map(launch).nullity(state, step);
    double[] fixed = exponents.clone();
    double[] errors = spectrum.errors().clone();
    for (int j = Math.max(1, state.length - nullity); j < count; j++) {
      fixed[j] = Double.NEGATIVE_INFINITY;
      errors[j] = 0;
    }
    return new LyapunovSpectrum(fixed, errors, spectrum.settled() && (nullity > 0 || !lostDigits));
  }
}
