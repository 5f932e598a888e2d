package org.trophic.models.lgpredatorharvest;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model text beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class PredatorHarvestModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "lg-predator-harvest", PredatorHarvestModels.class, "lg-predator-harvest.model"));
  }
}
