package org.trophic.dynamics.flows;

import java.util.function.ToDoubleFunction;
import org.trophic.api.solver.Step;

/** A smooth piece of an orbit, one step long. It holds only while a {@link Watcher} sees it. */
public final class Arc {
  private final Position position;
  private final double[] point;
  private final double[] probe;
  private double[] start;
  private double[] end;
  private double[] startSlopes;
  private double[] endSlopes;
  private Step step;
  private double to;

  Arc(Position position) {
    this.position = position;
    point = position.coded.clone();
    probe = point.clone();
    start = new double[position.flow.size];
    end = position.plain();
    startSlopes = point.clone();
    endSlopes = point.clone();
    step = new Standstill(position.time, position.time, position);
    to = position.time;
  }

  private record Standstill(double from, double to, Position position) implements Step {
    @Override
    public void stateAt(double time, double[] state) {
      System.arraycopy(position.coded, 0, state, 0, state.length);
    }
  }

  /** Notes the point at which a run of the solver starts. */
  void begin() {
    position.decode(position.coded, end);
    position.rates(position.time, position.coded, endSlopes);
  }

  /** Becomes the part of the next step up to a time. */
  void follow(Step next, double until) {
    double[] spare = start;
    start = end;
    end = spare;
    spare = startSlopes;
    startSlopes = endSlopes;
    endSlopes = spare;
    step = next;
    endAt(until);
  }

  public double from() {
    return step.from();
  }

  public double to() {
    return to;
  }

  /** Returns the states at the start. The array is reused. */
  public double[] start() {
    return start;
  }

  /** Returns the states at the end. The array is reused. */
  public double[] end() {
    return end;
  }

  /** Returns the states at a time within the arc. */
  public double[] at(double time) {
    var state = new double[start.length];
    step.stateAt(time, point);
    position.decode(point, state);
    return state;
  }

  /** Shortens the arc, so that the orbit goes on, or stops, from a time within it. */
  public void endAt(double time) {
    to = time;
    step.stateAt(time, point);
    position.decode(point, end);
    position.rates(time, point, endSlopes);
  }

  /** Returns the time at which a function of the states rises above zero, or NaN if it does not. */
  public double rise(ToDoubleFunction<double[]> function) {
    double before = function.applyAsDouble(start);
    double after = before <= 0 ? function.applyAsDouble(end) : 0;
    return after > 0
        ? Roots.rise(
            t -> function.applyAsDouble(at(t)), from(), before, to, after, 1e-13 * (to - from()))
        : Double.NaN;
  }

  /** Returns the time of a state's maximum (sign 1) or minimum (-1), or NaN if it has none here. */
  public double turn(int state, int sign) {
    double before = -sign * startSlopes[state];
    double after = -sign * endSlopes[state];
    if (!(before <= 0 && after > 0)) {
      return Double.NaN;
    }
    return Roots.rise(
        time -> {
          step.stateAt(time, point);
          position.rates(time, point, probe);
          return -sign * probe[state];
        },
        from(),
        before,
        to,
        after,
        1e-9 * (to - from()));
  }
}
