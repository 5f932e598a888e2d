package org.trophic.workbench.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.data.DataFile;
import org.trophic.project.Edits;
import org.trophic.project.Project;
import org.trophic.project.ProjectData;
import org.trophic.project.ProjectFiles;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ModelSpec;
import org.trophic.project.spec.Setup;
import org.trophic.settings.ModelValues;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.ScenarioOrigin;

/** Describes live scenarios in a project's terms, and copies in the models that it lacks. */
final class ScenarioSaver {
  private final Optional<ProjectHome> home;
  private Project project;

  /** Works on a project, which is that of the home, or a new one that has none. */
  ScenarioSaver(Optional<ProjectHome> home, Project project) {
    this.home = home;
    this.project = project;
  }

  /** Returns the project with the models that have been copied in. */
  Project project() {
    return project;
  }

  private Optional<Item> ownItem(LiveScenario scenario) {
    return home.flatMap(own -> own.live().itemOf(scenario));
  }

  /** Returns the name that a scenario's model has in the project. */
  String modelOf(LiveScenario scenario) {
    Optional<Item> own = ownItem(scenario);
    if (own.isPresent()) {
      return project.flattened(Setup.of(own.get())).model();
    }
    Optional<ScenarioOrigin> origin = scenario.home().originOf(scenario);
    if (origin.isPresent()) {
      return derivedModel(origin.get());
    }
    Model declared = scenario.get().declared();
    for (var file : project.files().texts().entrySet()) {
      Optional<String> name = ProjectFiles.modelAt(file.getKey());
      if (name.isPresent() && file.getValue().equals(declared.text())) {
        return name.get();
      }
    }
    String stem = PlainText.shortName(declared).replaceFirst("\\.(model|ode)$", "");
    String name = Edits.freeName(project, Kind.MODEL, stem);
    project = Edits.addModel(project, name, declared.text());
    return name;
  }

  /** A derived model joins as an entry, and so goes on following its source. */
  private String derivedModel(ScenarioOrigin origin) {
    String from = modelOf(origin.source());
    var how = Optional.of(new ModelSpec.Derivation(from, origin.transform(), Optional.empty()));
    for (ModelSpec model : project.contents().models().values()) {
      if (model.derivation().equals(how)) {
        return model.name();
      }
    }
    String name = Edits.freeName(project, Kind.MODEL, from + "-" + origin.transform());
    project = Edits.put(project, new ModelSpec(name, how, Map.of()));
    return name;
  }

  /** Returns a setup that gives exactly these values and options, on the scenario's own entry. */
  Setup setupOf(LiveScenario scenario, Model values, Options options) {
    Optional<Item> named = ownItem(scenario).filter(item -> item.kind() == Kind.SCENARIO);
    Model base = named.isPresent() ? scenario.saved().model() : scenario.get().declared();
    Model model = ModelValues.set(values, options.get(ModelValues.SET));
    var starts = new ArrayList<Map<String, Double>>();
    for (String start : options.get(ModelValues.START)) {
      starts.add(Values.all(ModelValues.start(model, List.of(start))).start());
    }
    Values changed = Values.between(base, model);
    if (starts.isEmpty() && !changed.start().isEmpty()) {
      starts.add(changed.start());
    }
    return new Setup(
        named.map(Item::name).orElse(""),
        named.isPresent() ? "" : modelOf(scenario),
        changed.set(),
        starts,
        withOwnData(options.without(ModelValues.SET).without(ModelValues.START)));
  }

  /** Copies any table among the options into the project, and names the copy in its place. */
  private Options withOwnData(Options options) {
    Options named = options;
    for (String name : options.names()) {
      if (options.get(name).size() == 1 && DataFile.isNamedContent(options.get(name).getFirst())) {
        DataFile table = DataFile.ofOption(options.get(name).getFirst());
        String path = ProjectData.pathFor(project.files(), table);
        project = project.with(project.files().with(path, table.text()));
        named = named.overriddenBy(Options.none().with(name, path));
      }
    }
    return named;
  }
}
