package org.trophic.transforms.fractional;

import java.util.Optional;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.syntax.Node;

/** Changes the order of a flow's derivatives, and keeps their right sides. */
public final class OrderTransforms {
  private OrderTransforms() {}

  /** Gives every state a Caputo derivative of one order. */
  @ServiceProvider(service = Transform.class, position = 87)
  public static final class Fractional implements Transform {
    @Override
    public String id() {
      return "fractional";
    }

    @Override
    public String title() {
      return "Fractional order";
    }

    @Override
    public boolean accepts(Model model) {
      return model.kind() == ModelKind.FLOW && model.noises().isEmpty() && model.events().isEmpty();
    }

    @Override
    public String derive(Model model, Optional<String> parameterName) {
      if (!accepts(model)) {
        throw new InputException(
            "fractional does not apply to %s: %s."
                .formatted(
                    model.name(),
                    model.kind() == ModelKind.MAP
                        ? "it is a map, which has no derivatives"
                        : "fractional order cannot be combined with "
                            + (model.events().isEmpty() ? "noise" : "events")));
      }
      var derived = new Derivation(model);
      // In models of harvesting, q is the catchability.
      String usual =
          model.parameters().stream().anyMatch(each -> each.name().equals("q")) ? "alpha" : "q";
      Node.Name order =
          derived.addFirst(Derivation.parameter(parameterName.orElse(usual), 0.9, 0.5, 1, "order"));
      derived.setOrder(Optional.of(order));
      derived.comment(
          "Each derivative is Caputo's, of order %1$s. The equilibria stay where they are, and %1$s = 1 is the original flow. The rates keep their values, so they are now per unit of time to the power %1$s."
              .formatted(order.name()));
      return derived.text(ModelKind.FLOW, "fractional order");
    }
  }

  /** Makes every derivative an ordinary one. */
  @ServiceProvider(service = Transform.class, position = 88)
  public static final class Ordinary implements Transform {
    @Override
    public String id() {
      return "ordinary";
    }

    @Override
    public String title() {
      return "Ordinary derivatives";
    }

    @Override
    public Set<Feature> supported() {
      return Set.of(Feature.FRACTIONAL_ORDER);
    }

    @Override
    public boolean accepts(Model model) {
      return model.features().contains(Feature.FRACTIONAL_ORDER);
    }

    @Override
    public String derive(Model model, Optional<String> parameterName) {
      if (!accepts(model)) {
        throw new InputException(model.name() + " has no derivative of fractional order.");
      }
      var derived = new Derivation(model);
      derived.setOrder(Optional.empty());
      derived.comment("Each derivative is of order 1, so the model has no memory.");
      return derived.text(ModelKind.FLOW, "ordinary derivatives");
    }
  }
}
