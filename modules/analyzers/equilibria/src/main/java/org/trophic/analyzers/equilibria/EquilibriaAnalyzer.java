package org.trophic.analyzers.equilibria;

import java.util.List;
import java.util.OptionalInt;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.equilibria.Linearizer;

/** Every equilibrium in a window, or every point of a map's cycles of one period. */
@ServiceProvider(service = Analyzer.class, position = 300)
public final class EquilibriaAnalyzer implements Analyzer<EquilibriaAnalyzer.Settings> {
  private static final double DRAFT_EFFORT = 0.02;

  /** Where to search, for what, and how hard. */
  public record Settings(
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
          double work) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("equilibria", "Equilibria", Settings.class)
        .supporting(Linearizer.supportedFeatures())
        .describedAs("Every equilibrium or cycle in a window, with its eigenvalues and stability.");
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    double effort = context.isDraft() ? DRAFT_EFFORT : settings.work();
    DefaultWindow window =
        DefaultWindow.of(List.of(model), settings.window(), effort / 4, context::checkpoint);
    var deterministic = new DeterministicModel(model);
    EquilibriumSearch search =
        EquilibriumSearch.of(deterministic, window.ranges())
            .withSliding()
            .effort(effort)
            .checkpoint(context::checkpoint);
    settings.period().ifPresent(search::period);
    Equilibria equilibria = search.run();
    var report = new EquilibriumReport(deterministic, window, settings.period(), equilibria);
    Result result =
        Result.of(report.table())
            .withFindings(report.findings())
            .withWarnings(report.warnings())
            .withFigures(EquilibriumFigures.of(deterministic, window, equilibria))
            .withSettings(Options.none().with("window", window.asWindow(model).toString()));
    for (Warning gap : equilibria.gaps()) {
      result = result.incomplete(gap);
    }
    return result;
  }
}
