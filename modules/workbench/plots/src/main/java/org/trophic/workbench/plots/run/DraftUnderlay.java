package org.trophic.workbench.plots.run;

import java.util.ArrayList;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;

/** Keeps a draft in sight under the part of a full run that has come so far. */
final class DraftUnderlay {
  private DraftUnderlay() {}

  /**
   * Returns the part, with the draft's layers drawn faintly under those of each matching figure.
   */
  static Result of(Result draft, Result part) {
    var figures = new ArrayList<Figure>();
    for (Figure figure : part.figures()) {
      var layers = new ArrayList<Layer>();
      draft.figures().stream()
          .filter(rough -> rough.name().equals(figure.name()))
          .flatMap(rough -> rough.layers().stream())
          // Two rasters would each have a colour scale of their own.
          .filter(layer -> layer.kind() != Layer.Kind.RASTER && layer.kind() != Layer.Kind.REGIONS)
          .forEach(
              layer -> layers.add(layer.with(layer.look().labelled("").with(Look.Weight.FAINT))));
      layers.addAll(figure.layers());
      figures.add(figure.withLayers(layers));
    }
    return Result.of()
        .withTables(part.tables())
        .withFigures(figures)
        .withFindings(part.findings())
        .withWarnings(part.warnings())
        .withSettings(part.settings());
  }
}
