package org.trophic.transforms.control;

import static org.trophic.language.derive.Nodes.product;
import static org.trophic.language.derive.Nodes.sum;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.api.model.Variable;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/**
 * The map theta F + (1 - theta) x, which has the fixed points of F and moves their multipliers
 * towards 1.
 *
 * <p>Source: Luo, Chen, Wang and Fang, Chaos, Solitons and Fractals 18 (2003), 775-783.
 */
@ServiceProvider(service = Transform.class, position = 50)
public final class HybridControl implements Transform {
  @Override
  public String id() {
    return "hybrid-control";
  }

  @Override
  public String title() {
    return "Hybrid control";
  }

  @Override
  public boolean accepts(Model model) {
    return model.kind() == ModelKind.MAP;
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    if (!accepts(model)) {
      throw new InputException(
          "hybrid-control does not apply to "
              + model.name()
              + ": it controls a map, and this is a flow. Derive a map first, with euler or"
              + " piecewise.");
    }
    var controlled = new Derivation(model);
    Node.Name theta =
        controlled.addFirst(
            Derivation.parameter(parameterName.orElse("theta"), 0.5, 0.01, 1, "control weight"));
    String name = theta.name();
    controlled.comment("Hybrid control of the map F: " + name + "*F + (1 - " + name + ")*x");
    if (model.states().stream().anyMatch(Variable::isLag)) {
      controlled.comment("A lag is an earlier value of the controlled state.");
    }
    controlled.nameNewValues();
    Node rest = Nodes.ONE.join(Operator.SUBTRACT, theta);
    controlled.rewriteEquations(
        (state, next) -> sum(List.of(product(theta, next), product(rest, state))));
    return controlled.text(ModelKind.MAP, "with hybrid control");
  }
}
