package org.trophic.models.stagestructured;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the model texts beside this class, and the project that regenerates the paper. */
@ServiceProvider(service = ModelProvider.class)
public final class StageStructuredModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "stage-structured-map", StageStructuredModels.class, "stage-structured-map.model"),
        ModelSource.resource(
            "stage-structured", StageStructuredModels.class, "stage-structured.model"));
  }

  @Override
  public List<ProjectSource> projects() {
    return List.of(
        ProjectSource.resource(
            "stage-structured-map", StageStructuredModels.class, "paper.yaml", models()));
  }
}
