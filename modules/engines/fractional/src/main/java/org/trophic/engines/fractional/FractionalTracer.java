package org.trophic.engines.fractional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.result.Warning;
import org.trophic.engines.flows.integrate.RoundNumbers;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Trace;
import org.trophic.orbits.paths.EvenTimes;

/**
 * Records one orbit. It is computed again with tighter steps and a closer kernel until two runs
 * agree to the tolerance. The last is kept, and their difference is its error estimate.
 */
final class FractionalTracer {
  private static final double RTOL = 1e-7;
  private static final double ROUGH_RTOL = 1e-5;

  /**
   * An orbit's error is a few times that of a step, so with this fraction two runs seldom disagree.
   */
  private static final double FIRST = 0.05;

  /** Each run's tolerance for a step is this fraction of the last one's. */
  private static final double TIGHTENING = 1.0 / 16;

  /** Below this tolerance for a step, rounding decides. */
  private static final double TIGHTEST = 1e-12;

  private static final int MOST_ROWS = 100_000;
  private static final long MOST_NUMBERS = 20_000_000;

  private final CaputoSystem system;
  private final OrbitPlan plan;
  private final Launch launch;
  private final Context context;
  private final double timeScale;
  private final double from;
  private final double span;
  private final double resolution;
  private final double rtol;
  private final double atol;

  /** One computation of the orbit. */
  private record Run(CaputoOrbit orbit, OrbitSamples samples, boolean cancelled) {}

  FractionalTracer(CaputoSystem system, OrbitPlan plan, Launch launch, Context context) {
    this.system = system;
    this.plan = plan;
    this.launch = launch;
    this.context = context;
    timeScale = system.timeScale(launch);
    from = plan.dropped().orElse(0);
    span = plan.used().orElseGet(this::duration);
    resolution = 1e-3 * Math.min(timeScale, Math.min(from + span, plan.every().orElse(span)));
    rtol =
        plan.solver().rtol().orElse(plan.effort() == OrbitPlan.Effort.SINGLE ? RTOL : ROUGH_RTOL);
    atol = plan.solver().atol().orElse(0);
  }

  /** Returns a time in which the orbit oscillates several times, or nearly comes to rest. */
  private double duration() {
    var accuracy = new CaputoOrbit.Accuracy(1e-4, 0, 1e-2 * timeScale, Memory.Fit.ROUGH);
    var orbit = new CaputoOrbit(system, launch, 1e6 * timeScale, accuracy, context::checkpoint);
    var samples = new OrbitSamples();
    double end = 16 * timeScale;
    samples.addSteps(orbit, 0, end, 0, MOST_ROWS);
    while (!orbit.hasFailed()
        && end < 5e5 * timeScale
        && orbit.steps() < 2000
        && !showsEnough(samples)) {
      samples.addSteps(orbit, Math.nextUp(end), 1.5 * end, 0, MOST_ROWS);
      end *= 1.5;
    }
    return RoundNumbers.above(end);
  }

  private boolean showsEnough(OrbitSamples samples) {
    int last = samples.size() - 1;
    int half = samples.rowAt(samples.lastTime() / 2);
    boolean moving = false;
    for (int i = 0; i < system.size; i++) {
      double whole = samples.span(i, 0, last);
      double size = Math.max(Math.abs(launch.start()[i]), system.scales[i]);
      if (samples.maxima(i, 1e-3 * size).size() >= 6 || whole > 1e6 * size) {
        return true;
      }
      moving |= samples.span(i, half, last) > 0.03 * whole + 1e-9 * Math.abs(launch.start()[i]);
    }
    return !moving;
  }

