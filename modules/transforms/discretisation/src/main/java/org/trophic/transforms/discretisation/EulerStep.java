package org.trophic.transforms.discretisation;

import static org.trophic.language.derive.Nodes.product;
import static org.trophic.language.derive.Nodes.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Transform;
import org.trophic.language.Expressions;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/** The forward Euler step, x + h f. With white noise it is the Euler-Maruyama step. */
@ServiceProvider(service = Transform.class, position = 10)
public final class EulerStep extends Discretisation {
  @Override
  public String id() {
    return "euler";
  }

  @Override
  public String title() {
    return "Euler map";
  }

  @Override
  String form() {
    return "Euler map";
  }

  @Override
  boolean takesNoise() {
    return true;
  }

  @Override
  void step(Model flow, Derivation map, Node.Name size) {
    String h = size.name();
    if (flow.noises().isEmpty()) {
      map.comment("Euler step of x' = f: x + " + h + "*f");
      map.rewriteEquations((state, rate) -> sum(List.of(state, product(size, rate))));
      return;
    }
    map.comment(
        "Euler-Maruyama step of x' = f + g*noise: x + " + h + "*f + sqrt(" + h + ")*g*draw");
    Node root = Node.apply(Op.SQRT, size);
    if (map.original().equations().stream()
        .allMatch(equation -> isSeparated(flow, equation.value()))) {
      map.rewriteEquations((state, rate) -> {
        var drift = new ArrayList<Node>();
        var noise = new ArrayList<Node>();
        for (Node term : Nodes.summands(rate)) {
          (drift(flow, term).is(0) ? noise : drift).add(term);
        }
        return sum(List.of(state, product(size, sum(drift)), product(root, sum(noise))));
      });
      return;
    }
    // Noise enters linearly, so this scaling gives the same step wherever the noise is written.
    map.comment("Over one step, a white noise averages to a draw over sqrt(" + h + ").");
    var averaged = new HashMap<Node, Node>();
    for (String noise : flow.noises()) {
      averaged.put(new Node.Name(noise), new Node.Name(noise).join(Operator.DIVIDE, root));
    }
    map.substitute(averaged);
    map.rewriteEquations((state, rate) -> sum(List.of(state, product(size, rate))));
  }

  /** Tells whether each term of a rate is all drift or all noise. */
  private static boolean isSeparated(Model flow, Node rate) {
    for (Node term : Nodes.summands(rate)) {
      Expr drift = drift(flow, term);
      if (!drift.is(0) && !drift.equals(Expressions.lower(flow, term))) {
        return false;
      }
    }
    return true;
  }

  private static Expr drift(Model flow, Node term) {
    return flow.withoutNoise(List.of(Expressions.lower(flow, term))).getFirst();
  }
}
