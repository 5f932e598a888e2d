package org.trophic.api.view;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Range;

/**
 * How a drawn figure relates data to positions, which are in the units of the graphics that it was
 * drawn on. It is immutable.
 */
public interface Mapping {
  /** Returns the rectangle inside the axes. */
  Rectangle2D area();

  /** Returns the ends of each axis, as drawn. */
  List<Range> ranges();

  /** Returns where a point lies, given one coordinate for each axis. */
  Point2D position(double... data);

  /**
   * Returns the data at a position, inside the area or not. It is empty for a projection, where a
   * position stands for many points.
   */
  Optional<double[]> data(double x, double y);
}
