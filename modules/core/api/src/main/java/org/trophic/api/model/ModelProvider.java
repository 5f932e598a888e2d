package org.trophic.api.model;

import java.util.List;

/** A service that supplies models to the gallery and the command line. */
public interface ModelProvider {
  /** Returns the models. This is called at each start, so it should read nothing. */
  List<ModelSource> models();

  /** Returns example projects, for the gallery and {@code trophic run}. It should read nothing. */
  default List<ProjectSource> projects() {
    return List.of();
  }
}
