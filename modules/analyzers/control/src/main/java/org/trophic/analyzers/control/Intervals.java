package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.trophic.api.model.Range;
import org.trophic.numerics.Bracket;

/** Finds where along a line a test holds, by sampling and bisection. */
final class Intervals {
  private static final int SAMPLES = 2000;

  private Intervals() {}

  /** Returns the intervals of a range in which the test holds. Its lower end is never tried. */
  static List<Range> within(Range range, DoublePredicate test) {
    var found = new ArrayList<Range>();
    double from = range.from();
    boolean inside = test.test(range.at(1e-6));
    for (int k = 1; k <= SAMPLES; k++) {
      double before = range.at((k - 1.0) / SAMPLES);
      double now = range.at((double) k / SAMPLES);
      if (test.test(now) != inside) {
        double edge = inside ? edge(before, now, test) : edge(now, before, test);
        if (inside && from < edge) {
          found.add(new Range(from, edge));
        }
        from = edge;
        inside = !inside;
      }
    }
    if (inside && from < range.to()) {
      found.add(new Range(from, range.to()));
    }
    return found;
  }

  /**
   * Returns the first point at which the test fails, going from 0 in steps of increasing length.
   */
  static double reach(double step, DoublePredicate test) {
    double inside = 0;
    double outside = step;
    for (int k = 0; k < 1000 && test.test(outside); k++) {
      inside = outside;
      outside *= 1.1;
    }
    return edge(inside, outside, test);
  }

  private static double edge(double holds, double fails, DoublePredicate test) {
    return new Bracket(holds, fails).narrowed(60, test).fails();
  }
}
