package org.trophic.dynamics.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Expr;
import org.trophic.kernel.Block;

/**
 * Runs courses side by side in a block of lanes, which are refilled as courses end. Lanes are
 * looked after only between bursts, and start only then, so no orbit's digits depend on another's.
 */
final class Lanes {
  /** Larger systems take longer to compile than the lanes would save. */
  private static final int MOST_VARIABLES = 160;

  private final Integrator integrator;
  private final Tangents tangents;
  private final LaneProgram program;
  private final Block block;
  private final LaneEvents events;
  private final List<Lane> lanes = new ArrayList<>();
  private final double[] flags;
  private final int[] flagged;

  Lanes(Integrator integrator, Tangents tangents, Optional<Expr> surface) {
    this.integrator = integrator;
    this.tangents = tangents;
    program = LaneProgram.of(integrator.flow, tangents, surface, integrator.method.solver());
    block = program.kernel.newBlock();
    events = new LaneEvents(program, block, integrator.flow, surface);
    flags = new double[block.lanes()];
    flagged = new int[block.lanes() + 1];
  }

  /** Tells whether a flow and its solver can run on lanes. */
  static boolean suit(Integrator integrator, Tangents tangents) {
    Flow flow = integrator.flow;
    return flow.isContinuous()
        && integrator.method.solver().tableau().isPresent()
        && flow.size + tangents.count(flow.stateCount()) <= MOST_VARIABLES;
  }

  /** Runs the courses, and tells for each whether it came to its end here. */
  boolean[] run(List<? extends Course> courses) {
    var finished = new boolean[courses.size()];
    int next = 0;
    boolean stale = false;
    for (long burst = 0; next < courses.size() || !lanes.isEmpty(); burst++) {
      for (; next < courses.size() && lanes.size() < block.lanes(); next++) {
        Course course = courses.get(next);
        // Forcing that never repeats gives no safe bound on the step.
        if (!course.field.rhythm.drifts()) {
          lanes.add(new Lane(course, next, program, block, integrator.method, tangents));
          lanes.getLast().load(lanes.size() - 1);
          stale = true;
        }
      }
      block.use(lanes.size());
      if (stale) {
        block.run(program.refresh);
      }
      burst();
      stale = tend(finished);
      if (burst % 32 == 0) {
        integrator.context.checkpoint();
      }
    }
    return finished;
  }

  private void burst() {
    boolean watched = false;
    for (int lane = 0; lane < lanes.size() && !watched; lane++) {
      watched = lanes.get(lane).course.tally != null;
    }
    if (!watched) {
      block.run(program.unwatched, Frame.STEPS);
      return;
    }
    for (int attempt = 0; attempt < Frame.STEPS; attempt++) {
      block.run(program.attempt);
      reportEvents();
    }
  }

  private void reportEvents() {
    block.read(program.eventful, flags, 0);
    int count = 0;
    // Without a branch, since which lanes are flagged cannot be predicted.
    for (int lane = 0, used = block.used(); lane < used; lane++) {
      flagged[count] = lane;
      count += (int) (Double.doubleToRawLongBits(flags[lane]) >>> 63);
    }
    for (int k = 0; k < count; k++) {
      events.report(flagged[k], lanes.get(flagged[k]).course);
    }
  }

  /** Looks after every lane, closes the gaps, and tells whether any lane's rates are stale. */
  private boolean tend(boolean[] finished) {
    boolean stale = false;
    for (int lane = lanes.size() - 1; lane >= 0; lane--) {
      Lane.Status status = lanes.get(lane).tend(lane);
      stale |= status == Lane.Status.STALE;
      if (status == Lane.Status.FINISHED || status == Lane.Status.UNFIT) {
        finished[lanes.get(lane).number] = status == Lane.Status.FINISHED;
        block.copyLane(block, lanes.size() - 1, lane);
        lanes.set(lane, lanes.getLast());
        lanes.removeLast();
      }
    }
    return stale;
  }
}
