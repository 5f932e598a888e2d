package org.trophic.models.lesliegower;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model texts beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class LeslieGowerModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource("lg-piecewise-map", LeslieGowerModels.class, "lg-piecewise-map.model"),
        ModelSource.resource("leslie-gower", LeslieGowerModels.class, "leslie-gower.model"));
  }
}
