package org.trophic.transforms.notation;

import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.language.Expressions;
import org.trophic.language.print.ModelText;

/** Writes a model as plain model text, whatever it was read from, at its present values. */
@ServiceProvider(service = Transform.class, position = 100)
public final class AsModelText implements Transform {
  @Override
  public String id() {
    return "model";
  }

  @Override
  public String title() {
    return "Model text";
  }

  @Override
  public Set<Feature> supported() {
    return Set.of(
        Feature.DELAYS, Feature.SPACE, Feature.FRACTIONAL_ORDER, Feature.RATES, Feature.INPUTS);
  }

  @Override
  public boolean accepts(Model model) {
    return true;
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    return ModelText.of(Expressions.syntax(model), Expressions.comments(model));
  }
}
