package org.trophic.transforms.discretisation;

import static org.trophic.language.derive.Nodes.product;
import static org.trophic.language.derive.Nodes.sum;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/**
 * The step x + h^order f / gammafn(1 + order), which papers derive from a Caputo equation with
 * piecewise-constant arguments. It has no memory, so it does not solve that equation.
 */
@ServiceProvider(service = Transform.class, position = 20)
public final class FractionalEuler extends Discretisation {
  @Override
  public String id() {
    return "fractional-euler";
  }

  @Override
  public String title() {
    return "Fractional Euler map";
  }

  @Override
  String form() {
    return "fractional Euler map";
  }

  @Override
  void step(Model flow, Derivation map, Node.Name size) {
    Node.Name order = map.addFirst(Derivation.parameter("order", 0.9, 0.1, 1, "fractional order"));
    String weight = size.name() + "^" + order.name() + "/gammafn(1 + " + order.name() + ")";
    map.comment("Fractional Euler step of x' = f: x + " + weight + "*f");
    map.comment("It has no memory: it is an Euler step with a rescaled step size.");
    Node factor =
        new Node.Power(size, order)
            .join(Operator.DIVIDE, Node.apply(Op.GAMMA, sum(List.of(Nodes.ONE, order))));
    map.rewriteEquations((state, rate) -> sum(List.of(state, product(factor, rate))));
  }
}
