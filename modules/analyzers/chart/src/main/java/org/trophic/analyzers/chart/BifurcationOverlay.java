package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Lays the bifurcation curves that {@code continue} follows over a chart's figures. */
final class BifurcationOverlay {
  private BifurcationOverlay() {}

  static Result over(
      Result chart, Model model, ParameterGrid grid, Window window, Context context) {
    Options options =
        window.ranges().isEmpty()
            ? Options.none()
            : Options.none().with("window", window.toString());
    for (Sweep sweep : grid.sweeps()) {
      if (!(sweep.from() < sweep.to())) {
        throw new InputException(
            "--curves needs a range of " + sweep.parameter() + ", and not one value.");
      }
      options =
          options.with(
              "vary",
              Sweep.over(sweep.parameter(), new Range(sweep.from(), sweep.to())).toString());
    }
    Result continued;
    try {
      continued = context.run("continue", model, options);
    } catch (InputException e) {
      return chart.incomplete(
          new Warning("no-curves", "The bifurcation curves could not be drawn. " + e.getMessage()));
    }
    List<Layer> curves = curves(continued, chart.figures().getFirst());
    var figures = new ArrayList<Figure>();
    for (Figure figure : chart.figures()) {
      var layers = new ArrayList<>(figure.layers());
      layers.addAll(figure.x().role() == Axis.Role.PARAMETER ? curves : List.of());
      figures.add(figure.withLayers(layers));
    }
    Result both =
        Result.of(chart.tables().toArray(new Table[0]))
            .withTables(continued.tables())
            .withFigures(figures)
            .withFindings(chart.findings())
            .withFindings(continued.findings())
            .withWarnings(chart.warnings())
            .withWarnings(continued.warnings())
            .withSettings(chart.settings());
    return chart.isComplete() && continued.isComplete()
        ? both
        : both.incomplete((chart.isComplete() ? continued : chart).warnings().getLast());
  }

  private static List<Layer> curves(Result continued, Figure chart) {
    return continued.figures().stream()
        .filter(f -> f.x().name().equals(chart.x().name()) && f.y().name().equals(chart.y().name()))
        .limit(1)
        .flatMap(figure -> figure.layers().stream())
        // A shaded stable region would hide the chart.
        .filter(layer -> layer.kind() != Layer.Kind.REGIONS)
        .map(layer ->
            layer.kind() == Layer.Kind.LINE
                ? layer.with(layer.look().with(Look.Weight.STRONG))
                : layer)
        .toList();
  }
}
