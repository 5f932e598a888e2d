package org.trophic.views.plane;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.figures.Extent;
import org.trophic.views.canvas.AxisScale;
import org.trophic.views.canvas.FigureTheme;
import org.trophic.views.canvas.Legend;
import org.trophic.views.canvas.TextBlock;
import org.trophic.views.canvas.Ticks;
import org.trophic.views.canvas.TypesetText;

/** Divides an area among the data, the axes, the colour bar and the legend. */
final class PlotLayout {
  /** JFreeChart draws nothing in a smaller area. */
  private static final double LEAST = 12;

  final FigureTheme theme;
  final List<Extent> extents;
  final Optional<ColourBar> bar;
  final Legend legend;
  final Ticks xTicks;
  final Ticks yTicks;
  final TextBlock xTitle;
  final TextBlock yTitle;
  final DataArea plane;
  final double lowest;

  PlotLayout(Figure figure, FigureTheme theme, Rectangle2D area) {
    this.theme = theme;
    double em = theme.em();
    extents = List.of(Extent.of(figure, 0), Extent.of(figure, 1));
    Range xRange = extents.get(0).range();
    Range yRange = extents.get(1).range();
    boolean xLog = figure.x().isLogarithmic();
    boolean yLog = figure.y().isLogarithmic();

    lowest = area.getMaxY() - 0.3 * em;
    double bottom = Math.floor(lowest - 3.1 * em);
    double fullHeight = Math.max(LEAST, bottom - area.getY() - 0.7 * em);
    bar =
        figure.layers().stream()
            .filter(layer -> layer.kind() == Layer.Kind.RASTER && theme.style().hasLegend())
            .findFirst()
            .map(layer -> new ColourBar(layer, theme, fullHeight));
    double barWidth = bar.map(ColourBar::width).orElse(0.0);

    // The ticks set the left margin, which sets the legend's rows, which leave a height for ticks.
    Ticks first = Ticks.stacked(yRange, yLog, fullHeight / em).orChosen(figure.y(), yRange);
    TypesetText words = first.title(figure.y());
    double roughWidth =
        area.getWidth()
            - TypesetAxis.depthBeside(theme, first, title(words, fullHeight))
            - 1.6 * em;
    legend = new Legend(figure, theme, Math.max(LEAST, roughWidth - barWidth), fullHeight);
    double top = Math.ceil(area.getY() + Math.max(0.7 * em, legend.above() + 0.2 * em));
    double roughHeight = Math.max(LEAST, bottom - top - legend.below());
    yTicks = Ticks.stacked(yRange, yLog, roughHeight / em).orChosen(figure.y(), yRange);
    yTitle = title(yTicks.title(figure.y()), roughHeight);

    double left =
        Math.ceil(area.getX() + 0.3 * em + TypesetAxis.depthBeside(theme, yTicks, yTitle));
    double beside = barWidth + legend.beside() + 0.3 * em;
    double room = area.getMaxX() - left;
    double shape = isMap(figure) ? xRange.width() / yRange.width() : Double.POSITIVE_INFINITY;
    xTicks =
        Ticks.sideBySide(
                xRange,
                xLog,
                Math.max(LEAST, Math.min(room - beside - em, shape * roughHeight)) / em)
            .orChosen(figure.x(), xRange);
    double overhang = Math.max(em, xTicks.widest(theme.small()) / 2 + 0.2 * em);
    double width = Math.max(LEAST, Math.floor(room - Math.max(beside, overhang)));
    xTitle = title(xTicks.title(figure.x()), width);
    double height =
        Math.max(
            LEAST,
            Math.floor(lowest - TypesetAxis.depthBelow(theme, xTitle) - legend.below()) - top);
    if (Double.isFinite(shape)) {
      double narrowed = Math.max(LEAST, Math.min(width, Math.floor(shape * height)));
      double lowered = Math.max(LEAST, Math.min(height, Math.floor(width / shape)));
      left += Math.floor((width - narrowed) / 2);
      top += Math.floor((height - lowered) / 2);
      width = narrowed;
      height = lowered;
    }
    plane =
        new DataArea(
            new Rectangle2D.Double(left, top, width, height),
            new AxisScale(xRange, xLog, left, left + width),
            new AxisScale(yRange, yLog, top + height, top));
  }

  /**
   * Tells whether a figure is a raster of nearly square cells over two coordinates. Its axes then
   * share one scale, so that a round spot looks round.
   */
  private boolean isMap(Figure figure) {
    double shape = extents.getFirst().range().width() / extents.getLast().range().width();
    return shape > 0.3
        && shape < 3.4
        && figure.axes().stream()
            .allMatch(axis ->
                axis.role() == Axis.Role.QUANTITY
                    && !axis.isLogarithmic()
                    && !axis.name().equals("t"))
        && figure.layers().stream()
            .filter(layer -> layer.kind() == Layer.Kind.RASTER)
            .limit(1)
            .anyMatch(layer ->
                Math.abs(spacing(layer.arrays().get(0)) / spacing(layer.arrays().get(1)) - 1)
                    < 0.1);
  }

  private static double spacing(double[] centres) {
    return centres.length < 2 ? Double.NaN : centres[1] - centres[0];
  }

  /** A title may reach a little beyond the ends of its axis. */
  private TextBlock title(TypesetText text, double length) {
    return TextBlock.fit(text, theme.em(), length + theme.em(), 3);
  }
}
