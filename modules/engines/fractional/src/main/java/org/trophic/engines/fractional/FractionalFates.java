package org.trophic.engines.fractional;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Range;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;

/** Finds the long-run behaviour of orbits, from stretches that double in length. */
final class FractionalFates {
  /** Orbits are followed for at most this many of their time scales. Steps grow with the time. */
  private static final double LONGEST = 1e10;

  private static final int MOST_ROWS = 200_000;

  /** The relative change of the start that a chaotic orbit must magnify to its own size. */
  private static final double NUDGE = 1e-6;

  private final CaputoSystem system;
  private final OrbitPlan plan;
  private final Context context;
  private final ApproachedEquilibrium equilibria;
  private final Evaluator averaged;
  private final double rtol;

  /** A stretch must hold this many maxima to show an oscillation. */
  private final int fewestTurns;

  private final long mostSteps;

  FractionalFates(CaputoSystem system, OrbitPlan plan, Context context) {
    this.system = system;
    this.plan = plan;
    this.context = context;
    equilibria = new ApproachedEquilibrium(system);
    averaged = system.model.evaluator(plan.averages());
    boolean rough =
        plan.effort() == OrbitPlan.Effort.DRAFT || plan.effort() == OrbitPlan.Effort.GRID;
    rtol = plan.solver().rtol().orElse(rough ? 1e-4 : 1e-5);
    fewestTurns = rough ? 6 : plan.effort() == OrbitPlan.Effort.SWEEP ? 16 : 64;
    mostSteps =
        switch (plan.effort()) {
          case DRAFT -> 500;
          case GRID -> 2000;
          case SWEEP -> 8000;
          case SINGLE -> 40_000;
        };
  }

  Fate follow(Launch launch) {
    return follow(launch, rtol);
  }

  private Fate follow(Launch launch, double tolerance) {
    double timeScale = system.timeScale(launch);
    boolean exact = plan.dropped().isPresent() && plan.used().isPresent();
    double from = plan.dropped().orElse(16 * timeScale);
    double length = plan.used().orElse(Math.max(from, 16 * timeScale));
    double horizon = exact ? from + length : Math.max(LONGEST * timeScale, 64 * (from + length));
    Function<Launch, CaputoOrbit> starter =
        each ->
            new CaputoOrbit(
                system,
                each,
                horizon,
                new CaputoOrbit.Accuracy(
                    tolerance,
                    plan.solver().atol().orElse(0),
                    0.03 * Math.min(timeScale, plan.used().orElse(timeScale)),
                    tolerance < 1e-8
                        ? Memory.Fit.FINE
                        : tolerance < 1e-5 ? Memory.Fit.CLOSE : Memory.Fit.ROUGH),
                context::checkpoint);
    CaputoOrbit orbit = starter.apply(launch);
    while (true) {
      var window = new OrbitSamples();
      window.addSteps(orbit, from, from + length, 0, MOST_ROWS);
      if (orbit.hasLostSign() && tolerance > 1e-9) {
        return follow(launch, tolerance / 1000);
      }
      if (orbit.hasFailed()) {
        return failed(orbit);
      }
      Optional<ApproachedEquilibrium.Found> rest =
          system.isAutonomous(launch.parameters())
              ? equilibria.of(launch, window)
              : Optional.empty();
      var oscillation = new Oscillation(system, launch, window);
      if (rest.isPresent()) {
        return atRest(launch, rest.get(), exact ? Optional.of(window) : Optional.empty());
      }
      int loops = oscillation.loops();
      double next = Math.max(from + length, 2 * from);
      boolean spent = exact || 2 * next > horizon || orbit.steps() > mostSteps;
      if (loops > 0 && (spent || plan.used().isPresent() || oscillation.turns() >= fewestTurns)) {
        Range period = oscillation.lastLoops(loops);
        Range measured = exact ? new Range(from, from + length) : period;
        return new Fate(
            Regime.OSCILLATING,
            period.width(),
            loops,
            noExponents(),
            window.state(window.size() - 1),
            extent(launch, window, oscillation, measured),
            false);
      }
      if (spent) {
        boolean chaotic =
            plan.testsForChaos()
                && oscillation.turns() >= 16
                && oscillation.keepsRange(0.3)
                && oscillation.partsFrom(nudged(launch, starter, window));
        return Fate.irregular(
            chaotic ? Regime.CHAOTIC : Regime.UNDECIDED,
            noExponents(),
            window.state(window.size() - 1),
            extent(launch, window, oscillation, new Range(from, from + length)));
      }
      from = next;
      length = plan.used().orElse(from);
    }
  }

