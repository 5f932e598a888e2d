package org.trophic.models.fieldstudy;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.ModelSource;
import org.trophic.api.model.ProjectSource;

/** Registers the project beside this class, with its models and its simulated data. */
@ServiceProvider(service = ModelProvider.class)
public final class FieldStudy implements ModelProvider {
  @Override
  public List<ModelSource> models() {
    return List.of();
  }

  @Override
  public List<ProjectSource> projects() {
    List<ModelSource> models =
        Stream.of("saturating", "linear", "fishery")
            .map(id -> resource(id, id + ".model"))
            .toList();
    List<ModelSource> data =
        Stream.of("simulated-counts.csv", "simulated-fishery.csv")
            .map(file -> resource(file, file))
            .toList();
    return List.of(
        ProjectSource.resource("field-study", FieldStudy.class, "study.yaml", models)
            .withData(data));
  }

  private static ModelSource resource(String id, String file) {
    return ModelSource.resource(id, FieldStudy.class, file);
  }
}
