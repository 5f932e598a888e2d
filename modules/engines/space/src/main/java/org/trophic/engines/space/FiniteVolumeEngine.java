package org.trophic.engines.space;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.space.Fields;
import org.trophic.space.Simulation;
import org.trophic.space.SpaceEngine;

/** Simulates by conservative differences on equal cells, with steps that adapt. */
@ServiceProvider(service = SpaceEngine.class)
public final class FiniteVolumeEngine implements SpaceEngine {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SPACE);
  }

  @Override
  public boolean accepts(Model model) {
    return Space.of(model).isPresent() && model.events().isEmpty();
  }

  @Override
  public Simulation start(Model model, Fields start, double tolerance, double... memory) {
    return new AdaptiveSimulation(model, start, tolerance, memory);
  }
}
