package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.paths.IntegratedOrbit;
import org.trophic.orbits.paths.OrbitStep;
import org.trophic.orbits.paths.StepObserver;

/**
 * Draws orbits for as long as they add to the picture. It remembers which parts of the plane are
 * already drawn on, so that an orbit ends once it has merged with another line, and the next one
 * starts in an empty place.
 */
final class OrbitDrawer {
  /** The distance between two points of a line, in window widths. */
  private static final double SPACING = 0.004;

  private static final int CELLS = 200;

  /** An orbit has merged once this many of its points in a row fall on lines already drawn. */
  private static final int MERGED = 14;

  private final PortraitSetup setup;
  private final BitSet inked = new BitSet();

  OrbitDrawer(PortraitSetup setup) {
    this.setup = setup;
  }

  /** Returns the points of a line that are far enough apart to be seen, and its ends. */
  List<double[]> thinned(List<double[]> points) {
    var kept = new ArrayList<double[]>();
    for (int k = 0; k < points.size(); k++) {
      boolean isEnd = k == 0 || k == points.size() - 1;
      if (isEnd || setup.distance(kept.getLast(), points.get(k + 1)) > SPACING / 2) {
        kept.add(points.get(k));
      }
    }
    return kept;
  }

  void ink(List<double[]> line) {
    for (int k = 1; k < line.size() && setup.size == 2; k++) {
      double[] change = Vectors.minus(line.get(k), line.get(k - 1));
      int parts =
          (int) Math.min(CELLS, 1 + 2 * setup.distance(line.get(k), line.get(k - 1)) / SPACING);
      for (int part = 0; part < parts; part++) {
        int cell = cell(Vectors.plus(line.get(k - 1), (double) part / parts, change));
        inked.set(Math.max(cell, 0), cell >= 0);
      }
    }
  }

  private int cell(double[] point) {
    if (setup.size != 2 || !(setup.outside(point) == 0)) {
      return -1;
    }
    return index(point, 0) * CELLS + index(point, 1);
  }

  private int index(double[] point, int state) {
    return Math.min(
        CELLS - 1,
        (int) (CELLS * (point[state] - setup.range(state).from()) / setup.range(state).width()));
  }

  /** Tells whether a point of the window has no line within a distance, given in window widths. */
  boolean isClear(double[] point, double distance) {
    int reach = (int) (distance * CELLS);
    for (int i = -reach; i <= reach && setup.size == 2; i++) {
      int column = index(point, 0) + i;
      int height = (int) Math.sqrt(reach * reach - i * i);
      int next =
          column < 0
              ? -1
              : inked.nextSetBit(column * CELLS + Math.max(0, index(point, 1) - height));
      if (next >= 0 && next <= column * CELLS + Math.min(CELLS - 1, index(point, 1) + height)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Follows an orbit, and returns its points with their times, in the order reached.
   *
   * @param longest the length of line, in window widths, at which it ends
   * @param excursion how far it may leave the window
   * @param merges whether it ends where it runs into another line
   */
  List<double[]> follow(IntegratedOrbit orbit, double longest, double excursion, boolean merges) {
    var stroke = new Stroke(longest, excursion, merges);
    stroke.points.add(Vectors.join(orbit.state(), 0));
    orbit.limitSteps(setup.context.isDraft() ? 400 : 4000);
    orbit.advance(1e9 * orbit.timeScale(), stroke);
    return stroke.points;
  }

  /** Follows an orbit for a time, and returns its points with their times. */
  List<double[]> overTime(IntegratedOrbit orbit, double duration) {
    var points = new ArrayList<>(List.of(Vectors.join(orbit.state(), 0)));
    orbit.limitSteps(setup.context.isDraft() ? 400 : 20_000);
    orbit.advance(
        duration,
        arc -> {
          int parts = (int) (1 + (arc.to() - arc.from()) / duration / SPACING);
          for (int part = 0; part <= parts; part++) {
            double time = arc.from() + (arc.to() - arc.from()) * part / parts;
            points.add(Vectors.join(arc.at(time), time));
          }
          return setup.outside(arc.end()) < 1;
        });
    return points;
  }

  private final class Stroke implements StepObserver {
    final List<double[]> points = new ArrayList<>();
    private final double longest;
    private final double excursion;
    private final boolean merges;
    private final BitSet own = new BitSet();
    private double length;
    private int onInk;
    private int idle;

    Stroke(double longest, double excursion, boolean merges) {
      this.longest = longest;
      this.excursion = excursion;
      this.merges = merges;
    }

    @Override
    public boolean see(OrbitStep arc) {
      int parts = (int) Math.min(200, 1 + setup.distance(arc.start(), arc.end()) / SPACING);
      for (int part = 1; part <= parts; part++) {
        double time = arc.from() + (arc.to() - arc.from()) * part / parts;
        if (!add(part == parts ? arc.end() : arc.at(time), time)) {
          return false;
        }
      }
      // Leaving a saddle takes many steps too, but far fewer than this.
      return ++idle < 300;
    }

    @Override
    public void cross(double time, double[] before, double[] after) {
      points.add(Vectors.join(before, time));
      points.add(Vectors.join(after, time));
    }

    private boolean add(double[] state, double time) {
      double gap = setup.distance(points.getLast(), state);
      if (gap < SPACING / 2) {
        return true;
      }
      idle = 0;
      points.add(Vectors.join(state, time));
      int cell = cell(state);
      length += setup.outside(state) == 0 ? gap : gap / 10;
      onInk = cell >= 0 && ((merges && inked.get(cell)) || own.get(cell)) ? onInk + 1 : 0;
      int older = points.size() > 2 * MERGED ? cell(points.get(points.size() - 2 * MERGED)) : -1;
      own.set(Math.max(older, 0), older >= 0);
      return length < longest && setup.outside(state) <= excursion && onInk < MERGED;
    }
  }
}
