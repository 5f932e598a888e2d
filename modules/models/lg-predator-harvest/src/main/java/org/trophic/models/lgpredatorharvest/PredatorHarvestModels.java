package org.trophic.models.lgpredatorharvest;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the model text beside this class, and the project that regenerates the paper. */
@ServiceProvider(service = ModelProvider.class)
public final class PredatorHarvestModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "lg-predator-harvest", PredatorHarvestModels.class, "lg-predator-harvest.model"));
  }

  @Override
  public List<ProjectSource> projects() {
    var held = new ArrayList<>(models());
    for (String extension : List.of("both-harvested", "seasonal-harvest")) {
      held.add(ModelSource.resource(extension, PredatorHarvestModels.class, extension + ".model"));
    }
    return List.of(
        ProjectSource.resource(
            "lg-predator-harvest", PredatorHarvestModels.class, "paper.yaml", held));
  }
}
