package org.trophic.project;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.ModelSpec;

/** Reads and derives a project's models, each once. */
final class Models {
  private static final int LONGEST_CHAIN = 16;

  private final Project project;
  private final Map<String, Model> read = new HashMap<>();
  private final Set<String> underWay = new LinkedHashSet<>();

  Models(Project project) {
    this.project = project;
  }

  synchronized Model named(String name) {
    Model known = read.get(name);
    if (known != null) {
      return known;
    }
    ModelSpec spec = project.contents().models().get(name);
    if (spec == null) {
      throw new InputException("the model " + name + " could not be read");
    }
    Model model =
        spec.derivation()
            .map(how -> project.within(Item.Kind.MODEL.named(name), () -> derived(name, how)))
            .orElseGet(() -> fromFile(name));
    read.put(name, model);
    return model;
  }

  // The model takes its own name, so that no result depends on where the project lies.
  private Model fromFile(String name) {
    String path = ProjectFiles.pathOf(name);
    String text = project.files().text(path).orElseThrow();
    try {
      return Model.parse(name, text);
    } catch (InputException _) {
      return Model.parse(project.origin() + path, text);
    }
  }

  private Model derived(String name, ModelSpec.Derivation how) {
    if (underWay.size() >= LONGEST_CHAIN) {
      throw new InputException("models are derived more than " + LONGEST_CHAIN + " deep");
    }
    if (!underWay.add(name)) {
      throw new InputException("it is derived from itself, through " + String.join(", ", underWay));
    }
    try {
      return Model.parse(name, transform(how).derive(named(how.from()), how.parameter()));
    } finally {
      underWay.remove(name);
    }
  }

  private Transform transform(ModelSpec.Derivation how) {
    List<Transform> installed =
        project.catalogue().all(Transform.class).stream().filter(Transform::givesModel).toList();
    String ids = String.join(", ", installed.stream().map(Transform::id).toList());
    String cause =
        Plugins.isPluginId(how.transform())
            ? Plugins.absence(how.transform())
            : "there is no transform \"" + how.transform() + "\"\nThe transforms are: " + ids;
    return installed.stream()
        .filter(transform -> transform.id().equals(how.transform()))
        .findFirst()
        .orElseThrow(() -> new InputException(cause));
  }
}
