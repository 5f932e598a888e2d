package org.trophic.workbench.plots;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;
import org.trophic.export.Export;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.shell.TypesetFormula;

/** Loads what a first plot needs while the user is still choosing a model. */
@OnShowing
public final class WarmUp implements Runnable {
  private static final int DELAY_MILLIS = 1000;

  @Override
  public void run() {
    new RequestProcessor("trophic-warm-up")
        .post(WarmUp::preload, DELAY_MILLIS, Thread.MIN_PRIORITY);
  }

  private static void preload() {
    Analyses.all().forEach(declaration -> Analyses.schema(declaration.id()));
    Export.formats();

    double[] values = {0, 0.5, 1};
    List<Layer> layers =
        Stream.of(Layer.Kind.LINE, Layer.Kind.POINTS, Layer.Kind.DENSITY)
            .map(kind -> Layer.of(kind, values, values).with(Look.plain().labelled("x")))
            .toList();
    Figure figure =
        Figure.of("", "", Axis.time(), Axis.of(Axis.Role.STATE, "lambda1", "x"), layers);
    Graphics2D graphics = new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB).createGraphics();
    for (Painter painter : Lookup.getDefault().lookupAll(Painter.class)) {
      painter.draw(Sheet.of(figure), Style.plain(), graphics, new Rectangle(300, 200));
    }
    graphics.dispose();
    TypesetFormula.of("x_{n+1} = \\frac{\\alpha x_n}{1 + x_n}");
  }
}
