package org.trophic.workbench.plots.canvas;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;

/**
 * The contents of a plot as they were drawn.
 *
 * @param scene what was drawn
 * @param image its pixels, at the screen's resolution
 * @param size its size in the component's units
 * @param plots its panels
 */
record Picture(PlotContents scene, BufferedImage image, Dimension size, List<PlotPanel> plots) {
  /** Draws a scene that has a figure, into a spare image if that has the right size. */
  static Optional<Picture> draw(
      PlotContents scene,
      Style style,
      Dimension size,
      double scale,
      @Nullable BufferedImage spare) {
    List<PlotContents.Panel> panels = scene.panels();
    if (panels.isEmpty()) {
      return Optional.empty();
    }
    int width = (int) Math.ceil(size.width * scale);
    int height = (int) Math.ceil(size.height * scale);
    boolean fits = spare != null && spare.getWidth() == width && spare.getHeight() == height;
    BufferedImage image =
        fits
            ? Objects.requireNonNull(spare)
            : new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      Sheet sheet = scene.sheet(panels, size.getWidth() / size.getHeight());
      double room = Math.min(size.getWidth() / sheet.columns(), 1.6 * size.height / sheet.rows());
      Style sized = style.withFontSize(style.fontSize() * Math.clamp(room / 360, 0.75, 1));
      var area = new Rectangle2D.Double(0, 0, width / scale, height / scale);
      List<Mapping> mappings = Painter.installed().draw(sheet, sized, graphics, area);
      var plots = new ArrayList<PlotPanel>();
      for (int i = 0; i < panels.size(); i++) {
        plots.add(new PlotPanel(panels.get(i).figure(), panels.get(i).parts(), mappings.get(i)));
      }
      return Optional.of(new Picture(scene, image, size, plots));
    } finally {
      graphics.dispose();
    }
  }

  /** Returns the pixel of each panel's mark, which moves with a slider while the image stays. */
  List<Point> marks() {
    return plots.stream()
        .filter(PlotPanel::showsParameter)
        .map(PlotPanel::marker)
        .map(at -> new Point((int) at.getX(), (int) at.getY()))
        .toList();
  }

  Optional<PlotPanel> plotAt(Point2D point) {
    return plots.stream().filter(plot -> plot.mapping().area().contains(point)).findFirst();
  }
}
