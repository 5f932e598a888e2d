package org.trophic.views.sheet;

import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.result.Figure;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;
import org.trophic.api.view.View;
import org.trophic.figures.Figures;
import org.trophic.views.canvas.FigureTheme;
import org.trophic.views.canvas.Legend;
import org.trophic.views.canvas.Symbols;
import org.trophic.views.canvas.TypesetText;

/** Draws a sheet as a grid of lettered panels, whose frames line up in rows and columns. */
@ServiceProvider(service = Painter.class)
public final class SheetPainter implements Painter {
  /** Text shrinks when a panel is less than this many font sizes wide or tall. */
  private static final double LEAST_WIDTH = 15;

  private static final double LEAST_HEIGHT = 11;
  private static final double HEADING = 1.4;

  @Override
  public List<Mapping> draw(Sheet sheet, Style style, Graphics2D graphics, Rectangle2D area) {
    List<Figure> panels = sheet.sharedAxes() ? Figures.shareAxes(sheet.panels()) : sheet.panels();
    double across = area.getWidth() / sheet.columns() / LEAST_WIDTH;
    double fitting = Math.max(1, Math.min(across, area.getHeight() / sheet.rows() / LEAST_HEIGHT));
    var theme = new FigureTheme(style.withFontSize(Math.min(style.fontSize(), fitting)));
    fillBackground(graphics, theme, area);
    Graphics2D g = FigureTheme.prepared(graphics);
    try {
      if (panels.size() == 1) {
        return List.of(viewOf(panels.getFirst()).draw(panels.getFirst(), theme.style(), g, area));
      }
      Optional<Figure> common = CommonLegend.of(panels);
      if (common.isEmpty()) {
        return drawPanels(g, theme, panels, sheet.columns(), area);
      }
      Rectangle2D rest = drawLegend(g, theme, common.get(), area);
      return drawPanels(
          g, theme, panels.stream().map(CommonLegend::without).toList(), sheet.columns(), rest);
    } finally {
      g.dispose();
    }
  }

  /** Draws a legend along the top or the right of an area, and returns what is left of it. */
  private static Rectangle2D drawLegend(
      Graphics2D g, FigureTheme theme, Figure entries, Rectangle2D area) {
    double margin = 0.3 * theme.em();
    var legend = new Legend(entries, theme, area.getWidth() - 2 * margin, area.getHeight());
    double top = legend.above() + margin;
    var rest =
        new Rectangle2D.Double(
            area.getX(),
            area.getY() + top,
            area.getWidth() - legend.beside(),
            area.getHeight() - top);
    legend.draw(
        g,
        new Rectangle2D.Double(rest.x + margin, rest.y, rest.width, rest.height),
        rest.getMaxX() - margin);
    return rest;
  }

  private static List<Mapping> drawPanels(
      Graphics2D g, FigureTheme theme, List<Figure> panels, int columns, Rectangle2D area) {
    double width = area.getWidth() / columns;
    double height = area.getHeight() / Math.ceilDiv(panels.size(), columns);
    double heading = HEADING * theme.em();
    var cells = new ArrayList<Rectangle2D>();
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      double x = area.getX() + (i % columns) * width;
      double y = area.getY() + row * height;
      cells.add(new Rectangle2D.Double(x, y + heading, width, height - heading));
      drawHeading(g, theme, i, panels.get(i), cells.get(i));
    }
    List<Rectangle2D> aligned = aligned(panels, cells, columns, theme.style());
    return IntStream.range(0, panels.size())
        .mapToObj(i -> viewOf(panels.get(i)).draw(panels.get(i), theme.style(), g, aligned.get(i)))
        .toList();
  }

  private static void fillBackground(Graphics2D graphics, FigureTheme theme, Rectangle2D area) {
    Paint saved = graphics.getPaint();
    graphics.setPaint(theme.paper());
    graphics.fill(area);
    graphics.setPaint(saved);
  }

  private static void drawHeading(
      Graphics2D g, FigureTheme theme, int index, Figure panel, Rectangle2D cell) {
    double em = theme.em();
    g.setColor(theme.ink());
    TypesetText.bold("(" + letter(index) + ") ")
        .then(Symbols.phrase(panel.title()))
        .fitted(em, cell.getWidth() - em)
        .draw(g, em, cell.getX() + 0.3 * em, cell.getY() - 0.25 * em, 0);
  }

  private static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
  }

  /** Trims each cell until its frame meets the innermost frame of its column and of its row. */
  private static List<Rectangle2D> aligned(
      List<Figure> panels, List<Rectangle2D> cells, int columns, Style style) {
    List<Rectangle2D> frames =
        IntStream.range(0, panels.size())
            .mapToObj(i -> viewOf(panels.get(i)).dataArea(panels.get(i), style, cells.get(i)))
            .toList();
    var aligned = new ArrayList<Rectangle2D>();
    for (int i = 0; i < cells.size(); i++) {
      int own = i;
      Rectangle2D cell = cells.get(i);
      if (frames.get(i).equals(cell)) {
        aligned.add(cell);
        continue;
      }
      IntPredicate column = other -> other % columns == own % columns;
      double left = excess(frames, i, column, Rectangle2D::getMinX);
      double right = excess(frames, i, column, frame -> -frame.getMaxX());
      double top = excess(frames, i, other -> other / columns == own / columns, Rectangle2D::getY);
      // A neighbour's colour bar or legend is not worth a much smaller panel.
      right = right > 2 * style.fontSize() ? 0 : right;
      top = top > 2.5 * style.fontSize() ? 0 : top;
      aligned.add(
          new Rectangle2D.Double(
              cell.getX() + left,
              cell.getY() + top,
              cell.getWidth() - left - right,
              cell.getHeight() - top));
    }
    return aligned;
  }

  private static double excess(
      List<Rectangle2D> frames, int own, IntPredicate peers, ToDoubleFunction<Rectangle2D> side) {
    return IntStream.range(0, frames.size())
        .filter(peers)
        .mapToDouble(i -> side.applyAsDouble(frames.get(i)) - side.applyAsDouble(frames.get(own)))
        .max()
        .orElse(0);
  }

  private static View viewOf(Figure figure) {
    Catalogue catalogue = Lookup.getDefault().lookup(Catalogue.class);
    Collection<? extends View> views =
        catalogue != null ? catalogue.all(View.class) : Lookup.getDefault().lookupAll(View.class);
    for (View view : views) {
      if (view.accepts(figure)) {
        return view;
      }
    }
    throw new InputException("No installed view can draw the figure " + figure.name());
  }
}
