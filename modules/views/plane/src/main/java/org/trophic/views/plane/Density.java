package org.trophic.views.plane;

import java.awt.Graphics2D;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Layer;
import org.trophic.views.canvas.AxisScale;
import org.trophic.views.canvas.FigureTheme;
import org.trophic.views.canvas.Pixels;

/** Draws a cloud of points as an image, shaded by how many fall in each pixel. */
final class Density {
  private static final int LEVELS = 1024;
  private static final int[] OPACITY = new int[LEVELS + 1];

  static {
    for (int i = 0; i <= LEVELS; i++) {
      OPACITY[i] = (int) Math.round(255 * StrictMath.pow((double) i / LEVELS, 0.75)) << 24;
    }
  }

  private Density() {}

  static void draw(Graphics2D g, FigureTheme theme, DataArea plane, Layer layer, Axis.Role across) {
    var pixels = new Pixels(g, plane.frame());
    double[] xs = layer.arrays().get(0);
    double[] ys = layer.arrays().get(1);
    AxisScale columns = plane.columns(pixels);
    AxisScale rows = plane.rows(pixels);
    double pen = Math.max(1, 0.9 * theme.width(layer.look()) * pixels.scale());
    float[] ink =
        across == Axis.Role.PARAMETER
            ? new SweepDensity(pixels.width(), pixels.height(), pen).shade(xs, ys, columns, rows)
            : new CloudDensity(pixels.width(), pixels.height(), pen).shade(xs, ys, columns, rows);
    int rgb = theme.colour(layer.look()).getRGB() & 0xFFFFFF;
    int[] argb = pixels.argb();
    for (int i = 0; i < argb.length; i++) {
      argb[i] = OPACITY[Math.min(LEVELS, (int) (ink[i] * LEVELS))] | rgb;
    }
    pixels.draw(g);
  }

  /** Returns the fraction of a pixel that lies between two positions. */
  static double overlap(int pixel, double from, double to) {
    double fraction = (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
    return fraction > 0 ? fraction : 0;
  }
}
