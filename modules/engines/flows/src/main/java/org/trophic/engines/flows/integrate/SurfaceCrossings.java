package org.trophic.engines.flows.integrate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.trophic.api.solver.Step;
import org.trophic.engines.flows.equations.FlowEquations;
import org.trophic.engines.flows.equations.SwitchingFunction;

/** Keeps one orbit's modes, and finds where a step first leaves the region in which they hold. */
final class SurfaceCrossings {
  /** No surface. */
  static final int NONE = -1;

  /** The equations double in size with each surface that the orbit slides along at once. */
  private static final int MOST_SLIDING = 4;

  /**
   * An orbit that stops sliding is moved this far off the surface, as a fraction of the guard's
   * terms.
   */
  private static final double CLEARANCE = 1e-9;

  private final OrbitState position;
  private final FlowEquations flow;
  private final List<SwitchingFunction> guards;
  private final List<Integer> sliding = new ArrayList<>();
  private final double[] offsets;
  private final double[] point;
  private final double[] inside;
  private double[] before;
  private double[] after;
  private int crossed = NONE;

  SurfaceCrossings(OrbitState position) {
    this.position = position;
    flow = position.flow;
    guards = flow.guards;
    offsets = new double[guards.size()];
    point = new double[position.coded.length];
    inside = new double[2 * (guards.size() + MOST_SLIDING)];
    before = inside.clone();
    after = inside.clone();
  }

  double mode(int guard) {
    return position.inputs[flow.firstMode() + guard];
  }

  private void setMode(int guard, double mode) {
    position.inputs[flow.firstMode() + guard] = mode;
  }

  List<Integer> sliding() {
    return sliding;
  }

  /** Returns the guard of the last crossing found, or {@link #NONE} if it ended a slide. */
  int crossed() {
    return crossed < guards.size() ? crossed : NONE;
  }

  /** Notes the guards' values where a run of the solver starts. */
  void begin() {
    position.evaluate(position.equations.watched, position.time, position.coded, before);
  }

  /** Returns the first time in a step that lies beyond a surface, or NaN if there is none. */
  double firstCrossing(Step step) {
    double first = Double.NaN;
    if (guards.isEmpty()) {
      return first;
    }
    watch(step, step.to(), after);
    for (int k = 0; k < 2 * (guards.size() + sliding.size()); k++) {
      boolean isRate = k >= guards.size() && k < 2 * guards.size();
      double time = isRate || sliding.contains(k) ? Double.NaN : crossing(step, k);
      if (time < first || (Double.isNaN(first) && !Double.isNaN(time))) {
        first = time;
        crossed = k;
      }
    }
    double[] spare = before;
    before = after;
    after = spare;
    return first;
  }

  private double crossing(Step step, int k) {
    DoubleUnaryOperator excess = time -> excess(k, watch(step, time, inside)[k]);
    double length = step.to() - step.from();
    double end = step.to();
    double atEnd = excess(k, after[k]);
    double atStart = Math.min(0, excess(k, before[k]));
    int rate = guards.size() + k;
    // An orbit may dip through a surface and return within one step.
    if (!(atEnd > 0)
        && k < guards.size()
        && before[rate] * after[rate] < 0
        && -atStart < 2 * length * Math.max(Math.abs(before[rate]), Math.abs(after[rate]))) {
      double sign = Math.signum(after[rate]);
      DoubleUnaryOperator turning = time -> sign * watch(step, time, inside)[rate];
      end =
          ZeroCrossing.rise(
              turning, step.from(), sign * before[rate], end, sign * after[rate], 1e-16 * length);
      atEnd = excess.applyAsDouble(end);
    }
    return atEnd > 0
        ? ZeroCrossing.rise(excess, step.from(), atStart, end, atEnd, 1e-16 * length)
        : Double.NaN;
  }

  private double[] watch(Step step, double time, double[] values) {
    step.stateAt(time, point);
    position.evaluate(position.equations.watched, time, point, values);
    return values;
  }

  private double excess(int k, double value) {
    return k < guards.size() ? guards.get(k).excess(value - offsets[k], mode(k)) : -value;
  }

  /** Returns the first guard whose mode does not hold at the position, or {@link #NONE}. */
  int firstLeft() {
    double[] values = position.evaluate(position.equations.watched);
    for (int k = 0; k < guards.size(); k++) {
      if (!sliding.contains(k) && excess(k, values[k]) > 0) {
        return k;
      }
    }
    return NONE;
  }

  /**
   * Brings the modes up to date with the position.
   *
   * @param afresh whether the orbit has jumped, so that a guard at zero has no side to keep
   * @return the guards whose mode changed
   */
  List<Integer> read(boolean afresh) {
    var changed = new ArrayList<Integer>();
    double[] values = position.evaluate(position.equations.watched);
    for (int k = 0; k < guards.size(); k++) {
      if (sliding.contains(k)) {
        if (!afresh || Math.abs(values[k]) <= 100 * clearance(k)) {
          continue;
        }
        slide(k, false);
      }
      double mode = guards.get(k).read(values[k] - offsets[k]);
      if (mode != mode(k) && !Double.isNaN(mode) && (afresh || excess(k, values[k]) > 0)) {
        setMode(k, mode);
        offsets[k] = guards.get(k).read(values[k]) == mode ? 0 : offsets[k];
        changed.add(k);
        values = position.evaluate(position.equations.watched);
      }
    }
    return changed;
  }

  /**
   * Starts to slide along a switch that was just crossed, if both sides push the orbit towards it.
   */
  void trySliding(int guard) {
    if (guards.get(guard).kind() != SwitchingFunction.Kind.SWITCH
        || sliding.contains(guard)
        || sliding.size() == MOST_SLIDING
        || !(mode(guard) * position.evaluate(position.equations.watched)[guards.size() + guard]
            < 0)) {
      return;
    }
    slide(guard, true);
    double[] values = position.evaluate(position.equations.watched);
    int place = 2 * (guards.size() + sliding.indexOf(guard));
    if (!(values[place] > 0 && values[place + 1] > 0)) {
      slide(guard, false);
    }
  }

  /** Ends each slide in which one side no longer pushes the orbit towards the surface. */
  void release() {
    for (int j = sliding.size() - 1; j >= 0; j--) {
      double[] values = position.evaluate(position.equations.watched);
      int place = 2 * (guards.size() + j);
      if (!(values[place] >= 0 && values[place + 1] >= 0)) {
        int guard = sliding.get(j);
        setMode(guard, values[place] < values[place + 1] ? 1 : -1);
        offsets[guard] = values[guard] - mode(guard) * clearance(guard);
        slide(guard, false);
      }
    }
  }

  private void slide(int guard, boolean on) {
    sliding.remove(Integer.valueOf(guard));
    if (on) {
      sliding.add(guard);
    }
    position.equations = flow.equations(position.tangents, sliding);
  }

  private double clearance(int guard) {
    double[] gradient = gradient(guard);
    double size = 0;
    for (int i = 0; i < flow.stateCount(); i++) {
      size += Math.abs(gradient[i]) * (Math.abs(position.inputs[i]) + 1e-3 * position.scales[i]);
    }
    return CLEARANCE * size;
  }

  /** Returns the derivatives of a guard's value with respect to the states and time. */
  double[] gradient(int guard) {
    return position.evaluate(flow.gradients(List.of(guards.get(guard).value())));
  }
}
