package org.trophic.views.canvas;

import java.awt.BasicStroke;
import java.awt.Graphics2D;

/**
 * The pixel grid behind a graphics.
 *
 * @param scale pixels in one unit
 * @param shiftX the pixel at which x is zero
 * @param shiftY the pixel at which y is zero
 */
public record Device(double scale, double shiftX, double shiftY) {
  /** Returns the grid of a graphics. */
  public static Device of(Graphics2D g) {
    var transform = g.getTransform();
    double scale = Math.sqrt(Math.abs(transform.getDeterminant()));
    return new Device(scale, transform.getTranslateX(), transform.getTranslateY());
  }

  /** Java's own graphics draw pixels. Those of the vector formats come from libraries. */
  static boolean isRaster(Graphics2D g) {
    return g.getClass().getName().equals("sun.java2d.SunGraphics2D");
  }

  /** Returns a stroke for axes: a whole number of pixels wide, so that it is sharp. */
  public BasicStroke hairline(FigureTheme theme) {
    return new BasicStroke((float) (pixels(theme) / scale));
  }

  /** Returns the nearest x at which a vertical hairline is sharp. */
  public double sharpX(FigureTheme theme, double x) {
    return sharp(theme, x, shiftX);
  }

  /** Returns the nearest y at which a horizontal hairline is sharp. */
  public double sharpY(FigureTheme theme, double y) {
    return sharp(theme, y, shiftY);
  }

  private double sharp(FigureTheme theme, double position, double shift) {
    double half = pixels(theme) / 2;
    return (Math.floor(position * scale + shift - half + 0.501) + half - shift) / scale;
  }

  private double pixels(FigureTheme theme) {
    return Math.max(1, Math.rint(0.065 * theme.em() * scale));
  }
}
