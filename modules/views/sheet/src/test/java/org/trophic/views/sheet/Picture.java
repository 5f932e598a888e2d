package org.trophic.views.sheet;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;

/** A drawn sheet, whose pixels can be read at the positions of data. */
record Picture(BufferedImage image, List<Mapping> panels, int scale) {
  static final Color BLUE = new Color(0x0072B2);
  static final Axis X = Axis.of(Axis.Role.PARAMETER, "r", "").within(new Range(0, 1));
  static final Axis Y = Axis.of(Axis.Role.STATE, "x", "").within(new Range(0, 1));

  static Picture of(Sheet sheet, Style style, int width, int height, int scale) {
    var image = new BufferedImage(width * scale, height * scale, BufferedImage.TYPE_INT_RGB);
    var g = image.createGraphics();
    g.scale(scale, scale);
    return new Picture(
        image, Painter.installed().draw(sheet, style, g, new Rectangle(width, height)), scale);
  }

  static Picture of(Figure figure) {
    return of(Sheet.of(figure), Style.plain(), 400, 300, 2);
  }

  static Picture of(Layer... layers) {
    return of(Figure.of("f", "", X, Y, List.of(layers)));
  }

  static double[] values(double... values) {
    return values;
  }

  Mapping mapping() {
    return panels.getFirst();
  }

  Color at(double... data) {
    Point2D point = mapping().position(data);
    return new Color(image.getRGB((int) (scale * point.getX()), (int) (scale * point.getY())));
  }

  int[] pixels() {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** Returns the pixels inside the frame, clear of its line. */
  int[] inside() {
    Rectangle area = mapping().area().getBounds();
    area.grow(-2, -2);
    int width = scale * area.width;
    return image.getRGB(scale * area.x, scale * area.y, width, scale * area.height, null, 0, width);
  }
}
