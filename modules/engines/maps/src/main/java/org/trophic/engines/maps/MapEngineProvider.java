package org.trophic.engines.maps;

import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngineProvider;
import org.trophic.orbits.OrbitPlan;

/** Follows the orbits of any map, with noise or without. */
@ServiceProvider(service = OrbitEngineProvider.class, position = 100)
public final class MapEngineProvider implements OrbitEngineProvider {
  @Override
  public boolean accepts(Model model) {
    return model.kind() == ModelKind.MAP;
  }

  @Override
  public OrbitEngine create(Model model, OrbitPlan plan, Context context) {
    return UnderflowSafeEngine.of(model, plan, context);
  }
}
