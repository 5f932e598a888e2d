package org.trophic.models.delayedlogistic;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model text beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class DelayedLogisticModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "delayed-logistic", DelayedLogisticModels.class, "delayed-logistic.model"));
  }
}
