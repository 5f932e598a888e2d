package org.trophic.kernel;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.trophic.api.model.Expr;

/** Evaluates an expression in x, y and a parameter p through a kernel. */
final class Lanes {
  static final Expr X = Expr.variable("x");
  static final Expr Y = Expr.variable("y");
  static final Expr P = Expr.variable("p");

  private Lanes() {}

  static <T> T on(Tier tier, Supplier<T> work) {
    System.setProperty(Tier.PROPERTY, tier.name());
    try {
      return work.get();
    } finally {
      System.clearProperty(Tier.PROPERTY);
    }
  }

  static double[] evaluate(Tier tier, Expr expr, double[] xs, double[] ys, double p) {
    var graph = new KernelGraph();
    Row x = graph.row();
    Row y = graph.row();
    Row parameter = graph.fixed();
    Value value = graph.lower(List.of(expr), Map.of(X, x, Y, y, P, parameter)).getFirst();
    Routine routine = graph.routine(Map.of(x, value));
    Block block = on(tier, graph::compile).newBlock();
    block.fill(parameter, p);
    var results = new double[xs.length];
    for (int from = 0; from < xs.length; from += block.lanes()) {
      block.use(Math.min(block.lanes(), xs.length - from));
      block.write(x, xs, from);
      block.write(y, ys, from);
      block.run(routine);
      block.read(x, results, from);
    }
    return results;
  }
}
