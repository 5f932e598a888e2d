package org.trophic.views.canvas;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * Turns any number of points into a path that looks the same and is cheap to draw. Segments are cut
 * at the edge (Liang and Barsky), and the points that follow each other in one column of pixels
 * become its first, lowest, highest and last (M4: Jugel and others, Proc. VLDB 7, 2014).
 */
public final class Polyline {
  private final Path2D.Float path = new Path2D.Float();
  private final Rectangle2D bounds;
  private final double scale;
  private boolean penDown;
  private double drawnX;
  private double drawnY;
  private double column = Double.NaN;
  private double lastX;
  private double lastY;
  private double lowX;
  private double lowY;
  private double highX;
  private double highY;
  private boolean lowCameLast;
  private double enter;
  private double leave;

  private Polyline(Rectangle2D bounds, double scale) {
    this.bounds = bounds;
    this.scale = scale;
  }

  /** Returns the part of the line that lies in the bounds, at a given number of pixels per unit. */
  public static Path2D through(Positions points, Rectangle2D bounds, double scale) {
    var line = new Polyline(bounds, scale);
    double fromX = Double.NaN;
    double fromY = Double.NaN;
    for (int i = 0; i < points.size(); i++) {
      double x = points.x(i);
      double y = points.y(i);
      if (line.penDown && bounds.contains(x, y)) {
        line.add(x, y);
      } else if (Double.isNaN(x + y)) {
        line.lift();
      } else if (Double.isNaN(fromX + fromY)) {
        line.cut(x, y, x, y);
      } else {
        line.cut(fromX, fromY, x, y);
      }
      fromX = x;
      fromY = y;
    }
    line.lift();
    return line.path;
  }

  private void cut(double fromX, double fromY, double toX, double toY) {
    // Measuring from the nearer end keeps the precision when the other is very far away.
    boolean reversed = Math.abs(fromX) + Math.abs(fromY) > Math.abs(toX) + Math.abs(toY);
    double x = reversed ? toX : fromX;
    double y = reversed ? toY : fromY;
    double dx = (reversed ? fromX : toX) - x;
    double dy = (reversed ? fromY : toY) - y;
    enter = 0;
    leave = 1;
    narrow(dx, bounds.getMinX() - x, bounds.getMaxX() - x);
    narrow(dy, bounds.getMinY() - y, bounds.getMaxY() - y);
    if (enter <= leave) {
      double first = reversed ? leave : enter;
      double last = reversed ? enter : leave;
      add(inX(x + first * dx), inY(y + first * dy));
      add(inX(x + last * dx), inY(y + last * dy));
    }
    if (!bounds.contains(toX, toY)) {
      lift();
    }
  }

  private double inX(double x) {
    return Math.clamp(x, bounds.getMinX(), bounds.getMaxX());
  }

  private double inY(double y) {
    return Math.clamp(y, bounds.getMinY(), bounds.getMaxY());
  }

  private void narrow(double change, double toMin, double toMax) {
    if (change != 0) {
      enter = Math.max(enter, (change > 0 ? toMin : toMax) / change);
      leave = Math.min(leave, (change > 0 ? toMax : toMin) / change);
    } else if (toMin > 0 || toMax < 0) {
      leave = -1;
    }
  }

  private void add(double x, double y) {
    double here = Math.floor(x * scale);
    if (here != column) {
      if (penDown) {
        closeColumn();
        draw(x, y);
      } else {
        path.moveTo(x, y);
        drawnX = x;
        drawnY = y;
        penDown = true;
      }
      column = here;
      lowX = highX = x;
      lowY = highY = y;
    } else if (y < lowY) {
      lowX = x;
      lowY = y;
      lowCameLast = true;
    } else if (y > highY) {
      highX = x;
      highY = y;
      lowCameLast = false;
    }
    lastX = x;
    lastY = y;
  }

  private void closeColumn() {
    draw(lowCameLast ? highX : lowX, lowCameLast ? highY : lowY);
    draw(lowCameLast ? lowX : highX, lowCameLast ? lowY : highY);
    draw(lastX, lastY);
  }

  private void draw(double x, double y) {
    if ((Math.abs(x - drawnX) + Math.abs(y - drawnY)) * scale > 0.6) {
      path.lineTo(x, y);
      drawnX = x;
      drawnY = y;
    }
  }

  private void lift() {
    if (penDown) {
      closeColumn();
      // Ends the line exactly, and makes a lone point a dot.
      path.lineTo(lastX, lastY);
      penDown = false;
      column = Double.NaN;
    }
  }
}
