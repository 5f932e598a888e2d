package org.trophic.dynamics.flows;

import java.util.Arrays;
import org.trophic.kernel.Block;
import org.trophic.numerics.Vectors;

/** One course while it runs in a lane. Between bursts of steps it looks after that lane. */
final class Lane {
  /** What a lane needs after a burst. */
  enum Status {
    RUNNING,
    /** Its states were set, so its rates must be computed. */
    STALE,
    FINISHED,
    /** It is stiff, stuck or too deep for the lanes, and must be followed by itself. */
    UNFIT
  }

  private static final int STEPS_BETWEEN_CHECKS = 8 * Frame.STEPS;

  /** So many checks in a row must find the orbit barely moving before it counts as stiff. */
  private static final int SLOW_CHECKS = 24;

  final Course course;
  final int number;

  private final LaneProgram program;
  private final Block block;
  private final Method method;
  private final Tangents tangents;
  private final Frame frame;
  private final double[] variables;
  private final boolean[] positive;
  private final PresumedPositive presumed;

  /** The populations that are factors of their rates and present, and so never reach zero. */
  private final boolean[] alive;

  private final boolean[] sunk;

  private int slowChecks;
  private long lastTended;

  Lane(
      Course course,
      int number,
      LaneProgram program,
      Block block,
      Method method,
      Tangents tangents) {
    this.course = course;
    this.number = number;
    this.program = program;
    this.block = block;
    this.method = method;
    this.tangents = tangents;
    Field field = course.field;
    frame = new Frame(tangents, field.flow.size, field.scales);
    variables = Arrays.copyOf(course.variables, program.absolute.length);
    frame.start(variables);
    sunk = new boolean[field.scales.length];
    alive = new boolean[sunk.length];

    positive =
        method.adaptive()
            ? field.flow.positivity.from(variables, field.parameters)
            : new boolean[sunk.length];
    presumed = new PresumedPositive(field.flow, variables, positive);
  }

  /** Fills a lane before the burst of a given number. */
  void load(int lane, long burst) {
    lastTended = burst - 1;
    Field field = course.field;
    for (int i = 0; i < program.parameters.length; i++) {
      block.set(program.parameters[i], lane, field.parameters[i]);
    }
    for (int i = 0; i < sunk.length; i++) {
      alive[i] = positive[i] && field.flow.positivity.isFactor(i) && variables[i] > 0;
      setTolerance(lane, i);
    }
    for (int i = field.flow.size; i < variables.length; i++) {
      double unit = tangents.unit(i - field.flow.size, field.scales);
      block.set(program.absolute[i], lane, method.rtol() * unit);
    }
    double longest = method.longestStep(field.rhythm);
    block.set(program.relative, lane, method.rtol());
    block.set(program.longest, lane, longest);
    block.set(program.step, lane, method.firstStep(course.timeScale, field.rhythm));
    write(lane, course.time);
    aim(lane);
  }

  private void setTolerance(int lane, int state) {
    boolean relative = (positive[state] || presumed.holdsFor(state)) && variables[state] > 0;
    double tolerance = method.absoluteTolerance(course.field.scales[state], relative);
    if (block.get(program.absolute[state], lane) != tolerance) {
      block.set(program.absolute[state], lane, tolerance);
    }
  }

  private void write(int lane, double time) {
    for (int i = 0; i < variables.length; i++) {
      block.set(program.near.variables()[i], lane, variables[i]);
    }
    block.set(program.near.time(), lane, time);
    block.set(program.error, lane, Double.POSITIVE_INFINITY);
    block.set(program.stale, lane, 1);
  }

  private void aim(int lane) {
    block.set(program.until, lane, course.until);
    block.set(program.watching, lane, course.tally != null ? -0.0 : 0);
  }

  /**
   * Returns after how many more bursts the lane needs tending, unless its leg's time comes first.
   */
  long quietBursts() {
    long toCheck = STEPS_BETWEEN_CHECKS - course.steps % STEPS_BETWEEN_CHECKS;
    return hasTangents()
        ? 1
        : Math.ceilDiv(Math.min(toCheck, course.stepLimit - course.steps), Frame.STEPS);
  }

  private boolean hasTangents() {
    return variables.length > course.variables.length;
  }

  /** Looks at the lane after the burst of a given number. Each is {@link Frame#STEPS} attempts. */
  Status tend(int lane, long burst) {
    course.steps += (burst - lastTended) * Frame.STEPS;
    lastTended = burst;
    LaneProgram.End here = block.get(program.error, lane) <= 1 ? program.far : program.near;
    double time = block.get(here.time(), lane);
    boolean arrived = time >= course.until || course.steps >= course.stepLimit;
    boolean isCheckDue = course.steps % STEPS_BETWEEN_CHECKS == 0;
    if (!arrived && !isCheckDue && !hasTangents()) {
      return Status.RUNNING;
    }
    for (int i = 0; i < variables.length; i++) {
      variables[i] = block.get(here.variables()[i], lane);
    }
    Status health = arrived || isCheckDue ? check(lane, here, time, isCheckDue) : Status.RUNNING;
    if (health == Status.FINISHED || health == Status.UNFIT) {
      return health;
    }
    boolean changed = hasTangents() || health == Status.STALE;
    if (changed) {
      frame.restore(variables);
      write(lane, time);
    }
    if (arrived) {
      course.time = time;
      System.arraycopy(variables, 0, course.variables, 0, course.variables.length);
      if (!course.arrive(frame.takeGrowth())) {
        return course.needsCloserLook() ? Status.UNFIT : Status.FINISHED;
      }
      aim(lane);
    }
    return changed ? Status.STALE : Status.RUNNING;
  }

  private Status check(int lane, LaneProgram.End here, double time, boolean isRegular) {
    double step = block.get(program.step, lane);
    boolean stuck = !(step > 4 * Math.ulp(time) && step > 1e-100 && Vectors.isFinite(variables));
    double speed = 0;
    boolean lifted = false;
    int tiny = 0;
    presumed.review(variables);
    for (int i = 0; i < sunk.length; i++) {
      double size = Math.abs(variables[i]);
      double scale = course.field.scales[i];
      if (size > Orbit.BOUNDLESS || (stuck && size > 1e6 * scale)) {
        course.diverged = true;
        return Status.FINISHED;
      }
      // Where the floor has cut a dip short, the time of the recovery would be wrong.
      if ((sunk[i] && size > 1e-100) || (positive[i] && variables[i] < -Position.BURIED)) {
        return Status.UNFIT;
      }
      tiny += alive[i] && size < VanishingRatios.TINY * scale ? 1 : 0;
      if (tiny > 1 && course.field.flow.hasRatios) {
        return Status.UNFIT;
      }
      sunk[i] |= alive[i] && size < Position.BURIED;
      if (positive[i] && variables[i] < (alive[i] ? Position.FLOOR : 0)) {
        variables[i] = alive[i] ? Position.FLOOR : 0;
        lifted = true;
      }
      double rate = Math.abs(block.get(here.rates()[i], lane));
      speed =
          size < Position.BURIED
              ? speed
              : Math.max(
                  speed, rate / (size + (positive[i] || presumed.holdsFor(i) ? 0 : 1e-3 * scale)));
      setTolerance(lane, i);
    }
    if (isRegular && method.adaptive()) {
      boolean isHeldBack = step * speed < 1e-4 && step < block.get(program.longest, lane);
      slowChecks = isHeldBack ? slowChecks + 1 : 0;
    }
    return stuck || slowChecks >= SLOW_CHECKS
        ? Status.UNFIT
        : lifted ? Status.STALE : Status.RUNNING;
  }
}
