package org.trophic.views.canvas;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.trophic.api.result.Look;

/**
 * Draws many identical markers on a raster, by copying small images of them. That is several times
 * as quick as filling each, and a marker still lies within an eighth of a pixel of its place.
 */
final class Sprites {
  private static final int PHASES = 4;

  private final FigureTheme theme;
  private final Look look;
  private final Device device;
  private final double radius;
  private final int reach;
  private final @Nullable BufferedImage[] images = new BufferedImage[PHASES * PHASES];

  private Sprites(FigureTheme theme, Look look, Device device, double radius) {
    this.theme = theme;
    this.look = look;
    this.device = device;
    this.radius = radius * device.scale();
    reach = (int) Math.ceil(1.4 * this.radius);
  }

  static void draw(
      Graphics2D g, FigureTheme theme, Look look, Positions at, Rectangle2D area, double radius) {
    var sprites = new Sprites(theme, look, Device.of(g), radius);
    var pixels = (Graphics2D) g.create();
    pixels.setTransform(new AffineTransform());
    for (int i = 0; i < at.size(); i++) {
      if (Markers.shows(area, at.x(i), at.y(i))) {
        sprites.put(pixels, at.x(i), at.y(i));
      }
    }
    pixels.dispose();
  }

  private void put(Graphics2D pixels, double x, double y) {
    int across = (int) Math.round(PHASES * (x * device.scale() + device.shiftX()));
    int down = (int) Math.round(PHASES * (y * device.scale() + device.shiftY()));
    pixels.drawImage(
        image(Math.floorMod(across, PHASES), Math.floorMod(down, PHASES)),
        Math.floorDiv(across, PHASES) - reach,
        Math.floorDiv(down, PHASES) - reach,
        null);
  }

  private BufferedImage image(int across, int down) {
    BufferedImage image = images[down * PHASES + across];
    if (image == null) {
      image = new BufferedImage(2 * reach + 1, 2 * reach + 1, BufferedImage.TYPE_INT_ARGB);
      Graphics2D small = FigureTheme.prepared(image.createGraphics());
      Markers.draw(
          small,
          theme,
          look,
          reach + (double) across / PHASES,
          reach + (double) down / PHASES,
          radius);
      small.dispose();
      images[down * PHASES + across] = image;
    }
    return image;
  }
}
