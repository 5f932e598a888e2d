package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/**
 * Finds the points that a window should hold: a rough orbit from the start, unless that escapes,
 * and the equilibria that lie beyond the orbit.
 *
 * <p>Method: short searches look outside the region that is held so far, out to 1e12 times the
 * states' sizes, and then to 1e24 times. Where the equilibria go on without end, as those of a sine
 * do, only the near ones are kept.
 */
final class WindowSearch {
  private static final int MOST_EQUILIBRIA = 32;
  private static final int MOST_STATES = 300;
  private static final int LONGEST_FORCING = 12;
  private static final int STEPS = 600;
  private static final int FEW_STATES = 12;

  /** Each jump of a relaxation oscillation takes hundreds of steps, and one period has several. */
  private static final int STEPS_OF_A_SMALL_FLOW = 3000;

  private final DeterministicModel deterministic;
  private final List<Interval> limits;
  private final double effort;
  private final Runnable checkpoint;
  private final List<double[]> points = new ArrayList<>();
  private final List<double[]> beyond = new ArrayList<>();
  private final double[] scales;
  private boolean exhaustive;

  /**
   * Runs the search.
   *
   * @param wholeOrbit whether the orbit sets some state's range, and so must show its full
   *     amplitude
   */
  WindowSearch(
      Model model, List<Interval> limits, boolean wholeOrbit, double effort, Runnable checkpoint) {
    this.deterministic = new DeterministicModel(model);
    this.limits = limits;
    this.effort = effort;
    this.checkpoint = checkpoint;
    scales = deterministic.startScales().states().clone();
    boolean small = wholeOrbit && !deterministic.isMap() && scales.length <= FEW_STATES;
    List<double[]> orbit =
        RoughOrbit.from(
            deterministic,
            model.start(),
            small ? STEPS_OF_A_SMALL_FLOW : STEPS,
            new SearchBudget(checkpoint));
    (RoughOrbit.escapes(orbit, scales) ? List.of(model.start()) : orbit).forEach(this::hold);
    if (deterministic.forcingPeriod().orElse(Integer.MAX_VALUE) <= LONGEST_FORCING
        && scales.length <= MOST_STATES) {
      widen();
    }
  }

  List<double[]> points() {
    return points;
  }

  /** Returns some equilibria that were left out. */
  List<double[]> beyond() {
    return beyond;
  }

  /** Tells whether the search outside the points was completed. */
  boolean isExhaustive() {
    return exhaustive;
  }

  private void hold(double[] point) {
    points.add(point);
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Math.max(scales[i], Math.abs(point[i]));
    }
  }

  private void widen() {
    List<double[]> far = outside(1e12);
    if (!exhaustive) {
      // A smaller region is easier to search completely.
      List<double[]> near = outside(10);
      if (far.size() >= MOST_EQUILIBRIA / 2) {
        near.forEach(this::hold);
        far = outside(1e12);
      } else {
        far.addAll(near);
        exhaustive = false;
      }
    }
    if (!exhaustive && far.size() >= MOST_EQUILIBRIA / 2) {
      beyond.addAll(far);
      return;
    }
    far.forEach(this::hold);
    if (exhaustive) {
      outside(1e24).forEach(this::hold);
      exhaustive = true;
    }
  }

  /** Returns the equilibria outside the points so far, out to a multiple of the states' sizes. */
  private List<double[]> outside(double reach) {
    var wide = new ArrayList<Range>();
    var held = new ArrayList<Range>();
    for (int i = 0; i < scales.length; i++) {
      double far = Math.min(reach * scales[i], 1e300);
      Interval limit = limits.get(i);
      wide.add(
          limit.isBounded()
              ? new Range(limit.lo(), limit.hi())
              : new Range(Math.max(limit.lo(), -far), far));
      held.add(limit.isBounded() ? wide.getLast() : span(i));
    }
    Equilibria search =
        EquilibriumSearch.of(deterministic, wide)
            .scales(scales)
            .excluding(held)
            .withSliding()
            .effort(effort)
            .atMost(MOST_EQUILIBRIA)
            .checkpoint(checkpoint)
            .run();
    exhaustive =
        search.gaps().stream().noneMatch(gap -> gap.code().equals(SearchGaps.SEARCH_INCOMPLETE));
    var found = new ArrayList<double[]>();
    double[] start = deterministic.model().start();
    for (Equilibrium each : search.found()) {
      // Far from the origin, a term that has merely decayed to nothing can be mistaken for an
      // unproven root.
      if (each.proven()
          || (!each.onContinuum() && Vectors.distance(each.state(), start, scales) < 1e3)) {
        found.addAll(each.points());
      }
    }
    return found;
  }

  /** Returns the range of one state over the points, with zero and a small margin. */
  private Range span(int state) {
    double lowest = 0;
    double highest = 0;
    for (double[] point : points) {
      lowest = Math.min(lowest, point[state]);
      highest = Math.max(highest, point[state]);
    }
    double room = 1e-12 * scales[state];
    return new Range(lowest - room, highest + room);
  }
}
