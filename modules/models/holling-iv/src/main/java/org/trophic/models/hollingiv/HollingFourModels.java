package org.trophic.models.hollingiv;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the model texts beside this class, and the project that regenerates the paper. */
@ServiceProvider(service = ModelProvider.class)
public final class HollingFourModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource("holling-iv", HollingFourModels.class, "holling-iv.model"),
        ModelSource.resource(
            "holling-iv-prey-map", HollingFourModels.class, "holling-iv-prey-map.model"),
        ModelSource.resource(
            "holling-iv-predator-map", HollingFourModels.class, "holling-iv-predator-map.model"));
  }

  @Override
  public List<ProjectSource> projects() {
    return List.of(
        ProjectSource.resource("holling-iv", HollingFourModels.class, "paper.yaml", models()));
  }
}
