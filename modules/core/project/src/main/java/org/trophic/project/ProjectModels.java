package org.trophic.project;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.language.MatrixFiles;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.ModelSpec;

/** Reads and derives a project's models, each once. */
final class ProjectModels {
  private static final int LONGEST_CHAIN = 16;

  /** A model, with the inputs from which it was built. */
  record Known(List<?> ingredients, Model model) {}

  private final Project project;
  private final Map<String, Known> known;
  private final Set<String> underWay = new LinkedHashSet<>();

  ProjectModels(Project project, Map<String, Known> earlier) {
    this.project = project;
    this.known = new HashMap<>(earlier);
    known.keySet().retainAll(project.contents().models().keySet());
  }

  synchronized Map<String, Known> known() {
    return Map.copyOf(known);
  }

  synchronized Model named(String name) {
    ModelSpec spec = project.contents().models().get(name);
    if (spec == null) {
      throw new InputException("the model " + name + " could not be read");
    }
    return spec.derivation()
        .map(how -> project.within(Item.Kind.MODEL.named(name), () -> derived(name, how)))
        .orElseGet(() -> fromFile(name));
  }

  private Model remembered(String name, List<?> ingredients, Supplier<Model> maker) {
    Known model = known.get(name);
    if (model == null || !model.ingredients().equals(ingredients)) {
      model = new Known(ingredients, maker.get());
      known.put(name, model);
    }
    return model.model();
  }

  // The model takes its own name, so that no result depends on where the project lies.
  private Model fromFile(String name) {
    String path = ProjectFiles.pathOf(name);
    String text = project.files().text(path).orElseThrow();
    try {
      String whole = MatrixFiles.withValues(name, text, this::matrix);
      return remembered(name, List.of(whole), () -> Model.parse(name, whole));
    } catch (InputException _) {
      return MatrixFiles.parse(project.origin() + path, text, this::matrix);
    }
  }

  private String matrix(String name) {
    String path = ProjectFiles.pathBeside(name);
    return project
        .files()
        .text(path)
        .orElseThrow(() -> new InputException("There is no file " + project.origin() + path));
  }

  private Model derived(String name, ModelSpec.Derivation how) {
    if (underWay.size() >= LONGEST_CHAIN) {
      throw new InputException("models are derived more than " + LONGEST_CHAIN + " deep");
    }
    if (!underWay.add(name)) {
      throw new InputException("it is derived from itself, through " + String.join(", ", underWay));
    }
    try {
      Transform transform = transform(how);
      Model source = named(how.from());
      return remembered(
          name,
          List.of(how, source),
          () -> Model.parse(name, transform.derive(source, how.parameter())));
    } finally {
      underWay.remove(name);
    }
  }

  private Transform transform(ModelSpec.Derivation how) {
    List<Transform> installed =
        project.catalogue().all(Transform.class).stream().filter(Transform::givesModel).toList();
    String ids = String.join(", ", installed.stream().map(Transform::id).toList());
    String cause =
        RequiredPlugins.isPluginId(how.transform())
            ? RequiredPlugins.absence(how.transform())
            : "there is no transform \"" + how.transform() + "\"\nThe transforms are: " + ids;
    return installed.stream()
        .filter(transform -> transform.id().equals(how.transform()))
        .findFirst()
        .orElseThrow(() -> new InputException(cause));
  }
}
