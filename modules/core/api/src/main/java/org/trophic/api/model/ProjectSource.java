package org.trophic.api.model;

import java.util.List;
import java.util.function.Supplier;

/** An example project: the text of its {@code trophic.yaml}, and the models that it holds. */
public final class ProjectSource {
  private final ModelSource projectFile;
  private final List<ModelSource> models;
  private final List<ModelSource> data;

  private ProjectSource(ModelSource projectFile, List<ModelSource> models, List<ModelSource> data) {
    this.data = List.copyOf(data);
    this.projectFile = projectFile;
    this.models = List.copyOf(models);
  }

  /**
   * Returns a project whose {@code trophic.yaml} is supplied on demand. Each of the models becomes
   * the file {@code models/ID.model}.
   */
  public static ProjectSource of(String id, Supplier<String> text, List<ModelSource> models) {
    return new ProjectSource(ModelSource.of(id, text), models, List.of());
  }

  /**
   * Returns a project whose {@code trophic.yaml} is a UTF-8 resource beside a class, under any file
   * name. Each of the models becomes the file {@code models/ID.model}.
   */
  public static ProjectSource resource(
      String id, Class<?> owner, String file, List<ModelSource> models) {
    return new ProjectSource(ModelSource.resource(id, owner, file), models, List.of());
  }

  /** Returns this project with tables of data, each of which becomes the file {@code data/ID}. */
  public ProjectSource withData(List<ModelSource> tables) {
    return new ProjectSource(projectFile, models, tables);
  }

  /** Returns the tables of data, whose ids are their file names. */
  public List<ModelSource> data() {
    return data;
  }

  /** Returns the word that follows {@code trophic run}. */
  public String id() {
    return projectFile.id();
  }

  /** Returns the text of {@code trophic.yaml}. */
  public String text() {
    return projectFile.text();
  }

  /** Returns the models. */
  public List<ModelSource> models() {
    return models;
  }
}
