package org.trophic.views.canvas;

import java.awt.geom.Path2D;

/** The outline of an arrow. */
public final class ArrowShape {
  private ArrowShape() {}

  /** Adds an arrow that is centred on a point and spans a vector, with a shaft of some width. */
  public static void add(Path2D path, double x, double y, double dx, double dy, double width) {
    double shaft = width / 2 / Math.sqrt(dx * dx + dy * dy);
    double barb = 0.12 + shaft;
    double[] along = {-0.5, 0.2, 0.13, 0.5, 0.13, 0.2, -0.5};
    double[] across = {shaft, shaft, barb, 0, -barb, -shaft, -shaft};
    outline(path, x, y, dx, dy, along, across);
  }

  /** Adds a head with no shaft, which is centred on a point and spans a vector. */
  public static void addHead(Path2D path, double x, double y, double dx, double dy) {
    double[] along = {-0.25, -0.5, 0.5, -0.5};
    double[] across = {0, 0.36, 0, -0.36};
    outline(path, x, y, dx, dy, along, across);
  }

  private static void outline(
      Path2D path, double x, double y, double dx, double dy, double[] along, double[] across) {
    for (int i = 0; i < along.length; i++) {
      double cornerX = x + along[i] * dx - across[i] * dy;
      double cornerY = y + along[i] * dy + across[i] * dx;
      if (i == 0) {
        path.moveTo(cornerX, cornerY);
      } else {
        path.lineTo(cornerX, cornerY);
      }
    }
    path.closePath();
  }
}
