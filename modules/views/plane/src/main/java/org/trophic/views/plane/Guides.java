package org.trophic.views.plane;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.trophic.api.result.Layer;
import org.trophic.views.canvas.ArrowShape;
import org.trophic.views.canvas.FigureTheme;
import org.trophic.views.canvas.Markers;
import org.trophic.views.canvas.Positions;

/** Draws fields of arrows, and lines across the whole figure. */
final class Guides {
  private Guides() {}

  static void arrows(Graphics2D g, FigureTheme theme, DataArea plane, Layer layer) {
    double[] xs = layer.arrays().get(0);
    double[] ys = layer.arrays().get(1);
    Positions at = plane.positions(xs, ys);
    Rectangle2D frame = plane.frame();
    int[] shown =
        IntStream.range(0, xs.length).filter(i -> Markers.shows(frame, at.x(i), at.y(i))).toArray();
    double spacing = Math.min(frame.getWidth(), frame.getHeight()) / Math.sqrt(shown.length);
    double length = Math.min(0.8 * spacing, 1.4 * theme.em());
    double width = Math.min(0.8 * theme.width(layer.look()), length / 10);
    var path = new Path2D.Double();
    for (int i : shown) {
      double dx = layer.arrays().get(2)[i] * plane.x().derivativeAt(xs[i]);
      double dy = layer.arrays().get(3)[i] * plane.y().derivativeAt(ys[i]);
      double speed = StrictMath.hypot(dx, dy);
      if (!(speed > 0 && Double.isFinite(speed))) {
        continue;
      }
      if (layer.kind() == Layer.Kind.ARROWHEADS) {
        double size = 0.35 * theme.em() + 2 * theme.width(layer.look());
        ArrowShape.addHead(path, at.x(i), at.y(i), dx / speed * size, dy / speed * size);
      } else {
        ArrowShape.add(path, at.x(i), at.y(i), dx / speed * length, dy / speed * length, width);
      }
    }
    g.setColor(theme.colour(layer.look()));
    g.fill(path);
  }

  static Shape rules(Graphics2D g, FigureTheme theme, DataArea plane, Layer layer) {
    Rectangle2D frame = plane.frame();
    var path = new Path2D.Double();
    for (double value : layer.arrays().getFirst()) {
      if (layer.kind() == Layer.Kind.HORIZONTAL && plane.y().range().contains(value)) {
        path.moveTo(frame.getMinX(), plane.y().position(value));
        path.lineTo(frame.getMaxX(), plane.y().position(value));
      } else if (layer.kind() == Layer.Kind.VERTICAL && plane.x().range().contains(value)) {
        path.moveTo(plane.x().position(value), frame.getMaxY());
        path.lineTo(plane.x().position(value), frame.getMinY());
      }
    }
    g.setColor(theme.colour(layer.look()));
    g.setStroke(theme.stroke(layer.look()));
    g.draw(path);
    return path;
  }
}
