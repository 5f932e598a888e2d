package org.trophic.views.canvas;

/** Points in the units of the graphics, worked out on demand. One that cannot be drawn is NaN. */
public interface Positions {
  /** Returns the number of points. */
  int size();

  /** Returns how far right a point lies. */
  double x(int index);

  /** Returns how far down a point lies. */
  double y(int index);
}
