package org.trophic.engines.flows.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.engines.flows.classify.Extrema;
import org.trophic.engines.flows.classify.NearbyEquilibrium;
import org.trophic.engines.flows.classify.PeriodicSampler;
import org.trophic.engines.flows.classify.SectionPoints;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.engines.flows.equations.VectorField;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.engines.flows.integrate.FlowOrbit;
import org.trophic.numerics.Vectors;

/**
 * Guesses cycles from where an orbit nearly repeats: as it approaches a cycle, as it passes one, or
 * in chaos.
 */
final class CloseReturns {
  private static final int LONGEST_SETTLED = 32;
  private static final int LONGEST_PASSED = 3;
  private static final int STEPS_BETWEEN_LOOKS = 500;

  /** A point that nearly lies on a cycle of a period. */
  @SuppressWarnings("ArrayRecordComponent")
  record Guess(double[] point, double period) {}

  private final VectorField field;
  private final FlowOrbit orbit;
  private final Extrema extrema;
  private final PeriodicSampler forcingSampler;

  private CloseReturns(FlowIntegrator integrator, VectorField field, double[] start) {
    this.field = field;
    orbit = integrator.start(field, 0, start, VariationalEquations.NONE);
    extrema = new Extrema(field, integrator.method, start, 0);
    forcingSampler = new PeriodicSampler(field.periods.period(), start.length, Extrema.REMEMBERED);
    forcingSampler.startAt(0);
  }

  /** Follows an orbit for some steps at most, and returns its guesses. */
  static List<Guess> along(
      FlowIntegrator integrator, VectorField field, double[] start, long steps) {
    var search = new CloseReturns(integrator, field, start);
    List<Guess> settled = List.of();
    while (settled.isEmpty() && search.orbit.steps() < steps && search.advance()) {
      settled = search.settled(Math.max(1e-5, 30 * integrator.method.precision()));
    }
    if (!settled.isEmpty()) {
      return settled;
    }
    var guesses = new ArrayList<>(search.settled(1e-2));
    guesses.addAll(search.passed());
    return guesses;
  }

  /** Advances the orbit, and tells whether it is still moving. */
  private boolean advance() {
    long limit = orbit.steps() + STEPS_BETWEEN_LOOKS;
    double horizon = 1e12 * orbit.timeScale();
    orbit.limitSteps(limit);
    while (orbit.advance(Math.min(forcingSampler.next(), horizon), extrema)
        && orbit.time() < horizon) {
      forcingSampler.offer(orbit.time(), orbit.state());
    }
    return orbit.steps() >= limit
        && Vectors.distance(orbit.state(), new double[field.scales.length], field.scales) < 1e6
        && !(field.periods.autonomous()
            && field.flow.jumps.isEmpty()
            && NearbyEquilibrium.hasCaptured(field, orbit.state()));
  }

  private List<SectionPoints> channels() {
    var channels = new ArrayList<>(List.of(forcingSampler.passages));
    for (int i = 0; i < field.scales.length && field.periods.autonomous(); i++) {
      if (extrema.peaks(i).hasVariables()) {
        channels.add(extrema.peaks(i));
      }
    }
    return channels;
  }

  /**
   * Returns the shortest circuit at the orbit's end that closes to within a fraction of its size.
   */
  private List<Guess> settled(double tolerance) {
    for (int lag = 1; lag <= LONGEST_SETTLED; lag++) {
      for (SectionPoints passages : channels()) {
        int last = passages.count() - 1;
        if (last >= lag && gap(passages, last, lag) < tolerance) {
          return List.of(guess(passages, last, last - lag, lag));
        }
      }
    }
    return List.of();
  }

  /** Returns, for each small number of loops, the circuit that came nearest to closing. */
  private List<Guess> passed() {
    var guesses = new ArrayList<Guess>();
    SectionPoints slowest =
        channels().stream()
            .filter(passages -> passages.count() > LONGEST_PASSED)
            .reduce((one, other) -> other.count() < one.count() ? other : one)
            .orElse(forcingSampler.passages);
    for (int lag = 1; lag <= LONGEST_PASSED && lag < slowest.count(); lag++) {
      int best = lag;
      for (int index = lag; index < slowest.count(); index++) {
        best = gap(slowest, index, lag) < gap(slowest, best, lag) ? index : best;
      }
      if (gap(slowest, best, lag) < 0.1) {
        guesses.add(guess(slowest, best - lag, best - lag, lag));
      }
    }
    return guesses;
  }

  private double gap(SectionPoints passages, int index, int lag) {
    double distance =
        Vectors.distance(state(passages, index), state(passages, index - lag), field.scales);
    return distance / Vectors.distance(extrema.min, extrema.max, field.scales);
  }

  private Guess guess(SectionPoints passages, int at, int first, int lag) {
    double period =
        field.periods.autonomous()
            ? passages.time(first + lag) - passages.time(first)
            : lag * field.periods.period();
    double[] point = state(passages, at);
    if (field.periods.autonomous() && !field.flow.jumps.isEmpty()) {
      // A maximum may lie on an event's surface, from where the event would not fire.
      point = orbit.state();
    }
    // A species that has dwindled for many circuits is absent from the cycle that the others
    // approach.
    for (int i = 0; i < point.length && first >= lag; i++) {
      boolean dwindles = passages.variable(first + lag, i) < 0.99 * passages.variable(first, i);
      boolean settles = gap(passages, first + lag, lag) < 1e-3;
      if (dwindles
          && settles
          && field.flow.positivity.isFactor(i)
          && Math.abs(point[i]) < 1e-3 * field.scales[i]) {
        point[i] = 0;
      }
    }
    return new Guess(point, period);
  }

  private double[] state(SectionPoints passages, int index) {
    var state = new double[field.scales.length];
    Arrays.setAll(state, i -> passages.variable(index, i));
    return state;
  }
}
