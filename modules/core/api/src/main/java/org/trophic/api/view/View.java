package org.trophic.api.view;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.trophic.api.result.Figure;

/**
 * A service that draws one kind of figure. It keeps no state, so several threads may call it at
 * once.
 */
public interface View {
  /** Tells whether this view can draw the figure. The first view that accepts a figure draws it. */
  boolean accepts(Figure figure);

  /**
   * Draws a figure with its axes and legend over what is there, and leaves the state of the
   * graphics unchanged. The transform of the graphics gives the resolution of dense layers.
   */
  Mapping draw(Figure figure, Style style, Graphics2D graphics, Rectangle2D area);

  /** Returns the part of the area that the data would fill, so that panels can be aligned. */
  default Rectangle2D dataArea(Figure figure, Style style, Rectangle2D area) {
    return area;
  }
}
