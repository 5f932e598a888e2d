package org.trophic.api.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Operations on whole expression graphs. Each visits a shared node once, and none recurses. */
public final class Graphs {
  private Graphs() {}

  /** Returns every node that the roots use, once, each after its operands. */
  public static List<Expr> nodes(List<Expr> roots) {
    var order = new ArrayList<Expr>();
    var done = new HashSet<Expr>();
    var pending = new ArrayDeque<Expr>(roots);
    while (!pending.isEmpty()) {
      Expr top = pending.getFirst();
      int waiting = pending.size();
      for (Expr operand : top.operands().reversed()) {
        if (!done.contains(operand)) {
          pending.addFirst(operand);
        }
      }
      if (pending.size() == waiting && done.add(pending.removeFirst())) {
        order.add(top);
      }
    }
    return order;
  }

  /**
   * Computes a value for each root, from the leaves up: the rule gets a node and its operands'
   * values.
   */
  public static <T> List<T> fold(List<Expr> roots, BiFunction<Expr, List<T>, T> rule) {
    var values = new HashMap<Expr, T>();
    for (Expr node : nodes(roots)) {
      values.put(node, rule.apply(node, valuesOf(node.operands(), values)));
    }
    return valuesOf(roots, values);
  }

  private static <T> List<T> valuesOf(List<Expr> nodes, Map<Expr, T> values) {
    var found = new ArrayList<T>(nodes.size());
    for (Expr node : nodes) {
      found.add(Objects.requireNonNull(values.get(node)));
    }
    return found;
  }

  /** Returns the roots with all the given nodes replaced at once. */
  public static List<Expr> substitute(List<Expr> roots, Map<Expr, Expr> replacements) {
    return fold(
        roots,
        (node, operands) -> {
          Expr replacement = replacements.get(node);
          if (replacement != null) {
            return replacement;
          }
          return operands.equals(node.operands())
              ? node
              : Expr.of(node.op(), operands.toArray(new Expr[0]));
        });
  }

  /**
   * Returns the exact derivatives of the roots along a direction, which gives the rate of change of
   * each variable that changes. At a kink the derivative is one-sided, and a jump contributes
   * nothing.
   */
  public static List<Expr> derivatives(List<Expr> roots, Map<Expr, Expr> direction) {
    return fold(
        roots,
        (node, rates) ->
            rates.isEmpty()
                ? direction.getOrDefault(node, Expr.ZERO)
                : ChainRule.rate(node, rates));
  }

  /**
   * Returns the derivative of root i with respect to variable j at index {@code i *
   * variables.size() + j}.
   */
  public static List<Expr> jacobian(List<Expr> roots, List<Expr> variables) {
    var partials = new PartialDerivatives(roots);
    var columns = new ArrayList<List<Expr>>();
    for (Expr variable : variables) {
      columns.add(partials.by(variable));
    }
    var entries = new ArrayList<Expr>();
    for (int row = 0; row < roots.size(); row++) {
      for (List<Expr> column : columns) {
        entries.add(column.get(row));
      }
    }
    return entries;
  }
}
