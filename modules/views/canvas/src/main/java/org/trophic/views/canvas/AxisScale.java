package org.trophic.views.canvas;

import org.trophic.api.model.Range;

/** Turns the values along one axis into positions, and back. */
public final class AxisScale {
  private static final double FAR = 1e150;

  private final Range range;
  private final boolean logarithmic;
  private final double start;
  private final double length;
  private final double origin;
  private final double span;
  private final double derivative;

  /** Puts the ends of a range at two positions. */
  public AxisScale(Range range, boolean logarithmic, double start, double end) {
    this.range = range;
    this.logarithmic = logarithmic;
    this.start = start;
    this.length = end - start;
    this.origin = straight(range.from());
    this.span = straight(range.to()) - origin;
    this.derivative = length / span;
  }

  private double straight(double value) {
    return logarithmic ? StrictMath.log(value) : value;
  }

  /** Returns the same range between two other positions. */
  public AxisScale between(double newStart, double newEnd) {
    return new AxisScale(range, logarithmic, newStart, newEnd);
  }

  /** Returns a finite position, or NaN for a value that has none. */
  public double position(double value) {
    double straight = straight(value);
    double position = start + (straight - origin) * derivative;
    if (Math.abs(position) < FAR) {
      return position;
    }
    return Double.isFinite(straight) ? Math.copySign(FAR, position) : Double.NaN;
  }

  /** Returns how fast the position changes with the value. */
  public double derivativeAt(double value) {
    return logarithmic ? derivative / value : derivative;
  }

  /** Returns the value at a position. */
  public double value(double position) {
    double straight = origin + (position - start) / length * span;
    return logarithmic ? StrictMath.exp(straight) : straight;
  }

  /** Returns the ends. */
  public Range range() {
    return range;
  }

  /** Tells whether equal steps of position are equal ratios. */
  public boolean isLogarithmic() {
    return logarithmic;
  }
}
