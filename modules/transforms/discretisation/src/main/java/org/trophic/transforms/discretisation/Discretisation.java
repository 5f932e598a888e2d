package org.trophic.transforms.discretisation;

import java.util.Map;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Node;

/**
 * What all steps of a flow share: the checks of the model, the step size, and time counted in
 * steps.
 */
abstract class Discretisation implements Transform {
  /** Returns the words that are added to the model's title. */
  abstract String form();

  /** Turns each differential equation into a difference equation, and says how in a comment. */
  abstract void step(Model flow, Derivation map, Node.Name size);

  boolean takesNoise() {
    return false;
  }

  Quantity stepSize(String name) {
    return Derivation.parameter(name, 0.1, 0.01, 1, "step size");
  }

  @Override
  public final boolean accepts(Model model) {
    return obstacle(model).isEmpty();
  }

  @Override
  public final String derive(Model model, Optional<String> parameterName) {
    Optional<String> obstacle = obstacle(model);
    if (obstacle.isPresent()) {
      throw refusal(model, obstacle.get());
    }
    var map = new Derivation(model);
    Node.Name size = map.addFirst(stepSize(parameterName.orElse("h")));
    step(model, map, size);
    map.substitute(Map.of(new Node.Time(), Nodes.product(size, new Node.Time())));
    if (model.dependsOnTime()) {
      map.comment("The flow's time is " + size.name() + " times the number of the step.");
    }
    map.addDefault("trajectory", "step-time", size.name());
    return map.text(ModelKind.MAP, form());
  }

  final InputException refusal(Model model, String reason) {
    return new InputException(id() + " does not apply to " + model.name() + ": " + reason);
  }

  private Optional<String> obstacle(Model model) {
    if (model.kind() == ModelKind.MAP) {
      return Optional.of("it is already a map, and only a flow can be discretised.");
    }
    if (!model.events().isEmpty()) {
      return Optional.of(
          "a map cannot represent the event \""
              + model.events().getFirst().text()
              + "\". Remove it, and write the jump into the map with if(...).");
    }
    if (!model.noises().isEmpty() && !takesNoise()) {
      return Optional.of(
          "this step is not defined for white noise. Use euler, or remove the noise and add it"
              + " to the map afterwards.");
    }
    return Optional.empty();
  }
}
