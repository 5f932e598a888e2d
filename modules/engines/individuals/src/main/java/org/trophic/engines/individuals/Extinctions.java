package org.trophic.engines.individuals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;

/**
 * Tells which absent populations are lost for good. A count of zero is no extinction while an
 * immigrant may arrive, or a survivor of another stage may restore it. One thread at a time.
 */
final class Extinctions {
  private record Key(BitSet absent, List<Double> parameters) {}

  private final Model model;
  private final Rates rates;
  private final List<Expr> expressions;
  private final Map<Key, BitSet> known = new HashMap<>();

  Extinctions(Reactions reactions) {
    model = reactions.model;
    rates = reactions.rates;
    expressions = reactions.expressions;
  }

  /**
   * Returns the largest set of absent states that no event or drift can restore while all of them
   * are absent.
   */
  BitSet lost(BitSet absent, double[] parameters) {
    if (known.size() > 10_000) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Key(absent, Arrays.stream(parameters).boxed().toList()),
        _ -> closed(absent, parameters));
  }

  private BitSet closed(BitSet absent, double[] parameters) {
    var lost = (BitSet) absent.clone();
    for (int before = -1; before != lost.cardinality(); ) {
      before = lost.cardinality();
      var values = new HashMap<Expr, Expr>();
      lost.stream().forEach(i -> values.put(model.states().get(i).expr(), Expr.ZERO));
      for (int k = 0; k < parameters.length; k++) {
        values.put(model.parameters().get(k).expr(), Expr.constant(parameters[k]));
      }
      for (int state : lost.stream().toArray()) {
        lost.set(
            state,
            Graphs.substitute(gains(state), values).stream().allMatch(this::isNeverPositive));
      }
    }
    return lost;
  }

  private List<Expr> gains(int state) {
    var gains = new ArrayList<>(List.of(rates.drift().get(state)));
    for (int k = 0; k < expressions.size(); k++) {
      gains.add(expressions.get(k).times(rates.reactions().get(k).changes().get(state)));
    }
    model.events().forEach(event -> gains.add(event.after().get(state)));
    return gains;
  }

  /**
   * A gain that is not plainly zero is tried at a few sizes of the other states, unless it depends
   * on time.
   */
  private boolean isNeverPositive(Expr gain) {
    if (Graphs.nodes(List.of(gain)).contains(Expr.TIME)) {
      return false;
    }
    Evaluator evaluator = model.evaluator(List.of(gain));
    double[] generic = Vectors.generic(model.states().size());
    return DoubleStream.of(0, 2, 30, 1e3, 1e6)
        .mapToObj(size ->
            Arrays.stream(generic).map(each -> 1 + Math.floor(size * Math.abs(each))).toArray())
        .noneMatch(state -> evaluator.at(model.inputs(state, 0))[0] > 0);
  }
}
