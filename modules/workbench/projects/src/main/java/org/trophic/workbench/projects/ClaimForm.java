package org.trophic.workbench.projects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JTextField;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.jobs.Request;
import org.trophic.project.Case;
import org.trophic.project.Edits;
import org.trophic.project.Project;
import org.trophic.project.claims.RowKey;
import org.trophic.project.results.Cell;
import org.trophic.project.results.ResultRow;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.ClaimSpec;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Selection;
import org.trophic.settings.ModelValues;
import org.trophic.settings.OptionNumbers;
import org.trophic.text.NumberText;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Prompt;

/** Makes a claim of one cell of a result. Its analysis joins the project, unless that has it. */
record ClaimForm(
    ProjectHome home, LiveScenario scenario, Request request, Table table, int row, Column column) {
  private static final int DIGITS = 6;

  /** An analysis, with the tests that choose one of its runs. */
  private record Origin(String analysis, Map<String, String> within) {}

  void ask() {
    String computed = Cell.of(column, row).shown(DIGITS);
    var prompt = new Prompt("Add Claim");
    JTextField printed = prompt.text("Printed", computed);
    JTextField tolerance = prompt.text("Tolerance", "");
    JTextField source = prompt.text("Source", "");
    JTextField about = prompt.text("About", "");
    JTextField note = prompt.text("Note", "");
    prompt
        .ask(
            "Type what the paper prints for "
                + column.name()
                + ": a number, a word, an inequality or a formula. If you give no tolerance, the"
                + " last printed digit sets it.",
            () -> {
              String value = printed.getText().strip();
              if (value.isEmpty()) {
                throw new InputException("Type what is printed.");
              }
              List<String> margin =
                  tolerance.getText().isBlank()
                      ? List.of()
                      : List.of(
                          NumberText.OPTION.exact(
                              Math.abs(OptionNumbers.real(tolerance.getText()))));
              home.change(
                  "Add Claim",
                  project -> {
                    Project kept = origin().isPresent() ? project : withAnalysis(project);
                    Origin origin =
                        origin().orElseGet(() -> new Origin(freshName(project), Map.of()));
                    Selection rows =
                        RowKey.of(
                            origin.analysis(),
                            origin.within(),
                            request.model(),
                            table,
                            row,
                            column);
                    return Edits.add(
                        kept,
                        new ClaimSpec(
                            source.getText().strip(),
                            about.getText().strip(),
                            List.of(List.of(value)),
                            Optional.of(rows),
                            List.of(column.name()),
                            ClaimSpec.Take.ONE,
                            margin,
                            ClaimSpec.Sampling.USUAL,
                            note.getText().strip()));
                  });
              return true;
            })
        .ifPresent(_ -> ClaimsWindow.show(home));
  }

  private String freshName(Project project) {
    return Edits.freeName(project, Item.Kind.ANALYSIS, request.analyzer());
  }

  private Project withAnalysis(Project project) {
    var keeper = new ScenarioSaver(Optional.of(home), project);
    var setup = keeper.setupOf(scenario, request.model(), request.options());
    return Edits.put(
        keeper.project(), AnalysisSpec.of(freshName(project), request.analyzer(), setup));
  }

  private Optional<Origin> origin() {
    Project project = home.project();
    for (AnalysisSpec analysis : project.contents().analyses().values()) {
      try {
        for (Case each : project.cases(analysis)) {
          if (each.request().equals(settled(request))) {
            var within = new LinkedHashMap<String, String>();
            if (!each.name().isEmpty()) {
              within.put(ResultRow.CASE, each.name());
            }
            each.point().forEach((name, value) -> within.put(name, NumberText.OPTION.exact(value)));
            return Optional.of(new Origin(analysis.name(), within));
          }
        }
      } catch (InputException _) {
        // An analysis with an error cannot be the source of the result.
      }
    }
    return Optional.empty();
  }

  /** Moves values from a request's options into its model, where a project has them. */
  private static Request settled(Request request) {
    Model model = ModelValues.set(request.model(), request.options().get(ModelValues.SET));
    var options = request.options().without(ModelValues.SET);
    List<String> starts = options.get(ModelValues.START);
    return starts.size() == 1
        ? new Request(
            request.analyzer(),
            ModelValues.start(model, starts),
            options.without(ModelValues.START))
        : new Request(request.analyzer(), model, options);
  }
}
