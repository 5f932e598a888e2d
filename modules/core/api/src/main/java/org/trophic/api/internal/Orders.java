package org.trophic.api.internal;

import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;

/**
 * The orders of a model's Caputo derivatives. {@link Model#equations} gives their right sides.
 *
 * @param byState the order of each state, or none at all if every derivative is an ordinary one
 */
public record Orders(List<Order> byState) {
  /** The orders of a model with no fractional derivative. */
  public static final Orders NONE = new Orders(List.of());

  /** A model that can tell its orders. */
  public interface Source {
    /** Returns them. */
    Orders orders();

    /** Returns the ordinary flow with the same right sides, parameters and values. */
    Model ofOrderOne();
  }

  /**
   * One state's order.
   *
   * @param value in the parameters alone
   * @param text the way it is written
   */
  public record Order(Expr value, String text, SourceLine line) {}

  /** Returns a model's orders. */
  public static Orders of(Model model) {
    return model instanceof Source source ? source.orders() : NONE;
  }

  /**
   * Returns the ordinary flow with a model's right sides, which is the model itself if it has no
   * orders.
   */
  public static Model ofOrderOne(Model model) {
    return model instanceof Source source && !source.orders().isEmpty()
        ? source.ofOrderOne()
        : model;
  }

  /** Tells whether no derivative is written with an order. */
  public boolean isEmpty() {
    return byState.isEmpty();
  }

  /** Returns the orders as expressions. */
  public List<Expr> values() {
    return byState.stream().map(Order::value).toList();
  }

  /** Returns an evaluator of the orders, whose inputs are the model's parameters. */
  public Evaluator evaluator(Model model) {
    return Evaluator.of(values(), model.parameters().stream().map(Variable::expr).toList());
  }

  /**
   * Returns the orders at a model's present values.
   *
   * @throws org.trophic.api.InputException if one is outside (0, 1]
   */
  public double[] at(Model model) {
    return checked(evaluator(model).at(model.values()));
  }

  /**
   * Returns the values of the orders, as they were given.
   *
   * @throws org.trophic.api.InputException if one is outside (0, 1]
   */
  public double[] checked(double[] orders) {
    for (int i = 0; i < orders.length; i++) {
      Order order = byState.get(i);
      if (!(orders[i] > 0 && orders[i] <= 1)) {
        String value = SourceLine.number(orders[i]);
        throw order.line.error(
            "the order %s is outside (0, 1]"
                .formatted(order.text.equals(value) ? value : order.text + " = " + value),
            "An order must be above 0, and at most 1");
      }
    }
    return orders;
  }

  /** Tells whether some order of a model is below 1, or may be as the given parameters vary. */
  public static boolean remembers(Model model, List<String> varied) {
    Orders orders = of(model);
    List<Expr> used = Graphs.nodes(orders.values());
    return varied.stream().map(Expr::variable).anyMatch(used::contains)
        || Arrays.stream(orders.evaluator(model).at(model.values())).anyMatch(order -> order < 1);
  }

  /**
   * Returns the finding for a result whose oscillations might be taken for cycles, if the model has
   * memory.
   */
  public static List<String> noCycles(Model model, List<String> varied) {
    return remembers(model, varied)
        ? List.of(
            "A system of fractional order has no exact cycles, because it remembers its start. An oscillation may repeat ever more nearly, but never exactly.")
        : List.of();
  }
}
