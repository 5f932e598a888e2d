package org.trophic.workbench.shell;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** Components one below another at the full width, each as high as it needs at that width. */
public final class Stack extends JPanel implements Scrollable {
  private final int gap;

  /** Starts an empty stack with a gap between its components. */
  public Stack(int gap) {
    super(null);
    this.gap = gap;
  }

  /** Returns a pane that scrolls this stack up and down. */
  public JScrollPane scrolling() {
    var pane = new JScrollPane(this);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setHorizontalScrollBarPolicy(JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
    return pane;
  }

  @Override
  public void doLayout() {
    if (arrange() > getHeight()) {
      revalidate();
    }
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(200, arrange());
  }

  /** Wrapped text and galleries know their height only once they have been given their width. */
  private int arrange() {
    Insets edge = getInsets();
    int width = Math.max(100, getWidth() - edge.left - edge.right);
    int y = edge.top;
    for (Component each : getComponents()) {
      if (each.isVisible()) {
        each.setSize(width, Math.max(1, each.getHeight()));
        each.setBounds(edge.left, y, width, each.getPreferredSize().height);
        y += each.getHeight() + gap;
      }
    }
    return y - gap + edge.bottom;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 24;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return Math.max(24, visible.height - 24);
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getParent().getHeight() > arrange();
  }
}
