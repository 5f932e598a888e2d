package org.trophic.numerics.boundary;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.trophic.api.model.Expr;

/** A fold over expression graphs that remembers each node's value from one call to the next. */
final class NodeValues<T> {
  private final Map<Expr, T> known = new HashMap<>();
  private final BiFunction<Expr, List<T>, T> rule;

  /** The rule gets a node and the values of its operands. */
  NodeValues(BiFunction<Expr, List<T>, T> rule) {
    this.rule = rule;
  }

  T of(Expr root) {
    var pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expr top = pending.getFirst();
      if (known.containsKey(top)) {
        pending.removeFirst();
      } else if (known.keySet().containsAll(top.operands())) {
        known.put(top, rule.apply(top, top.operands().stream().map(this::known).toList()));
      } else {
        top.operands().forEach(pending::addFirst);
      }
    }
    return known(root);
  }

  /** Gives a node a value, so that its operands are not visited for it. */
  void put(Expr node, T value) {
    known.put(node, value);
  }

  private T known(Expr node) {
    return Objects.requireNonNull(known.get(node));
  }

  /** Returns a node's operation, applied to other operands. */
  static Expr rebuilt(Expr node, List<Expr> operands) {
    return operands.equals(node.operands())
        ? node
        : Expr.of(node.op(), operands.toArray(new Expr[0]));
  }
}
