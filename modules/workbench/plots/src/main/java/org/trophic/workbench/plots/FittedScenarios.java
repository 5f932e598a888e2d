package org.trophic.workbench.plots;

import java.util.ArrayList;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.project.spec.ItemNames;
import org.trophic.settings.ModelValues;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.Homes;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.Widgets;

/** Makes scenarios of the rows of a result's table {@code scenarios}, whose columns are values. */
final class FittedScenarios {
  private static final String TABLE = "scenarios";

  private FittedScenarios() {}

  private static Optional<Table> table(PlotContents.Part part) {
    return part.result().tables().stream().filter(table -> table.name().equals(TABLE)).findFirst();
  }

  static boolean areIn(PlotContents scene) {
    return scene.parts().stream().anyMatch(part -> table(part).isPresent());
  }

  /** Adds a scenario for each fit and each treatment, and makes the first the active one. */
  static void add(PlotSession session) {
    var added = new ArrayList<LiveScenario>();
    try {
      for (PlotContents.Part part : session.scene().parts()) {
        table(part)
            .ifPresent(table ->
                IntStream.range(0, table.size())
                    .forEach(row -> added.add(add(part.run(), table, row))));
      }
    } catch (InputException refusal) {
      Widgets.complain("Make a Scenario", refusal.getMessage());
    }
    if (!added.isEmpty()) {
      ActiveScenario.set(added.getFirst());
      Widgets.report(
          "The estimates are now in "
              + added.stream().map(LiveScenario::name).collect(Collectors.joining(", "))
              + ".");
    }
  }

  private static LiveScenario add(WindowRun run, Table table, int row) {
    Options options = run.request().options();
    Model model =
        ModelValues.start(
            ModelValues.set(run.request().model(), options.get(ModelValues.SET)),
            options.get(ModelValues.START));
    Set<String> states = model.states().stream().map(Variable::name).collect(Collectors.toSet());
    String name = "fitted";
    for (Column column : table.columns()) {
      String variable = column.variableName().orElse("");
      if (variable.isEmpty()) {
        name += "-" + column.text(row).replaceAll("[^\\p{L}\\p{N}]+", "-");
      } else if (Double.isFinite(column.number(row))) {
        model =
            states.contains(variable)
                ? model.withStart(variable, column.number(row))
                : model.with(variable, column.number(row));
      }
    }
    LiveScenario live = run.scenario();
    Scenario before = live.get();
    // A home copies a live scenario, so that holds the estimates for a moment.
    live.load(live.saved(), before.with(model));
    try {
      return live.home()
          .addScenario(
              ItemNames.free(name, each -> Homes.find(live.home().id(), each).isPresent()), live);
    } finally {
      live.load(live.saved(), before);
    }
  }
}
