package org.trophic.views.plane;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.result.Figure;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Style;
import org.trophic.api.view.View;
import org.trophic.views.canvas.FigureTheme;

/** Draws figures with two axes. */
@ServiceProvider(service = View.class, position = 1000)
public final class PlaneView implements View {
  @Override
  public boolean accepts(Figure figure) {
    return figure.axes().size() == 2;
  }

  @Override
  public Mapping draw(Figure figure, Style style, Graphics2D graphics, Rectangle2D area) {
    var layout = new PlotLayout(figure, new FigureTheme(style), area);
    Graphics2D g = FigureTheme.prepared(graphics);
    try {
      g.clip(area);
      new FigurePlot(figure, layout).draw(g);
    } finally {
      g.dispose();
    }
    return layout.plane;
  }

  @Override
  public Rectangle2D dataArea(Figure figure, Style style, Rectangle2D area) {
    return new PlotLayout(figure, new FigureTheme(style), area).plane.area();
  }
}
