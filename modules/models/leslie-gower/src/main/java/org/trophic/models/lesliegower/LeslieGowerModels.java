package org.trophic.models.lesliegower;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the model texts beside this class, and the project that regenerates the paper. */
@ServiceProvider(service = ModelProvider.class)
public final class LeslieGowerModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource("lg-piecewise-map", LeslieGowerModels.class, "lg-piecewise-map.model"),
        ModelSource.resource("leslie-gower", LeslieGowerModels.class, "leslie-gower.model"));
  }

  @Override
  public List<ProjectSource> projects() {
    var held = new ArrayList<>(models());
    held.add(
        ModelSource.resource("logarithmic-map", LeslieGowerModels.class, "logarithmic-map.model"));
    return List.of(
        ProjectSource.resource("lg-piecewise-map", LeslieGowerModels.class, "paper.yaml", held));
  }
}
