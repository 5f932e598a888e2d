package org.trophic.engines.space;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.numerics.boundary.NonNegativeStates;
import org.trophic.space.Fields;
import org.trophic.space.Grid;

/** Finds the states that neither reaction nor transport can make negative. */
final class Positivity {
  private Positivity() {}

  /** Returns them, given the lowest value of each state at the start. */
  static BitSet of(Model model, Grid grid, double[] lowest) {
    Space space = Space.of(model).orElseThrow();
    double[] signs = lowest.clone();
    for (Space.Transport term : space.transport()) {
      Expr state = model.states().get(term.state()).expr();
      List<Expr> empty =
          Graphs.substitute(
              List.of(term.factor().times(term.coefficient()), term.potential()),
              Map.of(state, Expr.ZERO));
      if (!empty.getFirst().is(0) && !FieldRates.isConstant(model, empty.getLast())) {
        signs[term.state()] = -1;
      }
    }
    for (Space.FixedEdge edge : space.edges()) {
      double[] values =
          new Fields(grid, 0, List.of()).evaluate(model, List.of(edge.value())).getFirst();
      if (Graphs.nodes(List.of(edge.value())).contains(Expr.TIME)
          || DoubleStream.of(values).anyMatch(value -> value < 0)) {
        signs[edge.state()] = -1;
      }
    }
    boolean[] kept =
        NonNegativeStates.under(model, model.withoutNoise(space.reactions()))
            .from(signs, model.values());
    var found = new BitSet();
    IntStream.range(0, kept.length).filter(i -> kept[i]).forEach(found::set);
    return found;
  }
}
