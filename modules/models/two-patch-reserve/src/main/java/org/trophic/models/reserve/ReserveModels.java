package org.trophic.models.reserve;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model text beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class ReserveModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource("two-patch-reserve", ReserveModels.class, "two-patch-reserve.model"));
  }
}
