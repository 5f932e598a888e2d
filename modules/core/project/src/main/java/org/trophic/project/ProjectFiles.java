package org.trophic.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.trophic.api.model.ProjectSource;
import org.trophic.language.MatrixFiles;

/**
 * The texts of a project.
 *
 * @param texts by path within the project, with forward slashes: {@value #MAIN}, the models, their
 *     matrices and the data
 */
public record ProjectFiles(Map<String, String> texts) {
  /** The project file. */
  public static final String MAIN = "trophic.yaml";

  /** The folder of the models, with its slash. */
  public static final String MODELS = "models/";

  /** The ending of model text. */
  public static final String MODEL_ENDING = ".model";

  /** Copies the texts, in the order of their paths, with lines ended as they are when read. */
  public ProjectFiles {
    var copy = new TreeMap<>(texts);
    copy.replaceAll((_, text) -> text.replace("\r\n", "\n").replace('\r', '\n'));
    texts = Collections.unmodifiableMap(copy);
  }

  /** Returns a project file with no models. */
  public static ProjectFiles of(String mainText) {
    return new ProjectFiles(Map.of(MAIN, mainText));
  }

  /** Returns the files of a bundled project. */
  public static ProjectFiles of(ProjectSource source) {
    var texts = new TreeMap<>(Map.of(MAIN, source.text()));
    source.models().forEach(model -> texts.put(pathOf(model.id()), model.text()));
    source.data().forEach(table -> texts.put(ProjectData.FOLDER + table.id(), table.text()));
    return new ProjectFiles(texts);
  }

  /** Returns the path at which a model's text is kept. */
  public static String pathOf(String model) {
    return MODELS + model + MODEL_ENDING;
  }

  /** Returns the path of a file that a model names. */
  public static String pathBeside(String name) {
    return MODELS + name.replaceFirst("^(\\./)+", "");
  }

  /** Returns the paths of the matrices that the models among some texts read. */
  public static List<String> matricesOf(Map<String, String> texts) {
    return texts.entrySet().stream()
        .filter(file -> modelAt(file.getKey()).isPresent())
        .flatMap(file -> MatrixFiles.namedIn(file.getValue()).stream())
        .map(ProjectFiles::pathBeside)
        .distinct()
        .toList();
  }

  /** Returns the name of the model that a path holds, if it holds one. */
  public static Optional<String> modelAt(String path) {
    if (!path.startsWith(MODELS) || !path.endsWith(MODEL_ENDING)) {
      return Optional.empty();
    }
    String name = path.substring(MODELS.length(), path.length() - MODEL_ENDING.length());
    boolean plain = !name.isEmpty() && !name.startsWith(".") && !name.contains("/");
    return plain ? Optional.of(name) : Optional.empty();
  }

  /** Returns the text of the project file. */
  public String main() {
    return texts.getOrDefault(MAIN, "");
  }

  /** Returns the text at a path. */
  public Optional<String> text(String path) {
    return Optional.ofNullable(texts.get(path));
  }

  /** Adds or replaces a file. */
  public ProjectFiles with(String path, String text) {
    var changed = new TreeMap<>(texts);
    changed.put(path, text);
    return new ProjectFiles(changed);
  }

  /** Leaves a file out. */
  public ProjectFiles without(String path) {
    var changed = new TreeMap<>(texts);
    changed.remove(path);
    return new ProjectFiles(changed);
  }
}
