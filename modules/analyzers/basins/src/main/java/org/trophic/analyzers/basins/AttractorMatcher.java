package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Regime;

/**
 * Recognises the orbits that end on one attractor.
 *
 * <p>A cycle is known by its period and extremes, and in a map by its points too. Any other
 * attractor is known by the boxes that a long orbit on it visits, so two that share their extremes
 * are still told apart.
 */
final class AttractorMatcher {
  private static final int BOXES = 96;
  private static final double SAME_POINT = 1e-5;
  private static final double SAME_CYCLE = 2e-3;

  /** The fraction of an orbit's samples that must lie in the boxes. */
  private static final double INSIDE = 0.6;

  private final Fate fate;
  private final double[] widths;
  private final boolean joint;
  private final List<BitSet> visited = new ArrayList<>();

  /**
   * Records the region that an orbit occupies.
   *
   * @param joint whether the samples of all states are taken at the same times, as a map's are
   */
  AttractorMatcher(Fate fate, double[] widths, boolean joint) {
    this.fate = fate;
    this.widths = widths;
    this.joint = joint;
    double[][] samples = fate.attractor().samples();
    for (int state = 0; state < samples.length && wanders(fate); state++) {
      var boxes = new BitSet();
      for (int k = 0; k < samples[state].length; k++) {
        int box = box(samples, state, k);
        // Mark the neighbouring boxes too, since no finite orbit reaches every box.
        for (int row = -1; row <= 1 && box >= 0; row++) {
          boxes.set(box + row * (BOXES + 4) - 1, box + row * (BOXES + 4) + 2);
        }
      }
      visited.add(boxes);
    }
  }

  private static boolean wanders(Fate fate) {
    return fate.loops() == 0 && !fate.diverged();
  }

  /** Returns the box of a sample in the plane of one state and the next, or -1 outside them all. */
  private int box(double[][] samples, int state, int k) {
    int next = (state + 1) % samples.length;
    int column = index(state, samples[state][k]);
    int row = joint ? index(next, samples[next][k]) : 0;
    return column < 0 || row < 0 ? -1 : (row + 2) * (BOXES + 4) + column + 2;
  }

  private int index(int state, double value) {
    Attractor own = fate.attractor();
    double margin = 0.02 * (own.max()[state] - own.min()[state]) + SAME_POINT * widths[state];
    double fraction =
        (value - own.min()[state] + margin) / (own.max()[state] - own.min()[state] + 2 * margin);
    return fraction >= 0 && fraction < 1 ? (int) (fraction * BOXES) : -1;
  }

  /** Tells whether another orbit ends on this attractor. */
  boolean matches(Fate other) {
    if (fate.diverged() || other.diverged()) {
      return fate.diverged() == other.diverged();
    }
    if (other.regime() == Regime.UNDECIDED || wanders(fate) != wanders(other)) {
      return false;
    }
    return wanders(fate) ? holds(other.attractor().samples()) : isSameCycle(other);
  }

  private boolean isSameCycle(Fate other) {
    if (fate.regime() != other.regime()
        || Math.abs(fate.period() - other.period()) > SAME_CYCLE * fate.period()) {
      return false;
    }
    if (joint && fate.regime() == Regime.PERIODIC && !passesThrough(other.attractor().samples())) {
      return false;
    }
    Attractor own = fate.attractor();
    for (int i = 0; i < widths.length; i++) {
      double allowed = SAME_CYCLE * (own.max()[i] - own.min()[i]) + SAME_POINT * widths[i];
      boolean same =
          fate.regime() == Regime.FIXED
              ? Math.abs(fate.point()[i] - other.point()[i]) <= SAME_POINT * widths[i]
              : Math.abs(own.min()[i] - other.attractor().min()[i]) <= allowed
                  && Math.abs(own.max()[i] - other.attractor().max()[i]) <= allowed;
      if (!same) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the last sample of another orbit is a point of this cycle of a map. */
  private boolean passesThrough(double[][] samples) {
    double[][] points = fate.attractor().samples();
    for (int k = 0; k < points[0].length; k++) {
      boolean same = true;
      for (int i = 0; i < points.length; i++) {
        same &=
            Math.abs(points[i][k] - samples[i][samples[i].length - 1]) <= SAME_CYCLE * widths[i];
      }
      if (same) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(double[][] samples) {
    for (int state = 0; state < samples.length; state++) {
      int inside = 0;
      for (int k = 0; k < samples[state].length; k++) {
        int box = box(samples, state, k);
        inside += box >= 0 && visited.get(state).get(box) ? 1 : 0;
      }
      if (inside < INSIDE * samples[state].length) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether another orbit has the same regime and, to a tenth, the same extremes. */
  boolean resembles(Fate other) {
    if (!wanders(fate) || fate.regime() != other.regime()) {
      return matches(other);
    }
    return distance(other) < 0.1 * extent();
  }

  private double extent() {
    var extents = new double[widths.length];
    Arrays.setAll(
        extents, i -> (fate.attractor().max()[i] - fate.attractor().min()[i]) / widths[i]);
    return Arrays.stream(extents).max().orElseThrow();
  }

  /** Returns the largest gap between the extremes of the two, as a fraction of the window. */
  double distance(Fate other) {
    if (fate.diverged() || other.diverged()) {
      return fate.diverged() == other.diverged() ? 0 : Double.POSITIVE_INFINITY;
    }
    double largest = 0;
    for (int i = 0; i < widths.length; i++) {
      double below = Math.abs(fate.attractor().min()[i] - other.attractor().min()[i]);
      double above = Math.abs(fate.attractor().max()[i] - other.attractor().max()[i]);
      largest = Math.max(largest, Math.max(below, above) / widths[i]);
    }
    return largest;
  }
}
