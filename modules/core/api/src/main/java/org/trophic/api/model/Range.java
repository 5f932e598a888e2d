package org.trophic.api.model;

/**
 * The numbers between two finite ends, both included.
 *
 * @param from the lower end
 * @param to the upper end, which is above the lower
 */
public record Range(double from, double to) {
  /** Refuses a range that is empty, reversed or not finite. */
  public Range {
    if (!(from < to) || !Double.isFinite(from) || !Double.isFinite(to)) {
      throw new IllegalArgumentException("Not a range: [" + from + ", " + to + "]");
    }
  }

  /** Returns the distance between the ends. */
  public double width() {
    return to - from;
  }

  /** Tells whether a value lies between the ends or on one. */
  public boolean contains(double value) {
    return from <= value && value <= to;
  }

  /** Returns the value at a fraction of the way along: exactly the ends at 0 and 1. */
  public double at(double fraction) {
    return fraction == 1 ? to : from + fraction * width();
  }
}
