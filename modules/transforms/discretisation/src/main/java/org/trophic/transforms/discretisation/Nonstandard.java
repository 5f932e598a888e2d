package org.trophic.transforms.discretisation;

import static org.trophic.language.derive.Nodes.product;
import static org.trophic.language.derive.Nodes.sum;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.GainsAndLosses;
import org.trophic.language.derive.NamedTerms;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/**
 * The step (x + h G)/(1 + h L), where f = G - x L and neither G nor L is negative. At any step size
 * it keeps positive states positive, and has exactly the flow's positive equilibria.
 *
 * <p>Source: R. E. Mickens, Nonstandard Finite Difference Models of Differential Equations, 1994.
 */
@ServiceProvider(service = Transform.class, position = 40)
public final class Nonstandard extends Discretisation {
  @Override
  public String id() {
    return "nsfd";
  }

  @Override
  public String title() {
    return "Positivity-preserving map";
  }

  @Override
  String form() {
    return "positivity-preserving map";
  }

  @Override
  void step(Model flow, Derivation map, Node.Name size) {
    double[] start = flow.start();
    for (int i = 0; i < start.length; i++) {
      if (start[i] < 0) {
        throw refusal(
            flow,
            "it is for states that are never negative, and "
                + flow.states().get(i).name()
                + " starts below 0. Use euler, or another start value.");
      }
    }
    String h = size.name();
    map.comment(
        "Nonstandard step of x' = G - x*L, with gains G and losses L: (x + "
            + h
            + "*G)/(1 + "
            + h
            + "*L)");
    map.comment("States stay positive at any step, unless a parameter is made negative.");
    var terms = new NamedTerms(map.original());
    var signs = new GainsAndLosses(flow, terms);
    map.rewriteEquations((state, rate) -> {
      GainsAndLosses.Parts parts = signs.of(rate);
      var perCapita = new PerCapitaTerms(state, terms, true);
      Node above = sum(List.of(state, product(size, sum(parts.gains()))));
      Node below = sum(List.of(Nodes.ONE, product(size, perCapita.of(parts.losses()))));
      perCapita.explain(this, flow, map, "loss");
      return below.equals(Nodes.ONE) ? above : above.join(Operator.DIVIDE, below);
    });
  }
}
