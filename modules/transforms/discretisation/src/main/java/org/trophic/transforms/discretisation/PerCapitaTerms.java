package org.trophic.transforms.discretisation;

import static org.trophic.language.derive.Nodes.ONE;
import static org.trophic.language.derive.Nodes.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.NamedTerms;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;

/** Divides terms by a state. It cancels wherever it can, so the result is defined at extinction. */
final class PerCapitaTerms {
  private final Node.Name state;
  private final NamedTerms terms;
  private final boolean neverNegative;
  private boolean divided;

  PerCapitaTerms(Node.Name state, NamedTerms terms, boolean neverNegative) {
    this.state = state;
    this.terms = terms;
    this.neverNegative = neverNegative;
  }

  /** Returns the sum of some terms, divided by the state. */
  Node of(List<Node> summands) {
    var quotients = new ArrayList<Node>();
    for (Node term : summands) {
      Node cancelled = cancelled(term, 0);
      divided |= cancelled == null;
      quotients.add(cancelled != null ? cancelled : term.join(Operator.DIVIDE, state));
    }
    return Nodes.sum(quotients);
  }

  /**
   * Adds a note if the state did not cancel, and rejects a start value at which the step is
   * undefined.
   */
  void explain(Discretisation step, Model flow, Derivation map, String part) {
    if (!divided) {
      return;
    }
    String x = state.name();
    String fact = "the " + part + " of " + x + " does not have " + x + " as a factor";
    if (flow.start()[flow.stateIndex(x)] == 0) {
      throw step.refusal(
          flow,
          fact
              + ", so the step is undefined at the start "
              + x
              + " = 0. Start above 0, or use euler.");
    }
    map.comment(
        "Since "
            + fact
            + ", the step divides by "
            + x
            + ", and cannot cross 0 where the flow might.");
  }

  private @Nullable Node cancelled(Node node, int depth) {
    if (node.equals(state) || node.equals(ZERO)) {
      return node.equals(state) ? ONE : ZERO;
    }
    if (depth > NamedTerms.DEEPEST) {
      return null;
    }
    return switch (node) {
      case Node.Negation(Node operand) -> {
        Node inner = cancelled(operand, depth + 1);
        yield inner == null ? null : Nodes.negated(inner);
      }
      case Node.Power power -> power(power, depth + 1);
      case Node.Chain chain when chain.level() == Level.PRODUCT -> product(chain, depth + 1);
      case Node.Chain chain when chain.level() == Level.SUM -> {
        List<Node> all = each(Nodes.summands(chain), 0, depth + 1);
        yield all == null ? null : Nodes.sum(all);
      }
      case Node.Apply(Op op, List<Node> arguments)
          when op == Op.IF || (neverNegative && (op == Op.MIN || op == Op.MAX || op == Op.ABS)) -> {
        List<Node> all = each(arguments, op == Op.IF ? 1 : 0, depth + 1);
        yield all == null ? null : new Node.Apply(op, all);
      }
      default -> {
        Node opened = terms.opened(node);
        yield opened == null ? null : cancelled(opened, depth + 1);
      }
    };
  }

  private @Nullable List<Node> each(List<Node> nodes, int kept, int depth) {
    var results = new ArrayList<>(nodes.subList(0, kept));
    for (Node node : nodes.subList(kept, nodes.size())) {
      Node result = cancelled(node, depth);
      if (result == null) {
        return null;
      }
      results.add(result);
    }
    return results;
  }

  /**
   * The state itself is cancelled in preference to a named term, so that the term keeps its name.
   */
  private @Nullable Node product(Node.Chain chain, int depth) {
    List<Link> links = Nodes.links(chain, Operator.MULTIPLY);
    int direct = links.indexOf(new Link(Operator.MULTIPLY, state));
    for (int i = Math.max(direct, 0); i < links.size(); i++) {
      Link link = links.get(i);
      Node rest = link.operator() == Operator.MULTIPLY ? cancelled(link.operand(), depth) : null;
      if (rest != null) {
        var after = new ArrayList<>(links.subList(i + 1, links.size()));
        after.addFirst(new Link(Operator.MULTIPLY, ONE));
        Node before = i == 0 ? ONE : Nodes.chain(links.subList(0, i));
        return Nodes.product(before, rest, Nodes.chain(after));
      }
    }
    return null;
  }

  private @Nullable Node power(Node.Power power, int depth) {
    Node exponent = power.exponent();
    if (exponent instanceof Node.Numeral(double value) && value < 1) {
      return null;
    }
    Node rest = cancelled(power.base(), depth);
    if (rest == null || exponent.equals(ONE)) {
      return rest;
    }
    Node lower =
        exponent instanceof Node.Numeral(double value) && value == Math.rint(value)
            ? new Node.Numeral(value - 1)
            : exponent.join(Operator.SUBTRACT, ONE);
    return Nodes.product(
        rest, lower.equals(ONE) ? power.base() : new Node.Power(power.base(), lower));
  }
}
