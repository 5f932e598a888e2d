package org.trophic.views.plane;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Range;
import org.trophic.api.view.Mapping;
import org.trophic.views.canvas.AxisScale;
import org.trophic.views.canvas.Pixels;
import org.trophic.views.canvas.Positions;

/** The rectangle inside the axes, and the scales along its sides. */
record DataArea(Rectangle2D frame, AxisScale x, AxisScale y) implements Mapping {
  @Override
  public Rectangle2D area() {
    return frame.getFrame();
  }

  @Override
  public List<Range> ranges() {
    return List.of(x.range(), y.range());
  }

  @Override
  public Point2D position(double... data) {
    return new Point2D.Double(x.position(data[0]), y.position(data[1]));
  }

  @Override
  public Optional<double[]> data(double right, double down) {
    return Optional.of(new double[] {x.value(right), y.value(down)});
  }

  /** Returns the scale from values of x to the columns of an image. */
  AxisScale columns(Pixels pixels) {
    return x.between(pixels.x(frame.getMinX()), pixels.x(frame.getMaxX()));
  }

  /** Returns the scale from values of y to the rows of an image. */
  AxisScale rows(Pixels pixels) {
    return y.between(pixels.y(frame.getMaxY()), pixels.y(frame.getMinY()));
  }

  Positions positions(double[] xs, double[] ys) {
    return new Positions() {
      @Override
      public int size() {
        return xs.length;
      }

      @Override
      public double x(int index) {
        return x.position(xs[index]);
      }

      @Override
      public double y(int index) {
        return y.position(ys[index]);
      }
    };
  }
}
