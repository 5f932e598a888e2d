package org.trophic.workbench.start;

import java.awt.Dimension;
import java.util.List;
import javax.swing.JPanel;

/** Cards in rows that fill the width. */
final class Tiles extends JPanel {
  private static final int GAP = 10;

  Tiles(List<Card> cards) {
    super(null);
    setOpaque(false);
    cards.forEach(this::add);
  }

  @Override
  public void doLayout() {
    Dimension card = getComponent(0).getPreferredSize();
    int columns = columns();
    int width = (getWidth() + GAP) / columns - GAP;
    for (int i = 0; i < getComponentCount(); i++) {
      getComponent(i)
          .setBounds(
              i % columns * (width + GAP), i / columns * (card.height + GAP), width, card.height);
    }
  }

  private int columns() {
    return Math.max(1, (getWidth() + GAP) / (getComponent(0).getPreferredSize().width + GAP));
  }

  @Override
  public Dimension getPreferredSize() {
    int rows = Math.ceilDiv(getComponentCount(), columns());
    return new Dimension(0, rows * (getComponent(0).getPreferredSize().height + GAP) - GAP);
  }
}
