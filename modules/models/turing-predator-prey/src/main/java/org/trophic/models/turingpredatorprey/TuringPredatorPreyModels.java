package org.trophic.models.turingpredatorprey;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;

/** Registers the model text beside this class. */
@ServiceProvider(service = ModelProvider.class)
public final class TuringPredatorPreyModels implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of(
        ModelSource.resource(
            "turing-predator-prey", TuringPredatorPreyModels.class, "turing-predator-prey.model"));
  }
}
