package org.trophic.workbench.pattern;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.trophic.workbench.shell.Theme;

/** Shows the latest frame, and reports clicks and drags in the coordinates of the domain. */
final class PatternCanvas extends JComponent {
  /** Receives a place, and whether individuals are to be removed there. */
  interface Clicks {
    void at(double[] place, boolean removing);
  }

  /** A drag releases again after so many pixels. */
  private static final int STRIDE = 12;

  private transient Optional<Player.Frame> frame = Optional.empty();

  PatternCanvas(Clicks clicks) {
    setName("Live pattern");
    setOpaque(true);
    setCursor(Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    var mouse =
        new MouseAdapter() {
          private Point last = new Point();

          @Override
          public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            frame
                .flatMap(Player.Frame::mapping)
                .filter(mapping -> mapping.area().contains(last))
                .flatMap(mapping -> mapping.data(last.x, last.y))
                .ifPresent(place ->
                    clicks.at(
                        place, event.isShiftDown() || SwingUtilities.isRightMouseButton(event)));
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            if (event.getPoint().distance(last) >= STRIDE) {
              mousePressed(event);
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void show(Player.Frame next) {
    frame = Optional.of(next);
    repaint();
  }

  void clear() {
    frame = Optional.empty();
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(Theme.paper());
    graphics.fillRect(0, 0, getWidth(), getHeight());
    frame
        .flatMap(Player.Frame::image)
        .ifPresent(image -> graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null));
  }
}
