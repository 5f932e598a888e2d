package org.trophic.engines.flows.integrate;

import java.util.function.ToDoubleFunction;
import org.trophic.api.solver.Step;
import org.trophic.orbits.paths.OrbitStep;
import org.trophic.orbits.paths.StepObserver;

/**
 * A smooth piece of an orbit, one step long. It is valid only while a {@link StepObserver} sees it.
 */
public final class SolverStep implements OrbitStep {
  private final OrbitState position;
  private final double[] point;
  private final double[] probe;
  private double[] start;
  private double[] end;
  private double[] startRates;
  private double[] endRates;
  private Step step;
  private double to;

  SolverStep(OrbitState position) {
    this.position = position;
    point = position.coded.clone();
    probe = point.clone();
    start = new double[position.flow.size];
    end = position.plain();
    startRates = point.clone();
    endRates = point.clone();
    step = new Standstill(position.time, position.time, position);
    to = position.time;
  }

  private record Standstill(double from, double to, OrbitState position) implements Step {
    @Override
    public void stateAt(double time, double[] state) {
      System.arraycopy(position.coded, 0, state, 0, state.length);
    }
  }

  /** Notes the point at which a run of the solver starts. */
  void begin() {
    position.decode(position.coded, end);
    position.rates(position.time, position.coded, endRates);
  }

  /** Makes this object describe the next step, up to a given time. */
  void follow(Step next, double until) {
    double[] spare = start;
    start = end;
    end = spare;
    spare = startRates;
    startRates = endRates;
    endRates = spare;
    step = next;
    endAt(until);
  }

  @Override
  public double from() {
    return step.from();
  }

  @Override
  public double to() {
    return to;
  }

  @Override
  public double[] start() {
    return start;
  }

  @Override
  public double[] end() {
    return end;
  }

  @Override
  public double[] at(double time) {
    var state = new double[start.length];
    step.stateAt(time, point);
    position.decode(point, state);
    return state;
  }

  @Override
  public void endAt(double time) {
    to = time;
    step.stateAt(time, point);
    position.decode(point, end);
    position.rates(time, point, endRates);
  }

  @Override
  public double rise(ToDoubleFunction<double[]> function) {
    double before = function.applyAsDouble(start);
    double after = before <= 0 ? function.applyAsDouble(end) : 0;
    return after > 0
        ? ZeroCrossing.rise(
            t -> function.applyAsDouble(at(t)), from(), before, to, after, 1e-13 * (to - from()))
        : Double.NaN;
  }

  @Override
  public double turn(int state, int sign) {
    double before = -sign * startRates[state];
    double after = -sign * endRates[state];
    if (!(before <= 0 && after > 0)) {
      return Double.NaN;
    }
    return ZeroCrossing.rise(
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
