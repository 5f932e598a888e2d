package org.trophic.engines.flows.integrate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engines.flows.equations.FlowEquations;
import org.trophic.engines.flows.equations.Jump;
import org.trophic.engines.flows.equations.SwitchingFunction;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.numerics.Vectors;

/** Takes one orbit through switches and events. */
public final class Discontinuities {
  /** Discontinuities this close together, as a fraction of the time, count as accumulating. */
  private static final double CROWDED = 1e-10;

  /** The most switches that may be crossed at one instant. */
  private static final int MOST_AT_ONCE = 60;

  private final OrbitState position;
  private final SurfaceCrossings surfaces;
  private final FlowEquations flow;
  private final List<Integer> triggered = new ArrayList<>();
  private final double[] periods;
  private final double[] counts;
  private final double[] lastFired;
  private double lastCrossed = Double.NEGATIVE_INFINITY;
  private int crowd;
  private boolean jumped;

  Discontinuities(OrbitState position, SurfaceCrossings surfaces) {
    this.position = position;
    this.surfaces = surfaces;
    flow = position.flow;
    periods = new double[flow.jumps.size()];
    counts = new double[periods.length];
    lastFired = new double[periods.length];
    Arrays.fill(lastFired, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < periods.length; k++) {
      Jump jump = flow.jumps.get(k);
      if (jump.timed()) {
        periods[k] = position.evaluate(flow.evaluator(List.of(jump.trigger())))[0];
        counts[k] = Math.floor((position.time + slack(position.time)) / periods[k]) + 1;
      } else {
        periods[k] = Double.POSITIVE_INFINITY;
        counts[k] = 1;
        triggered.add(k);
      }
    }
  }

  /** Returns the gap within which two times, each a rounded product, are the same. */
  public static double slack(double time) {
    return 4 * Math.ulp(time);
  }

  /** Returns why the timed events cannot be scheduled, if they cannot. */
  @Nullable IntegrationFailure fault() {
    for (int k = 0; k < periods.length; k++) {
      if (!(periods[k] > 0)) {
        return IntegrationFailure.at(
            position,
            IntegrationFailure.Kind.PILE_UP,
            "The period of \"%s\" is %s, but must be positive"
                .formatted(flow.jumps.get(k).text(), RoundNumbers.text(periods[k])));
      }
    }
    return null;
  }

  /** Returns the time of the next timed event, or infinity. */
  double nextTimed() {
    double next = Double.POSITIVE_INFINITY;
    for (int k = 0; k < periods.length; k++) {
      next = Math.min(next, counts[k] * periods[k]);
    }
    return next;
  }

  /** Tells whether the last discontinuity changed the states. */
  boolean hasJumped() {
    return jumped;
  }

  /**
   * Fires the events that are due, and those that they trigger, and updates modes and tangents.
   *
   * @param guard the one whose surface was just crossed, if any
   * @return why the orbit cannot go on, or null
   */
  @Nullable IntegrationFailure pass(int guard) {
    double time = position.time;
    Saltation saltation = saltation(guard);
    var due = new ArrayDeque<Integer>();
    List<Integer> changed = surfaces.read(false);
    addTriggered(changed, due);
    for (int k = 0; k < periods.length; k++) {
      if (counts[k] * periods[k] <= time + slack(time)) {
        counts[k]++;
        due.add(k);
      }
    }
    jumped = !due.isEmpty();
    while (!due.isEmpty()) {
      IntegrationFailure failure = fire(due.remove(), saltation);
      if (failure != null) {
        return failure;
      }
      addTriggered(surfaces.read(true), due);
    }
    if (!jumped && changed.contains(guard)) {
      surfaces.trySliding(guard);
    }
    surfaces.release();
    if (saltation != null) {
      saltation.apply();
    }
    crowd = time - lastCrossed <= CROWDED * time ? crowd + 1 : 0;
    lastCrossed = time;
    return crowd > MOST_AT_ONCE
        ? IntegrationFailure.at(
            position,
            IntegrationFailure.Kind.PILE_UP,
            "The equations switch back and forth without end")
        : null;
  }

  private @Nullable Saltation saltation(int guard) {
    if (position.tangents.equals(VariationalEquations.NONE)) {
      return null;
    }
    SwitchingFunction.Kind kind =
        guard == SurfaceCrossings.NONE
            ? SwitchingFunction.Kind.KINK
            : flow.guards.get(guard).kind();
    boolean met =
        kind != SwitchingFunction.Kind.KINK
            && (kind != SwitchingFunction.Kind.SWITCH || surfaces.mode(guard) != 0);
    return new Saltation(position, met ? surfaces.gradient(guard) : new double[0]);
  }

  private void addTriggered(List<Integer> changed, ArrayDeque<Integer> due) {
    int firstTrigger = flow.guards.size() - triggered.size();
    for (int guard : changed) {
      if (guard >= firstTrigger && surfaces.mode(guard) > 0) {
        due.add(triggered.get(guard - firstTrigger));
      }
    }
  }

  private @Nullable IntegrationFailure fire(int k, @Nullable Saltation saltation) {
    Jump jump = flow.jumps.get(k);
    if (position.time - lastFired[k] <= CROWDED * position.time) {
      return IntegrationFailure.at(
          position,
          IntegrationFailure.Kind.PILE_UP,
          "Events pile up: \"%s\" fires again and again with no time between"
              .formatted(jump.text()));
    }
    lastFired[k] = position.time;
    double[] after = position.evaluate(flow.evaluator(jump.after()));
    if (!Vectors.isFinite(after)) {
      return IntegrationFailure.at(
          position,
          IntegrationFailure.Kind.UNDEFINED,
          "The event \"%s\" has no finite result".formatted(jump.text()));
    }
    if (saltation != null) {
      saltation.include(jump);
    }
    position.setStates(after);
    return null;
  }
}
