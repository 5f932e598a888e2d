package org.trophic.analyzers.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.equilibria.Linearizer;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.orbits.sweeps.ParameterGrid;
import org.trophic.quantities.Contour;
import org.trophic.quantities.ContourOverlay;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.Quantity;
import org.trophic.quantities.QuantitySettings;

/** Every equilibrium in a window, or every point of a map's cycles of one period. */
@ServiceProvider(service = Analyzer.class, position = 300)
public final class EquilibriaAnalyzer implements Analyzer<EquilibriaAnalyzer.Settings> {
  private static final double DRAFT_EFFORT = 0.02;
  private static final int MOST_SEARCHES = 10_000;

  /** The window is fitted to at most this many of the parameters' values. */
  private static final int MOST_FITTED = 41;

  /** Where to search, for what, and how hard. */
  public record Settings(
      @Setting(
              label = "Vary",
              help = "Repeats the search at each value of one or two parameters.",
              range = "[0, 2]")
          List<Sweep> vary,
      @Setting(label = "Window", help = "The region of state space to search, edges included.")
          Window window,
      @Setting(
              label = "Period",
              help = "Lists the points of this least period in place of the fixed points.",
              range = "[1, 800]",
              kinds = ModelKind.MAP)
          OptionalInt period,
      @Setting(
              label = "Work",
              help =
                  "A factor on the amount of work that the search may do before it gives up on"
                      + " proving that no equilibrium is missing.",
              byDefault = "1",
              range = "[0.01, 1000]")
          double work,
      @Setting(label = "Quantities") QuantitySettings quantities) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("equilibria", "Equilibria", Settings.class)
        .supporting(Linearizer.supportedFeatures())
        .describedAs("Every equilibrium or cycle in a window, with its eigenvalues and stability.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    Quantities quantities = Quantities.of(model, settings.quantities());
    List<String> varied = settings.vary().stream().map(Sweep::parameter).toList();
    if (varied.size() == 2 && quantities.along().isPresent()) {
      throw new InputException(
          "--along takes the place of one varied parameter. With two, use --contour, or a chart.");
    }
    List<Sweep> vary =
        context.isDraft()
            ? ParameterGrid.thinned(settings.vary(), varied.size() == 1 ? 9 : 4)
            : settings.vary();
    var grid = new ParameterGrid(model, vary, varied.size() == 1 ? 41 : 21, MOST_SEARCHES);
    double effort = context.isDraft() ? DRAFT_EFFORT : settings.work();
    DefaultWindow window =
        DefaultWindow.of(variants(grid), settings.window(), effort / 4, context::checkpoint);
    var reports = new ArrayList<EquilibriumReport>();
    try {
      for (int cell = 0; cell < grid.size(); cell++) {
        reports.add(search(grid.modelAt(cell), window, settings.period(), effort, context));
        if (grid.size() > 1) {
          context.progress("Searching", (cell + 1.0) / grid.size());
        }
      }
    } catch (CancellationException cancelled) {
      if (reports.isEmpty() || varied.size() == 2) {
        throw cancelled;
      }
    }
    List<Quantity> measured =
        Stream.concat(
                quantities.measured().stream(),
                quantities.contours().stream().map(Contour::quantity))
            .distinct()
            .toList();
    var table = new EquilibriumTable(model, varied, quantities, measured, reports);
    var figures = new RowFigures(model, grid, quantities, table);
    var contours = new ContourOverlay(model, varied, quantities.contours());
    Result result =
        Result.of(table.table())
            .withSettings(grid.options().with("window", window.asWindow(model).toString()));
    List<Warning> gaps;
    if (varied.isEmpty()) {
      EquilibriumReport report = reports.getFirst();
      gaps = report.equilibria().gaps();
      result =
          result
              .withFindings(report.findings())
              .withWarnings(window.warnings(model))
              .withWarnings(report.warnings())
              .withFigures(
                  figures.ofOneSearch(
                      EquilibriumFigures.of(report.deterministic(), window, report.equilibria())));
      Optional<FractionalStability> fractional = FractionalStability.of(report.deterministic());
      if (fractional.isPresent()) {
        result =
            result
                .withTables(fractional.get().tables(report.equilibria()))
                .withFindings(fractional.get().findings(report.equilibria()));
      }
    } else {
      var sweep = new SweepReport(grid, reports);
      gaps = sweep.gathered(report -> report.equilibria().gaps());
      result =
          result
              .withFindings(sweep.findings())
              .withFindings(ConservedTotals.of(model, varied).findings())
              .withFindings(window.findings(model))
              .withFindings(model.noises().isEmpty() ? List.of() : List.of("Noise is set to zero."))
              .withWarnings(window.warnings(model))
              .withWarnings(sweep.gathered(EquilibriumReport::warnings))
              .withFigures(
                  varied.size() == 1 ? figures.alongParameter() : figures.inPlane(contours));
    }
    result = contours.over(result);
    for (Warning gap : gaps) {
      result = result.incomplete(gap);
    }
    return reports.size() == grid.size()
        ? result
        : result.cutShort(
            new Warning(
                "cancelled",
                "Cancelled after " + reports.size() + " of " + grid.size() + " values."));
  }

  /** Returns the model at values spread over a grid, its ends included. */
  private static List<Model> variants(ParameterGrid grid) {
    return IntStream.range(0, MOST_FITTED)
        .map(k -> k * (grid.size() - 1) / (MOST_FITTED - 1))
        .distinct()
        .mapToObj(grid::modelAt)
        .toList();
  }

  private static EquilibriumReport search(
      Model model, DefaultWindow window, OptionalInt period, double effort, Context context) {
    context.checkpoint();
    var deterministic = new DeterministicModel(model);
    EquilibriumSearch search =
        EquilibriumSearch.of(deterministic, window.ranges())
            .withSliding()
            .effort(effort)
            .checkpoint(context::checkpoint);
    period.ifPresent(search::period);
    return new EquilibriumReport(deterministic, window, period, search.run());
  }
}
