package org.trophic.plugins;

import java.util.Optional;
import java.util.Set;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.settings.FeatureGate;

/** A transform as the catalogue hands it out: it never sees a feature that it does not support. */
record GatedTransform(Transform transform) implements Transform {
  @Override
  public String id() {
    return transform.id();
  }

  @Override
  public String title() {
    return transform.title();
  }

  @Override
  public boolean givesModel() {
    return transform.givesModel();
  }

  @Override
  public Set<Feature> supported() {
    return transform.supported();
  }

  @Override
  public boolean accepts(Model model) {
    return supported().containsAll(model.features()) && transform.accepts(model);
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    FeatureGate.check(model, supported(), "the transform " + id());
    return transform.derive(model, parameterName);
  }
}
