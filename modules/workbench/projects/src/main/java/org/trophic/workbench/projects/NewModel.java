package org.trophic.workbench.projects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.trophic.api.Catalogue;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.project.Edits;
import org.trophic.project.spec.Item;
import org.trophic.workbench.shell.Prompt;

/** The forms New Model and New Project, each of which ends in the editor with a model that runs. */
final class NewModel {
  private static final List<ModelSource> TEMPLATES =
      List.of(
          ModelSource.of(
              "A map (difference equations)",
              () ->
                  """
                  title My map

                  # Type the equations as on paper.
                  x(n+1) = x*exp(r*(1 - x))

                  param r = 2.3 in [1, 4] "growth rate"
                  state x = 0.3 in [0, 5] "population"
                  """),
          ModelSource.of(
              "A flow (differential equations)",
              () ->
                  """
                  title My flow

                  # Type the equations as on paper.
                  dx/dt = x*(1 - x/K) - x*y/(1 + x)
                  dy/dt = x*y/(1 + x) - m*y

                  param K = 3.5 in [1, 6] "capacity"
                  param m = 0.5 in [0.1, 0.9] "mortality"
                  state x = 1 in [0, 4] "prey"
                  state y = 1 in [0, 3] "predator"
                  """));

  private NewModel() {}

  /** Asks for a model, which goes into the preferred project unless the user chooses another. */
  static void ask(Optional<ProjectHome> preferred) {
    var prompt = new Prompt("New Model");
    String suggestion =
        preferred.map(h -> Edits.freeName(h.project(), Item.Kind.MODEL, "model")).orElse("model");
    Fields fields = new Fields(prompt, suggestion);
    finish(prompt, fields, new Destination(prompt, OpenHomes.ALL, preferred));
  }

  static void askWithProject() {
    var prompt = new Prompt("New Project");
    var destination = new Destination(prompt, List.of(), Optional.empty());
    finish(prompt, new Fields(prompt, "model"), destination);
  }

  private static void finish(Prompt prompt, Fields fields, Destination destination) {
    prompt
        .ask(
            "A project is a folder that holds its models, scenarios and analyses as plain text.",
            () ->
                destination.commit(
                    "New Model", project -> Edits.addModel(project, fields.name(), fields.text())))
        .ifPresent(opening ->
            opening.accept(home -> {
              Item item = Item.Kind.MODEL.named(fields.name());
              PlatformProjects.reveal(home, item);
              Commands.open(home, item);
            }));
  }

  private static final class Fields {
    private final List<ModelSource> sources = new ArrayList<>(TEMPLATES);
    private final JTextField name;
    private final JComboBox<String> start;

    Fields(Prompt prompt, String suggestion) {
      Catalogue.installed().all(ModelProvider.class).stream()
          .flatMap(provider -> provider.models().stream())
          .sorted(Comparator.comparing(ModelSource::id))
          .forEach(sources::add);
      name = prompt.text("Model name", suggestion);
      start =
          prompt.add("Start from", Choosers.list(sources.stream().map(ModelSource::id).toList()));
    }

    String name() {
      return name.getText().strip().replaceFirst("\\.model$", "").replace(' ', '-');
    }

    String text() {
      return sources.get(start.getSelectedIndex()).text();
    }
  }
}
