package org.trophic.dynamics.flows;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.solver.Step;
import org.trophic.numerics.Vectors;

/**
 * One orbit of a flow, which moves on when asked, through switches, events and stiff stretches.
 * Time counts upwards, also where the flow runs backward. An {@link Integrator} makes it.
 */
public final class Orbit {
  /** A state beyond this size has diverged. */
  static final double BOUNDLESS = 1e150;

  final Position position;
  final Frame frame;
  final Pace pace;
  final Field field;

  private final Method method;
  private final Context context;
  private final Surfaces surfaces;
  private final Discontinuities discontinuities;
  private final Arc arc;
  private final double timeScale;

  private double stepLength;
  private long steps;
  private long stepLimit = Long.MAX_VALUE;
  private @Nullable Failure failure;
  private boolean interrupted;
  private boolean crossing;
  private boolean stopped;

  Orbit(Field field, Position position, Method method, Context context) {
    this.position = position;
    this.method = method;
    this.context = context;
    Flow flow = position.flow;
    this.field = field;
    frame = new Frame(position.tangents, flow.size, position.scales);
    frame.start(position.coded);
    surfaces = new Surfaces(position);
    surfaces.read(true);
    discontinuities = new Discontinuities(position, surfaces);
    failure = discontinuities.fault();
    pace = new Pace(position, method);
    arc = new Arc(position);
    timeScale = field.timeScale(position.time, position.coded);
    stepLength = method.firstStep(timeScale, field.rhythm);
  }

  public double time() {
    return position.time;
  }

  /** Returns a copy of the states. */
  public double[] state() {
    return Arrays.copyOf(position.plain(), position.flow.stateCount());
  }

  /** Returns the rates of the states. */
  public double[] velocity() {
    return position.velocity();
  }

  /** Returns the time in which the quickest thing at the start changes. */
  public double timeScale() {
    return timeScale;
  }

  int slides() {
    return surfaces.sliding().size();
  }

  boolean isSliding() {
    return !surfaces.sliding().isEmpty();
  }

  /** Returns the number of steps taken. */
  public long steps() {
    return steps;
  }

  /** Has the orbit pause, short of the time asked for, once it has taken so many steps in all. */
  public void limitSteps(long limit) {
    stepLimit = limit;
  }

  /** Returns why the orbit has ended, if it has. */
  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the derivative of the states by those at the start, if tangents were asked for. */
  public double[][] monodromy() {
    restoreFrame();
    return frame.monodromy();
  }

  /** Returns the logarithm of the {@link #monodromy}'s determinant, accurate however small. */
  public double volumeGrowth() {
    restoreFrame();
    return frame.volumeGrowth();
  }

  /** Moves on to exactly a time, and tells whether the orbit got there. */
  public boolean advance(double until) {
    return advance(until, _ -> true);
  }

  /** Moves on until a function of the states rises above zero, and tells whether it did in time. */
  public boolean advanceUntil(ToDoubleFunction<double[]> condition, double latest) {
    advance(
        latest,
        piece -> {
          double time = piece.rise(condition);
          if (!Double.isNaN(time)) {
            piece.endAt(time);
          }
          return Double.isNaN(time);
        });
    return stopped;
  }

  /** Moves on to exactly a time, unless the watcher stops it, and tells whether it got there. */
  public boolean advance(double until, Watcher watcher) {
    stopped = false;
    while (failure == null && !stopped && position.time < until && steps < stepLimit) {
      double timed = discontinuities.nextTimed();
      double end = timed < until - Discontinuities.slack(until) ? timed : until;
      run(end, until, watcher);
      if (failure == null && (crossing || timed <= time() + Discontinuities.slack(time()))) {
        pass(crossing ? surfaces.crossed() : Surfaces.NONE, watcher);
      } else if (failure == null && !interrupted && position.time < end) {
        rescue(watcher);
      }
    }
    return failure == null && position.time >= until;
  }

  private void run(double end, double until, Watcher watcher) {
    double longest = method.longestStep(field.rhythm);
    if (field.rhythm.drifts()) {
      longest = Math.min(longest, Math.min(until, 1e4 * Math.max(time(), timeScale)) / 1000);
    }
    position.pose(end, stepLength, longest, pace.rtol());
    surfaces.begin();
    arc.begin();
    interrupted = false;
    crossing = false;
    pace.solver().integrate(position, step -> take(step, until, watcher));
  }

  private boolean take(Step step, double until, Watcher watcher) {
    double crossed = surfaces.firstCrossing(step);
    double end = Double.isNaN(crossed) ? step.to() : crossed;
    arc.follow(step, end);
    for (int i = 0; i < position.flow.stateCount(); i++) {
      if (!(Math.abs(arc.end()[i]) < BOUNDLESS)) {
        boolean undefined = Double.isNaN(arc.end()[i]) && Vectors.largest(arc.start()) < 1e30;
        failure =
            pace.advised(
                undefined ? Failure.diagnose(position, timeScale) : Failure.blowUp(position, i));
        return false;
      }
    }
    stopped = !watcher.see(arc);
    position.time = arc.to();
    step.stateAt(arc.to(), position.coded);
    crossing = arc.to() == crossed;
    if (method.adaptive()) {
      double length = step.to() - step.from();
      stepLength = step.to() == position.to() ? Math.max(stepLength, length) : length;
    }
    steps++;
    interrupted =
        stopped || crossing || steps >= stepLimit || arc.to() < step.to() || position.needsPosing();
    if (steps % Pace.STEPS == 0) {
      context.checkpoint();
      interrupted |= pace.review(surfaces.sliding());
      failure = pace.stall(steps, until, timeScale);
    }
    if (steps % Frame.STEPS == 0 && position.tangents.vectors() > 0) {
      restoreFrame();
      interrupted = true;
    }
    return !interrupted && failure == null;
  }

  private void pass(int guard, Watcher watcher) {
    restoreFrame();
    double[] before = position.plain();
    failure = discontinuities.pass(guard);
    restoreFrame();
    watcher.cross(position.time, before, discontinuities.hasJumped() ? position.plain() : before);
  }

  void restoreFrame() {
    frame.restore(position.coded);
  }

  /** The solver gave up. That is harmless where an extinction or a switch is an instant away. */
  private void rescue(Watcher watcher) {
    double instant = 1000 * position.shortestStep(position.time);
    double[] state = state();
    double[] velocity = position.velocity();
    double[] next = Vectors.plus(state, instant, velocity);
    boolean gentle = Vectors.distance(state, next, position.scales) < 1e-9;
    boolean vanishes = false;
    for (int i = 0; i < next.length; i++) {
      if (next[i] < 0 && position.isNonNegative(i)) {
        next[i] = 0;
        vanishes |= state[i] > 0;
      }
    }
    double time = position.time;
    if (gentle && time + instant < position.to()) {
      position.setStates(next);
      position.time += instant;
      int guard = surfaces.firstLeft();
      if (vanishes || guard != Surfaces.NONE) {
        stepLength = timeScale / 1000;
        pass(guard, watcher);
        return;
      }
      position.setStates(state);
      position.time = time;
    }
    if (!position.relax()) {
      failure = pace.advised(Failure.diagnose(position, timeScale));
    }
  }
}
