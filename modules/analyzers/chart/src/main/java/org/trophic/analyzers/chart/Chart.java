package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.equilibria.Linearizer;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.sweeps.AttractorQuantities;
import org.trophic.orbits.sweeps.OrbitSweep;
import org.trophic.orbits.sweeps.ParameterGrid;
import org.trophic.orbits.sweeps.StartSettings;
import org.trophic.orbits.sweeps.StartSettings.From;
import org.trophic.quantities.Figures;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.Quantity;
import org.trophic.quantities.QuantitySettings;
import org.trophic.settings.FeatureGate;

/**
 * The plane of two parameters, coloured by regime, by the largest exponent or by the equilibria.
 */
@ServiceProvider(service = Analyzer.class, position = 700)
public final class Chart implements Analyzer<Chart.Settings> {
  private static final long MOST_CELLS = 1_000_000_000;
  private static final long MOST_SEARCHED_CELLS = 250_000;

  /** What colours the plane. */
  public enum Show {
    REGIME,
    LYAPUNOV,
    EQUILIBRIA
  }

  /** What is shown of a quantity that changes along an orbit. */
  public enum Statistic {
    MEAN,
    MIN,
    MAX
  }

  /** The options. */
  public record Settings(
      @Setting(
              label = "Vary",
              help = "The two parameters, the horizontal one first.",
              range = "[2, 2]")
          List<Sweep> vary,
      @Setting(
              label = "Show",
              help =
                  "What colours the plane: the regime and period, the largest exponent, or the"
                      + " number and stability of the equilibria.",
              byDefault = "regime")
          Show show,
      @Setting(
              label = "Bifurcation curves",
              help = "Draws the continued bifurcation curves on top.",
              byDefault = "false")
          boolean curves,
      @Setting(label = "Quantities") QuantitySettings quantities,
      @Setting(
              label = "Statistic",
              help = "What is shown of a quantity that changes along the orbit.",
              byDefault = "mean")
          Statistic statistic,
      @Setting(label = "Starts") StartSettings starts,
      @Setting(label = "Run") RunSettings run) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("chart", "Parameter chart", Settings.class)
        .supporting(OrbitEngines.features())
        .describedAs("The plane of two parameters, by regime, largest exponent or equilibria.")
        .suiting(model -> model.parameters().size() >= 2);
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    if (settings.starts().from() != From.START && settings.starts().from() != From.EQUILIBRIUM) {
      throw new InputException(
          "A chart follows one orbit in each cell, so --from must be start or"
              + " equilibrium. For coexisting attractors, use basins.");
    }
    if (settings.show() == Show.LYAPUNOV) {
      FeatureGate.check(
          model,
          Set.of(OrbitEngines.featuresBut(Feature.FRACTIONAL_ORDER)),
          "a chart of exponents");
    }
    ParameterGrid grid = grid(model, settings, context);
    var plane = new CellOrder(grid);
    var cells = new ChartCells(model, plane, settings.show() == Show.REGIME);
    var quantities = new ChartQuantities(model, plane, settings.quantities(), settings.statistic());
    Optional<QuantityAxis> axis =
        quantities.along().map(each -> new QuantityAxis(model, grid, each));
    UnaryOperator<Result> onAxis =
        result -> axis.map(each -> Figures.changed(result, each::applied)).orElse(result);
    EquilibriumCounter counter = new EquilibriumCounter(model, plane, context);
    boolean counts = settings.show() == Show.EQUILIBRIA;
    if (counts) {
      FeatureGate.check(model, Set.of(Linearizer.supportedFeatures()), "a chart of equilibria");
      boolean infers = settings.vary().stream().allMatch(sweep -> sweep.count().isEmpty());
      counter.take(settings.starts().window(), infers);
    }
    OrbitSweep sweep = sweep(model, settings, plane, settings.show() == Show.REGIME, context);
    sweep.runChunks(data -> {
      ChunkOutcomes outcomes = ChunkOutcomes.read(data);
      cells.add(outcomes);
      quantities.add(outcomes.quantities(), outcomes.exponents().length);
      if (!counts) {
        context.preview(() ->
            onAxis.apply(
                Result.of().withFigures(quantities.figures()).withFigures(cells.figures())));
      }
    });
    ChartRows rows = cells.rows();
    var columns = new ArrayList<>(grid.columns(rows.count(), rows.cellOf()));
    columns.addAll(cells.columns(rows));
    columns.addAll(counts ? counter.columns(rows) : List.of());
    columns.addAll(quantities.columns(rows));
    Result result = Result.of(Table.of("chart", columns)).withFigures(quantities.figures());
    result = counts ? counter.addTo(result) : result;
    result =
        result
            .withFigures(cells.figures())
            .withFindings(cells.findings())
            .withWarnings(cells.warnings());
    result = sweep.finish(result);
    if (settings.curves() && !context.isDraft() && !result.isCutShort()) {
      result = BifurcationOverlay.over(result, model, grid, settings.starts().window(), context);
    }
    return onAxis.apply(quantities.withContours(result));
  }

  @Override
  public double[] chunk(Model model, Settings settings, Work work, int index, Context context) {
    var plane = new CellOrder(grid(model, settings, context));
    if (work.stage().equals(EquilibriumCounter.STAGE)) {
      return new EquilibriumCounter(model, plane, context).chunk(work, index);
    }
    List<Quantity> measured =
        ChartQuantities.measuredOf(model, Quantities.of(model, settings.quantities()));
    var detail =
        settings.statistic() == Statistic.MEAN
            ? AttractorQuantities.Detail.MEAN
            : AttractorQuantities.Detail.EXTREMES;
    boolean classified = settings.show() == Show.REGIME;
    double[] fates =
        sweep(model, settings, plane, classified, context)
            .measuring(classified ? measured : List.of(), detail)
            .chunk(work, index);
    // Classifying changes how the exponent is measured, so the quantities get a sweep of their own.
    double[] attractors =
        classified || measured.isEmpty()
            ? fates
            : sweep(model, settings, plane, true, context)
                .measuring(measured, detail)
                .chunk(work, index);
    double[] values =
        measured.isEmpty()
            ? new double[0]
            : ChartQuantities.reduced(attractors, measured.size(), settings.statistic());
    return ChunkOutcomes.of(fates, model, classified, values).numbers();
  }

  private static ParameterGrid grid(Model model, Settings settings, Context context) {
    boolean counts = settings.show() == Show.EQUILIBRIA;
    int side =
        model.kind() == ModelKind.MAP && !counts ? 257 : Orders.of(model).isEmpty() ? 129 : 65;
    int draftSide = counts ? 9 : model.kind() == ModelKind.MAP ? 49 : 17;
    List<Sweep> vary =
        context.isDraft() ? ParameterGrid.thinned(settings.vary(), draftSide) : settings.vary();
    return new ParameterGrid(model, vary, side, counts ? MOST_SEARCHED_CELLS : MOST_CELLS);
  }

  private static OrbitSweep sweep(
      Model model, Settings settings, CellOrder plane, boolean classified, Context context) {
    ParameterGrid grid = plane.grid();
    // In a chart of equilibria the exponent is secondary, so it gets the least effort.
    long orbits = settings.show() == Show.EQUILIBRIA ? Long.MAX_VALUE : Math.max(grid.size(), 100);
    OrbitPlan plan =
        OrbitPlan.of(settings.run(), OrbitPlan.Effort.of(orbits, context.isDraft()))
            .withExponents(1);
    return new OrbitSweep(
            model, grid, settings.starts(), classified ? plan.classifying(0) : plan, context)
        .inOrder(plane::cellAt);
  }
}
