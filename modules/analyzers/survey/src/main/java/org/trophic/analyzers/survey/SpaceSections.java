package org.trophic.analyzers.survey;

import java.util.Comparator;
import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.space.UniformStates;

/** The sections of a survey that only a model in space has. */
record SpaceSections(Model model, SurveyReport report) {
  private static final int MOST_PARAMETERS = 2;

  void follow() {
    Space.of(model)
        .ifPresent(space -> {
          if (model.features().size() == 1) {
            analyse(space);
          }
          report.headline(
              "The findings that follow are for the local kinetics, in which nothing moves.");
        });
  }

  private void analyse(Space space) {
    if (UniformStates.obstacle(model, space).isEmpty()) {
      show("Turing instability", "turing", Options.none(), List.of("peaks"), 1);
      for (String name : diffusionParameters(space)) {
        show(
            "Turing thresholds along " + name,
            "turing",
            Options.none().with("vary", name),
            List.of("points"),
            1);
      }
    }
    if (model.events().isEmpty()) {
      show(
          "Simulation in space",
          "pattern",
          Options.none().with("snapshots", 0),
          List.of("summary", "fronts"),
          2);
    }
  }

  /** One species alone has no Turing threshold. */
  private List<String> diffusionParameters(Space space) {
    List<Expr> used = Graphs.nodes(space.diffusion(0, model.states()));
    return model.parameters().stream()
        .filter(parameter -> model.states().size() > 1 && used.contains(parameter.expr()))
        .sorted(Comparator.comparing(parameter -> parameter.range().isEmpty()))
        .limit(MOST_PARAMETERS)
        .map(Variable::name)
        .toList();
  }

  private void show(
      String heading, String analysis, Options options, List<String> tables, int figures) {
    report.begin(heading);
    report
        .run(analysis, options)
        .ifPresent(result -> {
          result.findings().stream().limit(1).forEach(report::headline);
          report.show(result, analysis, tables, figures);
        });
  }
}
