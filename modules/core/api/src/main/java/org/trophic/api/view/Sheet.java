package org.trophic.api.view;

import java.util.List;
import org.trophic.api.result.Figure;

/**
 * Figures in a grid. Where there are several, each is headed by a letter and its title.
 *
 * @param panels row by row
 * @param columns the number of panels in a row
 * @param sharedAxes whether axes that show the same thing get the same ends
 */
public record Sheet(List<Figure> panels, int columns, boolean sharedAxes) {
  /** Copies the list. */
  public Sheet {
    if (panels.isEmpty() || columns < 1) {
      throw new IllegalArgumentException("A sheet has at least one panel and one column");
    }
    panels = List.copyOf(panels);
    columns = Math.min(columns, panels.size());
  }

  /** Returns a sheet of one figure. */
  public static Sheet of(Figure figure) {
    return new Sheet(List.of(figure), 1, false);
  }

  /** Returns a sheet whose grid is as near to a square as can be. */
  public static Sheet of(List<Figure> panels, boolean sharedAxes) {
    return new Sheet(panels, (int) Math.ceil(Math.sqrt(panels.size())), sharedAxes);
  }

  /** Returns the number of rows. */
  public int rows() {
    return Math.ceilDiv(panels.size(), columns);
  }
}
