package org.trophic.language.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trophic.language.print.Trees;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;

/**
 * Builds and rewrites syntax trees, leaving out the brackets and the factors of 1 that a person
 * would omit.
 */
public final class Nodes {
  /** The number 0. */
  public static final Node ZERO = new Node.Numeral(0);

  /** The number 1. */
  public static final Node ONE = new Node.Numeral(1);

  private Nodes() {}

  /** Returns the sum of some terms, with the sums among them flattened. */
  public static Node sum(List<Node> terms) {
    var links = new ArrayList<Link>();
    for (Node term : terms) {
      for (Node summand : summands(term)) {
        if (!summand.equals(ZERO)) {
          links.add(new Link(Operator.ADD, summand));
        }
      }
    }
    return links.isEmpty() ? ZERO : chain(links);
  }

  /** Returns the product of some factors, with the products among them flattened. */
  public static Node product(Node... factors) {
    var links = new ArrayList<Link>();
    boolean negative = false;
    for (Node factor : factors) {
      Node unsigned = Trees.withoutSign(factor);
      negative ^= unsigned != null;
      links.addAll(links(unsigned != null ? unsigned : factor, Operator.MULTIPLY));
    }
    if (links.contains(new Link(Operator.MULTIPLY, ZERO))) {
      return ZERO;
    }
    links.removeIf(link -> link.operand().equals(ONE));
    if (links.isEmpty() || links.getFirst().operator() == Operator.DIVIDE) {
      links.addFirst(new Link(Operator.MULTIPLY, ONE));
    }
    return negative ? negated(chain(links)) : chain(links);
  }

  /** Returns the negation of a tree. */
  public static Node negated(Node node) {
    Node unsigned = Trees.withoutSign(node);
    return unsigned != null ? unsigned : new Node.Negation(node);
  }

  /** Returns the terms of a sum, each with its sign. Anything else is one term. */
  public static List<Node> summands(Node node) {
    return links(node, Operator.ADD).stream()
        .map(link -> link.operator() == Operator.ADD ? link.operand() : negated(link.operand()))
        .toList();
  }

  /** Returns the operands of a chain of an operator's level, the first with that operator. */
  public static List<Link> links(Node node, Operator first) {
    Level level = first.level();
    if (!(node instanceof Node.Chain chain) || chain.level() != level) {
      return List.of(new Link(first, node));
    }
    var links = new ArrayList<>(links(chain.first(), first));
    links.addAll(chain.links());
    return links;
  }

  /** Joins operands. The operator of the first is dropped. */
  public static Node chain(List<Link> links) {
    Node first = links.getFirst().operand();
    return links.size() == 1
        ? first
        : new Node.Chain(first, List.copyOf(links.subList(1, links.size())));
  }

  /** Returns the trees directly below a tree. */
  public static List<Node> children(Node node) {
    var children = new ArrayList<Node>();
    withChildren(
        node,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** Returns a tree with each part replaced for which the rule does not give null. */
  public static Node replace(Node node, Function<Node, @Nullable Node> rule) {
    Node replacement = rule.apply(node);
    return replacement != null ? replacement : withChildren(node, child -> replace(child, rule));
  }

  private static Node withChildren(Node node, UnaryOperator<Node> change) {
    return switch (node) {
      case Node.Apply apply -> new Node.Apply(apply.op(), changed(apply.arguments(), change));
      case Node.Call call -> new Node.Call(call.function(), changed(call.arguments(), change));
      case Node.Delayed(String state, Node lag) -> new Node.Delayed(state, change.apply(lag));
      case Node.Spatial old ->
          new Node.Spatial(old.operator(), old.coordinate(), change.apply(old.operand()));
      case Node.Negation(Node operand) -> new Node.Negation(change.apply(operand));
      case Node.Power(Node base, Node exponent) ->
          new Node.Power(change.apply(base), change.apply(exponent));
      case Node.Chain chain -> {
        Node first = change.apply(chain.first());
        var links = new ArrayList<Link>();
        for (Link link : chain.links()) {
          links.add(new Link(link.operator(), change.apply(link.operand())));
        }
        yield new Node.Chain(first, List.copyOf(links));
      }
      default -> node;
    };
  }

  private static List<Node> changed(List<Node> nodes, UnaryOperator<Node> change) {
    var results = new ArrayList<Node>();
    for (Node node : nodes) {
      results.add(change.apply(node));
    }
    return List.copyOf(results);
  }
}
