package org.trophic.views.plane;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.result.Layer;
import org.trophic.views.canvas.Device;
import org.trophic.views.canvas.FigureTheme;

/** Draws bands and bars. */
final class Areas {
  /** Renderers lose precision, or their speed, on shapes that reach further. */
  private static final double FAR = 1e6;

  /** A band's extent in one column of pixels. */
  private record Slice(double x, double top, double bottom) {}

  private Areas() {}

  static void band(Graphics2D g, FigureTheme theme, DataArea plane, Layer layer) {
    double[] xs = layer.arrays().get(0);
    double scale = Device.of(g).scale();
    var path = new Path2D.Double();
    var slices = new ArrayList<Slice>();
    for (int i = 0; i < xs.length; i++) {
      double x = Math.clamp(plane.x().position(xs[i]), -FAR, FAR);
      double one = level(plane, layer.arrays().get(1)[i]);
      double other = level(plane, layer.arrays().get(2)[i]);
      if (Double.isNaN(x + one + other)) {
        close(path, slices);
        continue;
      }
      double top = Math.min(one, other);
      double bottom = Math.max(one, other);
      if (!slices.isEmpty() && Math.abs(slices.getLast().x - x) * scale < 0.5) {
        Slice last = slices.removeLast();
        slices.add(new Slice(last.x, Math.min(last.top, top), Math.max(last.bottom, bottom)));
      } else {
        slices.add(new Slice(x, top, bottom));
      }
    }
    close(path, slices);
    g.setColor(theme.fill(Layer.Kind.BAND, layer.look()));
    g.fill(path);
  }

  private static void close(Path2D path, List<Slice> slices) {
    if (!slices.isEmpty()) {
      path.moveTo(slices.getFirst().x, slices.getFirst().bottom);
      slices.forEach(slice -> path.lineTo(slice.x, slice.top));
      slices.reversed().forEach(slice -> path.lineTo(slice.x, slice.bottom));
      path.closePath();
      slices.clear();
    }
  }

  /** On a logarithmic axis, an area that goes down to zero runs off the bottom. */
  private static double level(DataArea plane, double value) {
    if (plane.y().isLogarithmic() && value <= 0) {
      return FAR;
    }
    return Math.clamp(plane.y().position(value), -FAR, FAR);
  }

  static void bars(Graphics2D g, FigureTheme theme, DataArea plane, Layer layer) {
    double[] edges = layer.arrays().get(0);
    double[] heights = layer.arrays().get(1);
    Rectangle2D frame = plane.frame();
    double em = theme.em();
    double base = Math.clamp(level(plane, 0), frame.getMinY() - em, frame.getMaxY() + em);
    var outline = new Path2D.Double();
    var dividers = new Path2D.Double();
    double lastTop = base;
    double lastRight = Double.NaN;
    for (int i = 0; i < heights.length; i++) {
      double left = across(plane, edges[i], em);
      double right = across(plane, edges[i + 1], em);
      if (Double.isNaN(left + right)) {
        continue;
      }
      double level = level(plane, heights[i]);
      double top =
          Double.isNaN(level) ? base : Math.clamp(level, frame.getY() - em, frame.getMaxY() + em);
      if (Double.isNaN(lastRight)) {
        outline.moveTo(left, base);
      } else if (right - left > 0.4 * em) {
        dividers.moveTo(left, base);
        dividers.lineTo(left, Math.abs(top - base) < Math.abs(lastTop - base) ? top : lastTop);
      }
      outline.lineTo(left, top);
      outline.lineTo(right, top);
      lastTop = top;
      lastRight = right;
    }
    if (Double.isNaN(lastRight)) {
      return;
    }
    outline.lineTo(lastRight, base);
    g.setColor(theme.fill(Layer.Kind.BARS, layer.look()));
    g.fill(outline);
    g.setStroke(new BasicStroke((float) (0.04 * em)));
    g.draw(dividers);
    g.setColor(theme.colour(layer.look()));
    g.setStroke(new BasicStroke((float) (0.7 * theme.width(layer.look()))));
    g.draw(outline);
  }

  private static double across(DataArea plane, double value, double margin) {
    Rectangle2D frame = plane.frame();
    return Math.clamp(plane.x().position(value), frame.getX() - margin, frame.getMaxX() + margin);
  }
}
