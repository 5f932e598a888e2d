package org.trophic.views.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * An image that covers an area pixel for pixel with the device, for layers too dense for shapes.
 */
public final class Pixels {
  private static final double MOST = 16e6;

  private final double scale;
  private final double left;
  private final double top;
  private final BufferedImage image;

  /** Makes a clear image. */
  public Pixels(Graphics2D g, Rectangle2D area) {
    this(g, area, false);
  }

  /** Makes an image, which is quicker to draw if every pixel will be opaque. */
  public Pixels(Graphics2D g, Rectangle2D area, boolean opaque) {
    Device device = Device.of(g);
    scale = Math.min(device.scale(), Math.sqrt(MOST / (area.getWidth() * area.getHeight())));
    left = (Math.rint(area.getX() * scale + device.shiftX()) - device.shiftX()) / scale;
    top = (Math.rint(area.getY() * scale + device.shiftY()) - device.shiftY()) / scale;
    image =
        new BufferedImage(
            (int) Math.max(1, Math.rint(x(area.getMaxX()))),
            (int) Math.max(1, Math.rint(y(area.getMaxY()))),
            opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
  }

  /** Returns the pixels in one unit of the graphics. */
  public double scale() {
    return scale;
  }

  /** Returns the column at a position. */
  public double x(double position) {
    return (position - left) * scale;
  }

  /** Returns the row at a position. */
  public double y(double position) {
    return (position - top) * scale;
  }

  /** Returns the number of columns. */
  public int width() {
    return image.getWidth();
  }

  /** Returns the number of rows. */
  public int height() {
    return image.getHeight();
  }

  /** Returns the pixels to write into, row by row. */
  public int[] argb() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Draws the image on its area. */
  public void draw(Graphics2D g) {
    var saved = g.getTransform();
    g.translate(left, top);
    g.scale(1 / scale, 1 / scale);
    g.drawImage(image, 0, 0, null);
    g.setTransform(saved);
  }
}
