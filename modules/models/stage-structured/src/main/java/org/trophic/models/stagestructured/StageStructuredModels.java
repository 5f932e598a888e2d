package org.trophic.models.stagestructured;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model texts beside this class. */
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
}
