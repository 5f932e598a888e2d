package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.List;
import org.trophic.api.analysis.Context;
import org.trophic.engines.flows.equations.Jump;
import org.trophic.kernel.Block;
import org.trophic.orbits.Launch;

/**
 * Exact paths of counts whose rates do not depend on time, one in each lane of a {@link
 * DirectKernel}.
 */
final class DirectPaths extends EventPaths {
  /** The most events that a lane fires between two looks at the block. */
  private static final int LONGEST_RUN = 4096;

  /** Moving lanes costs as much as this many events. */
  private static final int WORTH_MOVING = 24;

  private final DirectKernel compiled;
  private final Block block;

  /** Holds the lanes that are still busy, once most have arrived. */
  private final Block busy;

  private final long seed;
  private final Context context;
  private final double[] next;
  private final double[] totals;
  private final double[] stopped;
  private final int[] waiting;
  private final int[] origins;
  private double[] checkedParameters = {Double.NaN};
  private boolean observed;
  private long sinceCheckpoint;

  /** The mean number of events that the busy lanes were last expected to need. */
  private double expected;

  DirectPaths(RandomEvents process, long seed, Context context) {
    super(process);
    this.seed = seed;
    this.context = context;
    compiled = DirectKernel.of(reactions);
    block = compiled.kernel.newBlock();
    busy = compiled.kernel.newBlock();
    next = new double[lanes()];
    totals = new double[lanes()];
    stopped = new double[lanes()];
    waiting = new int[lanes()];
    origins = new int[lanes()];
  }

  @Override
  public int lanes() {
    return block.lanes();
  }

  @Override
  void start() {
    block.use(launches.size());
    for (int lane = 0; lane < launches.size(); lane++) {
      Launch launch = launches.get(lane);
      checkChanges(launch);
      compiled.rows.load(block, lane, launch);
      block.set(compiled.path, lane, (double) launch.path());
      block.set(compiled.limit, lane, process.limit(launch));
    }
    block.fill(compiled.seed, (double) seed);
    List.of(compiled.rows.time(), compiled.counter, compiled.half, compiled.next, compiled.last)
        .forEach(row -> block.fill(row, 0));
    compiled.seen.forEach(row -> block.fill(row, Double.NaN));
    Arrays.fill(stopped, Double.NaN);
    block.run(compiled.begin);
    observed = false;
    attend();
  }

  /** The kernel rounds each change, so one that is not whole must be refused beforehand. */
  private void checkChanges(Launch launch) {
    if (!Arrays.equals(checkedParameters, launch.parameters())) {
      double[][] changes = reactions.constantChanges(launch.parameters());
      for (int k = 0; k < changes.length; k++) {
        if (Arrays.stream(changes[k]).anyMatch(change -> change != Math.rint(change))) {
          reactions.fire(k, launch.start().clone(), launch.parameters(), 0);
        }
      }
      checkedParameters = launch.parameters();
    }
  }

  @Override
  void advance(double until) {
    block.fill(compiled.rows.time(), until);
    observed = false;
    for (int count = runWhileMostAreBusy(block, until); count > 0; count = findBusy(block, until)) {
      System.arraycopy(waiting, 0, origins, 0, count);
      busy.use(count);
      for (int k = 0; k < count; k++) {
        busy.copyLane(block, origins[k], k);
      }
      runWhileMostAreBusy(busy, until);
      for (int k = 0; k < count; k++) {
        block.copyLane(busy, k, origins[k]);
      }
    }
    attend();
  }

  /**
   * Fires events until every lane has arrived or it pays to gather the rest, and returns how many
   * are busy.
   */
  private int runWhileMostAreBusy(Block lanes, double until) {
    int count = findBusy(lanes, until);
    while (count > 0 && (2 * count > lanes.used() || expected < WORTH_MOVING)) {
      int events = (int) Math.clamp(expected, 1, LONGEST_RUN);
      lanes.run(compiled.fire, (events + 1) / 2);
      sinceCheckpoint += events;
      if (sinceCheckpoint >= LONGEST_RUN) {
        sinceCheckpoint = 0;
        context.checkpoint();
      }
      count = findBusy(lanes, until);
    }
    return count;
  }

  /** Lists in {@link #waiting} the lanes with an event before a time, and returns their number. */
  private int findBusy(Block lanes, double until) {
    lanes.read(compiled.next, next, 0);
    lanes.read(compiled.sums.getLast(), totals, 0);
    int count = 0;
    double events = 0;
    for (int lane = 0; lane < lanes.used(); lane++) {
      if (next[lane] <= until) {
        waiting[count++] = lane;
        events += (until - next[lane]) * totals[lane];
      }
    }
    expected = 1 + events / Math.max(1, count);
    return count;
  }

  @Override
  Jump advanceToEvent(double until) {
    double time = block.get(compiled.next, 0);
    double[] before = time <= until ? state(0) : new double[0];
    advance(Math.min(time, until));
    return new Jump(Math.min(time, until), before);
  }

  /** Refuses the state at which a lane halted, or else stops that path as too large. */
  private void attend() {
    for (int lane = 0; lane < block.used(); lane++) {
      if (Double.isNaN(block.get(compiled.next, lane))) {
        double time = block.get(compiled.last, lane);
        double[] parameters = launches.get(lane).parameters();
        double[] state = state(lane);
        refuseNegativeCount(state, parameters, time);
        reactions.at(state, parameters, time, new double[reactions.count]);
        stopped[lane] = time;
        block.set(compiled.next, lane, Double.POSITIVE_INFINITY);
      }
    }
  }

  /** Finds an event that leads to a negative count from a possible state, and has it refused. */
  private void refuseNegativeCount(double[] state, double[] parameters, double time) {
    double[][] changes = reactions.constantChanges(parameters);
    var rates = new double[reactions.count];
    for (int k = 0; k < changes.length && Arrays.stream(state).anyMatch(count -> count < 0); k++) {
      double[] before = state.clone();
      for (int j = 0; j < changes[k].length; j++) {
        before[reactions.changed[k][j]] -= Math.rint(changes[k][j]);
      }
      reactions.unchecked(before, parameters, time, rates);
      if (rates[k] > 0 && Arrays.stream(before).allMatch(count -> count >= 0)) {
        reactions.fire(k, before, parameters, time);
      }
    }
  }

  @Override
  public void read(int variable, double[] into, int position) {
    if (variable >= reactions.size && !observed) {
      block.run(compiled.observe);
      observed = true;
    }
    block.read(
        variable < reactions.size
            ? compiled.rows.states().get(variable)
            : compiled.outputs.get(variable - reactions.size),
        into,
        position);
  }

  @Override
  double value(int state, int lane) {
    return block.get(compiled.rows.states().get(state), lane);
  }

  @Override
  double stoppedAt(int lane) {
    return stopped[lane];
  }

  @Override
  double absentSince(int state, int lane) {
    return value(state, lane) == 0 ? block.get(compiled.seen.get(state), lane) : Double.NaN;
  }

  @Override
  double negativeSince(int state, int lane) {
    return Double.NaN;
  }
}
