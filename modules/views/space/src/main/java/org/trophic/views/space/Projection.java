package org.trophic.views.space;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.model.Range;
import org.trophic.api.result.Figure;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Style;
import org.trophic.figures.Extent;
import org.trophic.views.canvas.AxisScale;
import org.trophic.views.canvas.Positions;

/** A parallel projection of the box that holds the data, whose sides run from -1/2 to 1/2. */
final class Projection implements Mapping {
  /** How much wider than true the box may be drawn, to use a wide area. */
  private static final double STRETCH = 1.3;

  private final List<AxisScale> scales;
  private final double[] right;
  private final double[] down;
  private final double[] toViewer;
  private final Rectangle2D bounds;

  Projection(Figure figure, List<Extent> extents, Style style, Rectangle2D room) {
    scales =
        IntStream.range(0, 3)
            .mapToObj(i ->
                new AxisScale(
                    extents.get(i).range(), figure.axes().get(i).isLogarithmic(), -0.5, 0.5))
            .toList();
    double cos = StrictMath.cos(Math.toRadians(style.azimuth()));
    double sin = StrictMath.sin(Math.toRadians(style.azimuth()));
    double level = StrictMath.cos(Math.toRadians(style.elevation()));
    double tilt = StrictMath.sin(Math.toRadians(style.elevation()));
    double wide = Math.abs(cos) + Math.abs(sin);
    double tall = wide * Math.abs(tilt) + level;
    double yUnit = Math.min(room.getHeight() / tall, room.getWidth() / wide);
    double xUnit = Math.min(STRETCH * yUnit, room.getWidth() / wide);
    right = new double[] {xUnit * cos, xUnit * sin, 0};
    down = new double[] {yUnit * sin * tilt, -yUnit * cos * tilt, -yUnit * level};
    toViewer = new double[] {sin * level, -cos * level, tilt};
    bounds =
        new Rectangle2D.Double(
            room.getCenterX() - xUnit * wide / 2,
            room.getCenterY() - yUnit * tall / 2,
            xUnit * wide,
            yUnit * tall);
  }

  AxisScale scale(int axis) {
    return scales.get(axis);
  }

  /**
   * Returns the coordinate of the wall that is further from the viewer, of the two across an axis.
   */
  double far(int axis) {
    return toViewer[axis] >= 0 ? -0.5 : 0.5;
  }

  /** Returns where a point of the box is drawn. */
  Point2D project(double[] box) {
    return new Point2D.Double(
        bounds.getCenterX() + right[0] * box[0] + right[1] * box[1],
        bounds.getCenterY() + down[0] * box[0] + down[1] * box[1] + down[2] * box[2]);
  }

  /** Returns the points inside the box. Those with no third coordinate lie on its floor. */
  Positions positions(List<double[]> arrays) {
    double[] xs = arrays.get(0);
    double[] ys = arrays.get(1);
    return new Positions() {
      @Override
      public int size() {
        return xs.length;
      }

      @Override
      public double x(int i) {
        return bounds.getCenterX() + right[0] * inside(0, xs[i]) + right[1] * inside(1, ys[i]);
      }

      @Override
      public double y(int i) {
        double z = arrays.size() > 2 ? inside(2, arrays.get(2)[i]) : -0.5;
        double level = down[0] * inside(0, xs[i]) + down[1] * inside(1, ys[i]);
        return bounds.getCenterY() + level + down[2] * z;
      }
    };
  }

  private double inside(int axis, double value) {
    double coordinate = scales.get(axis).position(value);
    return Math.abs(coordinate) <= 0.5 + 1e-9 ? coordinate : Double.NaN;
  }

  @Override
  public Rectangle2D area() {
    return bounds.getFrame();
  }

  @Override
  public List<Range> ranges() {
    return scales.stream().map(AxisScale::range).toList();
  }

  @Override
  public Point2D position(double... data) {
    return project(IntStream.range(0, 3).mapToDouble(i -> scale(i).position(data[i])).toArray());
  }

  @Override
  public Optional<double[]> data(double x, double y) {
    return Optional.empty();
  }
}
