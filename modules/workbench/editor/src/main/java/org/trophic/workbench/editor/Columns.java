package org.trophic.workbench.editor;

import java.awt.Component;
import java.awt.Dimension;
import java.util.Arrays;
import javax.swing.JPanel;

/** Components in cells of one size, in as many columns as fit the width. */
final class Columns extends JPanel {
  private static final int COLUMN_GAP = 12;
  private static final int ROW_GAP = 4;

  Columns() {
    super(null);
    setOpaque(false);
  }

  @Override
  public void doLayout() {
    Dimension cell = cell();
    int columns = columns(cell);
    for (int i = 0; i < getComponentCount(); i++) {
      int x = (i % columns) * (cell.width + COLUMN_GAP);
      int y = (i / columns) * (cell.height + ROW_GAP);
      getComponent(i).setBounds(x, y, Math.min(cell.width, getWidth()), cell.height);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension cell = cell();
    int rows = Math.ceilDiv(getComponentCount(), columns(cell));
    return new Dimension(getWidth(), rows * (cell.height + ROW_GAP));
  }

  private int columns(Dimension cell) {
    return Math.max(1, (getWidth() + COLUMN_GAP) / (cell.width + COLUMN_GAP));
  }

  private Dimension cell() {
    return Arrays.stream(getComponents())
        .map(Component::getPreferredSize)
        .reduce(
            new Dimension(),
            (a, b) -> new Dimension(Math.max(a.width, b.width), Math.max(a.height, b.height)));
  }
}
