package org.trophic.workbench.plots;

import java.util.List;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.settings.SweepOptions;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.plots.run.OptionFitting;
import org.trophic.workbench.shell.Framing;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.ScenarioAction;

/** The windows that a model opens with. Nothing else in the workbench names an analyzer. */
@ActionID(category = "Analysis", id = "org.trophic.workbench.plots.StandardPlots")
@ActionRegistration(displayName = "Standard Plots", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/Analysis", position = 900, separatorBefore = 890),
  @ActionReference(path = "Shortcuts", name = "D-G")
})
public final class StandardPlots extends ScenarioAction {
  private static final String PORTRAIT = "portrait";
  private static final List<String> ANALYZERS =
      List.of("trajectory", "orbit", PORTRAIT, "lyapunov");

  /** A model in space opens with these on the right, beside its live pattern. */
  private static final List<String> IN_SPACE = List.of("turing", "pattern");

  /** A time series can vary a parameter too, but would then no longer follow its slider. */
  private static final List<String> DIAGRAMS = List.of("orbit", "lyapunov");

  /** The platform calls this. */
  public StandardPlots() {
    super("&Standard Plots");
  }

  @Override
  protected void perform(LiveScenario scenario) {
    open(scenario);
  }

  /** Opens those of the four that are installed and not yet open. */
  static void open(LiveScenario scenario) {
    Options along =
        Analyses.replaced(
            Options.none(), SweepOptions.VARY, OptionFitting.usual(scenario.get(), 1));
    for (String analyzer : usual(scenario.model())) {
      Analyses.declaration(analyzer)
          .filter(declaration -> declaration.suits(scenario.model()))
          .ifPresent(_ -> {
            boolean sweeps = DIAGRAMS.contains(analyzer);
            open(PlotSpec.of(PlotSource.following(analyzer, sweeps ? along : Options.none())));
          });
    }
  }

  /**
   * On a rectangle the live pattern is the simulation, and on a line it lacks the view through
   * time.
   */
  private static List<String> usual(Model model) {
    return Space.of(model)
        .map(space -> IN_SPACE.subList(0, 3 - space.dimensions().size()))
        .orElse(ANALYZERS);
  }

  /** Returns the mode of a standard plot, and the empty text for any other. */
  static String modeOf(PlotSpec spec) {
    String analyzer = spec.main().analyzer();
    int corner =
        IN_SPACE.contains(analyzer)
            ? 2 * IN_SPACE.indexOf(analyzer) + 1
            : ANALYZERS.indexOf(analyzer);
    return corner < 0 ? "" : PlotService.MODES.get(corner);
  }

  /**
   * A few equilibria say more in their table than as dots, and a survey says most in its findings,
   * unless the figure has been given thought.
   */
  static PlotPage firstPage(PlotSpec spec) {
    boolean listed =
        spec.sources().stream()
            .allMatch(source ->
                source.analyzer().equals("equilibria")
                    && source.options().get(SweepOptions.VARY).isEmpty());
    if (spec.isComparison() || !spec.framing().equals(Framing.WHOLE)) {
      return PlotPage.PLOT;
    }
    if (spec.main().analyzer().equals("survey")) {
      return PlotPage.FINDINGS;
    }
    return listed ? PlotPage.TABLES : PlotPage.PLOT;
  }

  /** Tells whether a window's result has frames for an animation. */
  static boolean hasSnapshots(PlotSpec spec) {
    return spec.main().analyzer().equals("pattern") && !spec.isComparison();
  }

  /** Tells whether an analysis has nothing to show until it has data. */
  static boolean needsData(String analyzer) {
    return analyzer.equals("fit");
  }

  /** Two portraits in one panel are unreadable, since each has its arrows and its nullclines. */
  static boolean comparesInPanels(PlotSpec spec) {
    return spec.main().analyzer().equals(PORTRAIT);
  }

  private static void open(PlotSpec spec) {
    String analyzer = spec.main().analyzer();

    PlotComponent plot =
        PlotService.components().stream()
            .filter(each -> each.session().showsActive())
            .filter(each -> each.spec().main().analyzer().equals(analyzer))
            .findFirst()
            .orElseGet(() -> PlotService.place(PlotService.freshId(), modeOf(spec)));
    if (!plot.session().isStarted()) {
      plot.start(SharedScenarios.joined(spec), List.of());
    }
    plot.requestVisible();
  }
}
