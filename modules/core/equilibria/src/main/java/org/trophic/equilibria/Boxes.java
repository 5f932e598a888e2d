package org.trophic.equilibria;

import org.jspecify.annotations.Nullable;
import org.trophic.numerics.interval.Interval;

/** Operations on boxes: arrays with an interval for each unknown. */
final class Boxes {
  private Boxes() {}

  static Interval[] at(double[] point) {
    return around(point, 0, point, 0);
  }

  /** Returns the box whose radii are a fraction of each coordinate plus a fraction of its scale. */
  static Interval[] around(double[] point, double ofValue, double[] scales, double ofScale) {
    var box = new Interval[point.length];
    for (int i = 0; i < box.length; i++) {
      box[i] = Interval.around(point[i], ofValue * Math.abs(point[i]) + ofScale * scales[i]);
    }
    return box;
  }

  static double[] centre(Interval[] box) {
    var centre = new double[box.length];
    for (int i = 0; i < box.length; i++) {
      centre[i] = box[i].mid();
    }
    return centre;
  }

  /** Returns the common part of two boxes, or null if they have none. */
  static Interval @Nullable [] intersect(Interval[] a, Interval[] b) {
    var common = new Interval[a.length];
    for (int i = 0; i < a.length; i++) {
      common[i] = a[i].intersect(b[i]);
      if (common[i].isEmpty()) {
        return null;
      }
    }
    return common;
  }

  /** Tells whether some side has shrunk to a given fraction of its former width. */
  static boolean hasShrunk(Interval[] before, Interval[] after, double fraction) {
    for (int i = 0; i < before.length; i++) {
      if (after[i].width() < fraction * before[i].width()) {
        return true;
      }
    }
    return false;
  }

  /** Returns the width of a side in units of its scale, or of its size if that is larger. */
  static double relativeWidth(Interval side, double scale) {
    return side.width() / Math.max(scale, side.magnitude());
  }

  static double relativeWidth(Interval[] box, double[] scales) {
    double widest = 0;
    for (int i = 0; i < box.length; i++) {
      widest = Math.max(widest, relativeWidth(box[i], scales[i]));
    }
    return widest;
  }

  /**
   * Returns the point at a fraction of a side: linearly within the scale, and logarithmically
   * beyond.
   */
  static double along(Interval side, double scale, double fraction) {
    if (side.magnitude() < 8 * scale || side.width() < side.magnitude() / 2) {
      return side.lo() + fraction * side.width();
    }
    double from = compressed(side.lo() / scale);
    double to = from + fraction * (compressed(side.hi() / scale) - from);
    return scale * Math.copySign(StrictMath.expm1(Math.abs(to)), to);
  }

  private static double compressed(double value) {
    return Math.copySign(StrictMath.log1p(Math.abs(value)), value);
  }
}
