package org.trophic.plugins;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.ChunkExecutor;
import org.trophic.api.format.ModelFormat;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.Transform;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.api.view.View;

/** The services that a plug-in may add. */
enum Extension {
  MODELS(ModelProvider.class),
  TRANSFORMS(Transform.class),
  SOLVERS(Solver.class),
  STOCHASTIC_SOLVERS(StochasticSolver.class),
  ANALYZERS(Analyzer.class),
  VIEWS(View.class),
  MODEL_FORMATS(ModelFormat.class),
  RESULT_FORMATS(ResultFormat.class),
  EXECUTORS(ChunkExecutor.class);

  /**
   * A name that only one provider may have.
   *
   * @param needsVendor whether a plug-in's must be like {@code vendor.name}
   */
  record Claim(String kind, String id, boolean needsVendor) {
    @Override
    public String toString() {
      return kind + " " + id;
    }
  }

  private final Class<?> type;

  Extension(Class<?> type) {
    this.type = type;
  }

  Class<?> type() {
    return type;
  }

  static boolean isOne(Class<?> service) {
    for (Extension extension : values()) {
      if (extension.type == service) {
        return true;
      }
    }
    return false;
  }

  /** Returns the names that a provider of this service takes. A view or an executor takes none. */
  List<Claim> claims(Object provider) {
    return switch (this) {
      case MODELS -> {
        var claims = new ArrayList<Claim>();
        var models = (ModelProvider) provider;
        models.models().forEach(model -> claims.add(new Claim("model", model.id(), true)));
        models.projects().forEach(project -> claims.add(new Claim("project", project.id(), true)));
        yield claims;
      }
      case TRANSFORMS -> List.of(new Claim("transform", ((Transform) provider).id(), true));
      case SOLVERS -> List.of(new Claim("solver", ((Solver) provider).id(), true));
      case STOCHASTIC_SOLVERS ->
          List.of(new Claim("solver", ((StochasticSolver) provider).id(), true));
      case ANALYZERS ->
          List.of(new Claim("analysis", ((Analyzer<?>) provider).declaration().id(), true));
      case MODEL_FORMATS ->
          List.of(new Claim("model format", "." + ((ModelFormat) provider).ending(), false));
      case RESULT_FORMATS ->
          List.of(new Claim("result format", "." + ((ResultFormat) provider).ending(), false));
      case VIEWS, EXECUTORS -> List.of();
    };
  }
}
