package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.SourceLine;
import org.trophic.api.model.Evaluator;
import org.trophic.orbits.Launch;
import org.trophic.orbits.paths.StepSchedule;

/** One path that is followed on its own. A subclass moves it between periodic events. */
abstract class EventPath {
  /** What the paths of one block share. It belongs to one thread. */
  record Shared(
      RandomEvents process,
      Reactions reactions,
      List<Evaluator> pulses,
      long seed,
      Context context) {}

  final Reactions reactions;
  final double[] parameters;
  final double[] state;
  final double[] rates;
  final SplittableRandom random;
  final double[] absentSince;
  final double[] negativeSince;

  /** The time that the path has reached. */
  double time;

  double stoppedAt = Double.NaN;

  /** The state just before the last event. */
  final double[] before;

  private final Shared shared;
  private final double limit;
  private final double[] periods;
  private final long[] pulsesDone;
  private long work;

  EventPath(Shared shared, Launch launch) {
    this.shared = shared;
    reactions = shared.reactions;
    parameters = launch.parameters();
    state = launch.start().clone();
    before = state.clone();
    rates = new double[reactions.count];
    random =
        new SplittableRandom(
            new SplittableRandom(new SplittableRandom(shared.seed).nextLong() + launch.path())
                .nextLong());
    absentSince = new double[state.length];
    Arrays.fill(absentSince, Double.NaN);
    negativeSince = absentSince.clone();
    limit = shared.process.limit(launch);
    periods =
        StepSchedule.eventPeriods(reactions.model, parameters).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    pulsesDone = new long[periods.length];
  }

  /**
   * Moves on to a time, and tells whether it paused after a random event instead.
   *
   * @param pauses whether to pause after the first one
   */
  abstract boolean move(double until, boolean pauses);

  /** Drops what was prepared for the state before a periodic event. */
  abstract void restart();

  /** Advances to a time, and tells whether it paused after an event of either kind instead. */
  final boolean advance(double until, boolean pauses) {
    while (Double.isNaN(stoppedAt)) {
      int first = -1;
      double due = until * (1 + 1e-14);
      for (int k = periods.length - 1; k >= 0; k--) {
        if ((pulsesDone[k] + 1) * periods[k] <= due) {
          first = k;
          due = (pulsesDone[k] + 1) * periods[k];
        }
      }
      boolean paused = move(Math.min(due, until), pauses);
      if (paused || first < 0 || !Double.isNaN(stoppedAt)) {
        return paused;
      }
      pulse(first);
      if (pauses) {
        return true;
      }
    }
    return false;
  }

  private void pulse(int event) {
    pulsesDone[event]++;
    System.arraycopy(state, 0, before, 0, state.length);
    double[] after = shared.pulses.get(event).at(reactions.inputs(state, parameters, time));
    String text = reactions.model.events().get(event).text();
    SourceLine line =
        (cause, fix) -> new InputException("In \"%s\", %s. %s.".formatted(text, cause, fix));
    Arrays.setAll(
        state,
        i ->
            reactions.rates.isCount(i)
                ? reactions.counted(line, i, after[i], before, parameters, time)
                : after[i]);
    settle();
    restart();
  }

  final void fire(int event) {
    System.arraycopy(state, 0, before, 0, state.length);
    reactions.fire(event, state, parameters, time);
    settle();
  }

  /** Applies the extinction threshold and the limit, and notes what has become of each state. */
  final void settle() {
    RandomEvents process = shared.process;
    for (int i = 0; i < state.length; i++) {
      if (process.isPopulation(i) && state[i] < process.threshold) {
        state[i] = 0;
      }
      if (Math.abs(state[i]) > process.negligible[i]) {
        absentSince[i] = Double.NaN;
      } else if (Math.abs(before[i]) > process.negligible[i]) {
        absentSince[i] = time;
      }
      if (state[i] < -process.negligible[i] && Double.isNaN(negativeSince[i])) {
        negativeSince[i] = time;
      }
      if (!(Math.abs(state[i]) <= (process.limited[i] ? limit : 1e150))) {
        stoppedAt = time;
      }
    }
  }

  /** Counts a piece of work, and now and then lets the run be cancelled. */
  final void checkpoint() {
    if (++work % 4096 == 0) {
      shared.context.checkpoint();
    }
  }

  /** Returns an exponential draw with mean 1. */
  final double exponential() {
    return -StrictMath.log(random.nextDouble() + 0x1p-54);
  }
}
