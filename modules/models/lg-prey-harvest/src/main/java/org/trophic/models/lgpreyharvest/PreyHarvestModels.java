package org.trophic.models.lgpreyharvest;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the model texts beside this class, and the project that regenerates the paper. */
@ServiceProvider(service = ModelProvider.class)
public final class PreyHarvestModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "lg-prey-harvest-map", PreyHarvestModels.class, "lg-prey-harvest-map.model"),
        ModelSource.resource("lg-prey-harvest", PreyHarvestModels.class, "lg-prey-harvest.model"));
  }

  @Override
  public List<ProjectSource> projects() {
    return List.of(
        ProjectSource.resource(
            "lg-prey-harvest-map", PreyHarvestModels.class, "paper.yaml", models()));
  }
}