  Trace trace() {
    Optional<double[]> even = evenTimes();
    double tolerance =
        Math.max(
            TIGHTEST / TIGHTENING, plan.effort() == OrbitPlan.Effort.SINGLE ? FIRST * rtol : rtol);
    // An error in the kernel shifts the phase of an oscillation, and so adds up over a long run.
    Run run = run(tolerance, rtol < 1e-5 ? Memory.Fit.FINE : Memory.Fit.CLOSE, even);
    while (run.orbit.hasLostSign() && tolerance * TIGHTENING * TIGHTENING >= TIGHTEST) {
      tolerance *= TIGHTENING;
      run = run(tolerance, Memory.Fit.FINE, even);
    }
    var warnings = new ArrayList<Warning>();
    if (run.samples.isThinned()) {
      warnings.add(
          new Warning(
              "thinned",
              "The run is long, so its rows are spaced widely. Use --every to choose the spacing."));
    }
    double[] errors = {};
    double excess = plan.effort() == OrbitPlan.Effort.SINGLE ? Double.POSITIVE_INFINITY : 0;
    Optional<double[]> times = Optional.of(run.samples.times());
    while (excess > 1 && tolerance * TIGHTENING >= TIGHTEST && !run.cancelled) {
      tolerance *= TIGHTENING;
      Run finer = run(tolerance, Memory.Fit.FULL, times);
      if (finer.cancelled) {
        warnings.add(
            new Warning(
                "error-unknown",
                "The run was cancelled before its error was known to be within the tolerance."));
        excess = 0;
        break;
      }
      boolean ends = run.orbit.hasFailed() || finer.orbit.hasFailed();
      errors = new double[system.size];
      double found = compare(run.samples, finer.samples, ends, errors);
      excess = ends ? 0 : found;
      run = finer.orbit.hasFailed() || !ends ? finer : new Run(run.orbit, finer.samples, false);
    }
    if (excess > 1 && !run.cancelled) {
      warnings.add(
          new Warning(
              "tolerance-not-met",
              "The estimated error is %s times the tolerance, even with the shortest steps. That happens on a chaotic orbit, at the instant of a jump in a rate, and with a tolerance near rounding. Shorten --time, or loosen --rtol."
                  .formatted(Words.number(Math.ceil(excess)))));
    }
    OrbitSamples samples = run.samples;
    Options chosen = Options.none().with("rtol", rtol);
    return new Trace(
            samples.times(),
            IntStream.range(0, system.size).mapToObj(samples::series).toArray(double[][]::new),
            stop(run),
            warnings,
            plan.used().isEmpty() ? chosen.with("time", span) : chosen)
        .withErrors(errors);
  }

  private Optional<double[]> evenTimes() {
    return plan.every().isEmpty()
        ? Optional.empty()
        : Optional.of(
            EvenTimes.of(from, span, plan.every().getAsDouble(), MOST_NUMBERS / (system.size + 4)));
  }

  private Run run(double tolerance, Memory.Fit fit, Optional<double[]> times) {
    var accuracy = new CaputoOrbit.Accuracy(tolerance, atol * tolerance / rtol, resolution, fit);
    var orbit = new CaputoOrbit(system, launch, from + span, accuracy, context::checkpoint);
    var samples = new OrbitSamples();
    try {
      if (times.isPresent()) {
        samples.addAt(orbit, times.get());
      } else {
        samples.addSteps(orbit, from, from + span, resolution, MOST_ROWS);
      }
      return new Run(orbit, samples, false);
    } catch (CancellationException _) {
      return new Run(orbit, samples, true);
    }
  }

  /**
   * Writes each state's largest difference between two runs, and returns the largest in units of
   * the tolerance.
   *
   * @param ends whether the orbit ends early. The finer run then loses its last rows, where the two
   *     have drifted apart
   */
  private double compare(OrbitSamples coarse, OrbitSamples fine, boolean ends, double[] errors) {
    double[] sizes = system.startSizes(launch.start());
    double excess = 0;
    for (int row = 0; row < Math.min(coarse.size(), fine.size()); row++) {
      double[] gaps = Vectors.minus(fine.state(row), coarse.state(row));
      for (int i = 0; i < sizes.length; i++) {
        sizes[i] = Math.max(sizes[i], Math.abs(fine.state(row)[i]));
        excess = Math.max(excess, Math.abs(gaps[i]) / (atol + rtol * sizes[i]));
      }
      if (ends && excess > 100) {
        fine.keepFirst(row);
      } else {
        Arrays.setAll(errors, i -> Math.max(errors[i], Math.abs(gaps[i])));
      }
    }
    return excess;
  }

  private Optional<Warning> stop(Run run) {
    String time = Words.number(run.orbit.to());
    if (run.cancelled) {
      return Optional.of(new Warning("cancelled", "Cancelled at t = " + time + "."));
    }
    if (!run.orbit.hasFailed()) {
      return Optional.empty();
    }
    String place =
        "The orbit ends at t = %s, with %s. "
            .formatted(time, Words.state(system.model, run.orbit.state()));
    return Optional.of(
        run.orbit.hasStalled()
            ? new Warning(
                "stalled",
                place
                    + "The steps shrink to nothing there, as they do where an orbit slides along a jump in a rate.")
            : new Warning(
                "diverged", place + "There it blows up, or its equations are no longer defined."));
  }
}
