package org.trophic.api.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Differentiates expressions by one variable after another. Each pass visits only the nodes that
 * depend on its variable, so a sparse Jacobian costs about as much as its entries that are not
 * zero.
 */
final class PartialDerivatives {
  private final List<Expr> roots;

  /** Each node comes after its operands. */
  private final List<Expr> nodes;

  private final Map<Expr, Integer> places = new HashMap<>();

  /** For each node, the places of those that have it as an operand. */
  private final List<List<Integer>> users = new ArrayList<>();

  PartialDerivatives(List<Expr> roots) {
    this.roots = roots;
    nodes = Graphs.nodes(roots);
    for (Expr node : nodes) {
      for (Expr operand : node.operands()) {
        users.get(Objects.requireNonNull(places.get(operand))).add(users.size());
      }
      places.put(node, users.size());
      users.add(new ArrayList<>());
    }
  }

  /** Returns the derivative of each root. */
  List<Expr> by(Expr variable) {
    var rates = new HashMap<Expr, Expr>();
    var affected = new BitSet();
    Integer first = variable.operands().isEmpty() ? places.get(variable) : null;
    for (int place = first == null ? -1 : first;
        place >= 0;
        place = affected.nextSetBit(place + 1)) {
      Expr node = nodes.get(place);
      Expr rate =
          node.equals(variable) ? Expr.ONE : ChainRule.rate(node, ratesOf(node.operands(), rates));
      if (!rate.is(0)) {
        rates.put(node, rate);
        for (int user : users.get(place)) {
          affected.set(user);
        }
      }
    }
    return ratesOf(roots, rates);
  }

  private static List<Expr> ratesOf(List<Expr> some, Map<Expr, Expr> rates) {
    var found = new ArrayList<Expr>(some.size());
    for (Expr node : some) {
      found.add(rates.getOrDefault(node, Expr.ZERO));
    }
    return found;
  }
}