  private static OrbitSamples nudged(
      Launch launch, Function<Launch, CaputoOrbit> starter, OrbitSamples window) {
    var samples = new OrbitSamples();
    samples.addAt(
        starter.apply(launch.from(Vectors.times(1 + NUDGE, launch.start()))), window.times());
    return samples;
  }

  private LyapunovSpectrum noExponents() {
    return LyapunovSpectrum.undefined(plan.exponents());
  }

  private Fate failed(CaputoOrbit orbit) {
    return orbit.hasStalled()
        ? Fate.irregular(Regime.UNDECIDED, noExponents(), orbit.state(), Attractor.NONE)
        : Fate.irregular(
            Regime.DIVERGED,
            noExponents(),
            Vectors.times(Double.NaN, orbit.state()),
            Attractor.NONE);
  }

  /** Describes the equilibrium itself, or else the stretch that the user chose. */
  private Fate atRest(
      Launch launch, ApproachedEquilibrium.Found rest, Optional<OrbitSamples> chosen) {
    double[] point = rest.state();
    var lost = new boolean[point.length];
    IntStream.range(0, point.length).forEach(i -> lost[i] = point[i] == 0);
    double[] shown = chosen.map(window -> window.state(window.size() - 1)).orElse(point);
    double[][] samples =
        Arrays.stream(shown)
            .mapToObj(value -> plan.keep() > 0 ? new double[] {value} : new double[0])
            .toArray(double[][]::new);
    Attractor attractor =
        chosen
            .map(window ->
                extent(launch, window, new Range(window.time(0), window.lastTime()), lost, samples))
            .orElseGet(
                () -> new Attractor(point, point, lost, samples, averages(launch, point, 0)));
    return new Fate(Regime.FIXED, Double.NaN, 1, noExponents(), point, attractor, rest.unstable());
  }

  private Attractor extent(
      Launch launch, OrbitSamples window, Oscillation oscillation, Range measured) {
    var samples = new double[system.size][];
    for (int i = 0; i < system.size; i++) {
      // Another state's maximum may lie just outside the period, on either side, so its last ones
      // are taken.
      List<OrbitSamples.Peak> peaks = oscillation.maxima.get(i);
      double since = peaks.isEmpty() ? 0 : peaks.getLast().time() - 0.99 * measured.width();
      double[] values =
          peaks.isEmpty() || oscillation.lost[i]
              ? new double[] {window.state(window.size() - 1)[i]}
              : peaks.stream()
                  .filter(peak -> peak.time() > since)
                  .mapToDouble(OrbitSamples.Peak::value)
                  .toArray();
      samples[i] =
          Arrays.copyOfRange(values, Math.max(0, values.length - plan.keep()), values.length);
    }
    return extent(launch, window, measured, oscillation.lost, samples);
  }

  private Attractor extent(
      Launch launch, OrbitSamples window, Range measured, boolean[] lost, double[][] samples) {
    int first = Math.max(0, window.rowAt(measured.from()) - 1);
    int last = window.rowAt(measured.to());
    var min = new double[system.size];
    var max = new double[system.size];
    Arrays.setAll(min, i -> window.extreme(i, -1, first, last).value());
    Arrays.setAll(max, i -> window.extreme(i, 1, first, last).value());
    var means = new double[plan.averages().size()];
    Arrays.setAll(
        means,
        k ->
            window.mean(
                row -> averages(launch, window.state(row), window.time(row))[k],
                measured.from(),
                measured.to()));
    return new Attractor(min, max, lost, samples, means);
  }

  private double[] averages(Launch launch, double[] state, double time) {
    return averaged.at(Vectors.join(Vectors.join(state, launch.parameters()), time));
  }
}
