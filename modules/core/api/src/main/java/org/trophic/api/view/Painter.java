package org.trophic.api.view;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.openide.util.Lookup;

/**
 * Draws sheets, and hands each panel to the {@link View} that accepts it. Trophic implements it.
 * Several threads may call it at once.
 */
public interface Painter {
  /** Returns the painter of this process. */
  static Painter installed() {
    Painter found = Lookup.getDefault().lookup(Painter.class);
    if (found == null) {
      throw new IllegalStateException("The module trophic-view-sheet is not on the class path");
    }
    return found;
  }

  /** Fills the area with the style's background, draws, and returns a mapping for each panel. */
  List<Mapping> draw(Sheet sheet, Style style, Graphics2D graphics, Rectangle2D area);
}
