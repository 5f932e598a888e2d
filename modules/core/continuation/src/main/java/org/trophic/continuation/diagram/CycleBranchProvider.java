package org.trophic.continuation.diagram;

import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;

/** The service that adds the cycles of a model in continuous time to its diagram of equilibria. */
public interface CycleBranchProvider extends ModelService {
  /** Adds the cycles, or the reason why they cannot be followed. */
  void addTo(Diagram diagram, Context context);
}
