package org.trophic.models.invasionwake;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model text beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class InvasionWakeModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource("invasion-wake", InvasionWakeModels.class, "invasion-wake.model"));
  }
}
