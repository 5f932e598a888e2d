package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.orbits.Launch;
import org.trophic.orbits.paths.SamplePaths;

/** Paths that move by random events, and can be stopped at any time. */
abstract class EventPaths implements SamplePaths {
  final RandomEvents process;
  final Reactions reactions;
  List<Launch> launches = List.of();

  private final Extinctions extinctions;
  private double dt = 1;
  private long step;

  EventPaths(RandomEvents process) {
    this.process = process;
    reactions = new Reactions(process.model());
    extinctions = new Extinctions(reactions);
  }

  /** Starts the paths of {@link #launches} at time 0. */
  abstract void start();

  /** Advances every path to a time. */
  abstract void advance(double until);

  /**
   * Advances the first path to its next event or to a time, whichever comes first, and returns the
   * state before that.
   */
  abstract Jump advanceToEvent(double until);

  /** Returns the time at which a path was stopped, or NaN. */
  abstract double stoppedAt(int lane);

  /** Returns the time since which a state has been zero, or NaN if it is not, or always was. */
  abstract double absentSince(int state, int lane);

  /** Returns the first time at which a state was negative, or NaN. */
  abstract double negativeSince(int state, int lane);

  /** Returns the present value of a state. */
  abstract double value(int state, int lane);

  /**
   * Where a path paused.
   *
   * @param before the state just before the event, or none if there was no event
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Jump(double time, double[] before) {}

  @Override
  public final void load(List<Launch> given, double stepSize) {
    launches = given.stream().map(launch -> launch.from(process.counted(launch.start()))).toList();
    dt = stepSize;
    step = 0;
    start();
  }

  @Override
  public final long step() {
    return step;
  }

  @Override
  public final void advanceTo(long end) {
    if (end > step) {
      advance((double) end * dt);
      step = end;
    }
  }

  @Override
  public final boolean allDiverged() {
    return IntStream.range(0, launches.size()).noneMatch(lane -> Double.isNaN(stoppedAt(lane)));
  }

  @Override
  public final double[] state(int lane) {
    var state = new double[reactions.size];
    Arrays.setAll(state, i -> value(i, lane));
    return state;
  }

  @Override
  public final double divergedAt(int lane) {
    return stoppedAt(lane) / dt;
  }

  @Override
  public final double negativeAt(int population, int lane) {
    return negativeSince(population, lane) / dt;
  }

  @Override
  public final double extinctAt(int population, int lane) {
    double since = absentSince(population, lane);
    if (Double.isNaN(since)) {
      return since;
    }
    var absent = new BitSet();
    for (int i = 0; i < reactions.size; i++) {
      absent.set(i, value(i, lane) == 0 || !Double.isNaN(absentSince(i, lane)));
    }
    return extinctions.lost(absent, launches.get(lane).parameters()).get(population)
        ? since / dt
        : Double.NaN;
  }
}
