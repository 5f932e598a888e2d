package org.trophic.transforms.discretisation;

import static org.trophic.language.derive.Nodes.product;

import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.NamedTerms;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Node;

/** The step x exp(h f/x): exact if each per capita growth rate is held constant over the step. */
@ServiceProvider(service = Transform.class, position = 30)
public final class Piecewise extends Discretisation {
  @Override
  public String id() {
    return "piecewise";
  }

  @Override
  public String title() {
    return "Piecewise-constant map";
  }

  @Override
  String form() {
    return "piecewise-constant map";
  }

  @Override
  Quantity stepSize(String name) {
    return Derivation.parameter(name, 1, 0.01, 2, "step size");
  }

  @Override
  void step(Model flow, Derivation map, Node.Name size) {
    map.comment("Piecewise-constant step of x' = f: x*exp(" + size.name() + "*f/x)");
    var terms = new NamedTerms(map.original());
    map.rewriteEquations((state, rate) -> {
      var perCapita = new PerCapitaTerms(state, terms, false);
      Node growth = perCapita.of(Nodes.summands(rate));
      perCapita.explain(this, flow, map, "rate");
      return product(state, Node.apply(Op.EXP, product(size, growth)));
    });
  }
}
