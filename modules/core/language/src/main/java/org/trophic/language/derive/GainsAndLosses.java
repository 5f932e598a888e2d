package org.trophic.language.derive;

import static org.trophic.language.derive.Nodes.ZERO;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Node.Link;
import org.trophic.language.syntax.Operator;
import org.trophic.language.syntax.Operator.Level;

/**
 * Writes an expression as gains minus losses, none of which is ever negative. It multiplies out
 * products, and writes a part u of unknown sign as max(u, 0) - max(-u, 0).
 *
 * <p>States and time count as not negative. So does a parameter, unless its value or range is.
 */
public final class GainsAndLosses {
  private static final int MOST_TERMS = 64;

  /** The terms that are added, and those that are subtracted. */
  public record Parts(List<Node> gains, List<Node> losses) {
    Parts negated() {
      return new Parts(/* gains= */ losses, /* losses= */ gains);
    }

    int size() {
      return gains.size() + losses.size();
    }
  }

  private final NamedTerms terms;
  private final Set<String> neverNegative = new HashSet<>();

  /** Prepares for the expressions of a model. */
  public GainsAndLosses(Model flow, NamedTerms terms) {
    this.terms = terms;
    flow.states().forEach(state -> neverNegative.add(state.name()));
    for (Variable parameter : flow.parameters()) {
      if (flow.value(parameter.name()) >= 0
          && parameter.range().map(range -> range.from() >= 0).orElse(true)) {
        neverNegative.add(parameter.name());
      }
    }
  }

  /** Splits an expression. */
  public Parts of(Node rate) {
    return parts(rate, 0);
  }

  private Parts parts(Node node, int depth) {
    if (depth > NamedTerms.DEEPEST) {
      return unknown(node);
    }
    return switch (node) {
      case Node.Numeral(double value) when value == 0 -> new Parts(List.of(), List.of());
      case Node.Numeral _, Node.Pi _, Node.Time _ -> gain(node);
      case Node.Name(String name) when neverNegative.contains(name) -> gain(node);
      case Node.Negation(Node operand) -> parts(operand, depth + 1).negated();
      case Node.Power(Node base, Node exponent) ->
          (exponent instanceof Node.Numeral(double value) && value % 2 == 0) || isGain(base, depth)
              ? gain(node)
              : unknown(node);
      case Node.Apply apply -> isGain(apply, depth) ? gain(node) : unknown(node);
      case Node.Chain chain when chain.level() == Level.SUM -> sum(chain, depth + 1);
      case Node.Chain chain when chain.level() == Level.PRODUCT -> product(chain, depth + 1);
      case Node.Chain _ -> gain(node);
      default -> {
        Node opened = terms.opened(node);
        Parts inner = opened == null ? unknown(node) : parts(opened, depth + 1);
        yield inner.losses().isEmpty()
            ? gain(node)
            : inner.size() > MOST_TERMS ? unknown(node) : inner;
      }
    };
  }

  private boolean isGain(Node node, int depth) {
    return parts(node, depth + 1).losses().isEmpty();
  }

  private boolean isGain(Node.Apply apply, int depth) {
    List<Node> arguments = apply.arguments();
    return switch (apply.op()) {
      case EXP, SQRT, ABS, COSH, ACOS -> true;
      case SIGN, FLOOR, SINH, TANH, ASIN, ATAN, ATAN2, GAMMA -> isGain(arguments.getFirst(), depth);
      case MOD -> isGain(arguments.get(1), depth);
      case IF -> isGain(arguments.get(1), depth) && isGain(arguments.get(2), depth);
      case MIN -> arguments.stream().allMatch(argument -> isGain(argument, depth));
      case MAX -> arguments.stream().anyMatch(argument -> isGain(argument, depth));
      default -> false;
    };
  }

  private Parts sum(Node.Chain chain, int depth) {
    var total = new Parts(new ArrayList<>(), new ArrayList<>());
    for (Node summand : Nodes.summands(chain)) {
      Parts parts = parts(summand, depth);
      total.gains().addAll(parts.gains());
      total.losses().addAll(parts.losses());
    }
    return total;
  }

  private Parts product(Node.Chain chain, int depth) {
    List<Link> links = Nodes.links(chain, Operator.MULTIPLY);
    Parts total = gain(Nodes.ONE);
    for (Link link : links) {
      Parts factor = parts(link.operand(), depth);
      boolean mixed = !factor.gains().isEmpty() && !factor.losses().isEmpty();
      boolean divides = link.operator() == Operator.DIVIDE;
      if ((divides && mixed)
          || total.size() * factor.size() > MOST_TERMS
          || links.size() > MOST_TERMS) {
        return unknown(chain);
      }
      if (!mixed) {
        boolean positive = factor.losses().isEmpty();
        Node size = positive ? link.operand() : Nodes.sum(factor.losses());
        Parts whole = gain(divides ? Nodes.ONE.join(Operator.DIVIDE, size) : size);
        factor = positive ? whole : whole.negated();
      }
      total =
          new Parts(
              products(total.gains(), factor.gains(), total.losses(), factor.losses()),
              products(total.gains(), factor.losses(), total.losses(), factor.gains()));
    }
    return total;
  }

  /** Returns each term of a times each of b, and then the same of c and d. */
  private static List<Node> products(List<Node> a, List<Node> b, List<Node> c, List<Node> d) {
    var products = new ArrayList<Node>();
    a.forEach(left -> b.forEach(right -> products.add(Nodes.product(left, right))));
    c.forEach(left -> d.forEach(right -> products.add(Nodes.product(left, right))));
    return products;
  }

  private static Parts gain(Node node) {
    return new Parts(List.of(node), List.of());
  }

  private static Parts unknown(Node node) {
    return new Parts(
        List.of(Node.apply(Op.MAX, node, ZERO)),
        List.of(Node.apply(Op.MAX, Nodes.negated(node), ZERO)));
  }
}
