package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Adds efforts near the lower end of a range that is so wide that equal steps skip all the changes
 * there.
 *
 * <p>Method: while two neighbouring efforts lead to different outcomes, and their distances from
 * the lower end differ by more than a set ratio, the geometric mean of those distances is added.
 */
final class LowEfforts {
  /** A range is wide if the outcome has changed within this fraction of it. */
  private static final double FIRST_STEP = 0.005;

  private static final double RATIO = 1.05;

  /** The least distance from the lower end, as a fraction of the range. */
  private static final double NEAREST = 1e-18;

  private static final int MOST_ADDED = 400;

  private LowEfforts() {}

  /** Returns the outcomes, in order of effort, with more of them if the range is wide. */
  static List<EffortOutcomes> added(HarvestedModel harvested, List<EffortOutcomes> even) {
    EffortOutcomes first = even.getFirst();
    double width = even.getLast().effort() - first.effort();
    if (width == 0
        || first.resembles(harvested.levels(first.effort() + FIRST_STEP * width).getFirst())) {
      return even;
    }
    var levels = new ArrayList<>(even);
    while (levels.size() < even.size() + MOST_ADDED) {
      double[] efforts =
          IntStream.range(1, levels.size())
              .boxed()
              .flatMapToDouble(k ->
                  between(
                      levels.get(k - 1),
                      levels.get(k),
                      first.effort(),
                      width,
                      harvested.isDraft() ? 2 : RATIO))
              .toArray();
      if (efforts.length == 0) {
        break;
      }
      levels.addAll(harvested.levels(efforts));
      levels.sort(Comparator.comparingDouble(EffortOutcomes::effort));
    }
    return levels;
  }

  private static DoubleStream between(
      EffortOutcomes lower, EffortOutcomes upper, double origin, double width, double ratio) {
    double near = lower.effort() - origin;
    double far = upper.effort() - origin;
    if (far < ratio * near || far < NEAREST * width || lower.resembles(upper)) {
      return DoubleStream.empty();
    }
    return DoubleStream.of(origin + (near == 0 ? far / 100 : Math.sqrt(near) * Math.sqrt(far)))
        .filter(effort -> lower.effort() < effort && effort < upper.effort());
  }
}
