package org.trophic.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.language.derive.Nodes;
import org.trophic.language.print.Trees;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/**
 * The known signs of some irreducible polynomials, including single symbols, which are used to
 * shorten inequalities.
 */
public final class FactorSigns {
  private final Map<Poly, Integer> known;

  private final List<Doubt> positiveProducts;

  public FactorSigns(Map<Poly, Integer> known) {
    this(known, List.of());
  }

  private FactorSigns(Map<Poly, Integer> known, List<Doubt> positiveProducts) {
    this.known = Map.copyOf(known);
    this.positiveProducts = positiveProducts;
  }

  /**
   * Returns 1 or -1 if every term evidently has that sign or the sign is known, and otherwise 0.
   */
  public int of(Poly poly) {
    Integer given = known.get(poly);
    if (given != null) {
      return given;
    }
    int common = 0;
    for (Poly term : poly.terms()) {
      int sign = term.sign();
      for (int symbol : term.symbols()) {
        sign *=
            term.degree(symbol) % 2 == 0 ? 1 : known.getOrDefault(poly.algebra().symbol(symbol), 0);
      }
      if (sign == 0 || sign == -common) {
        return 0;
      }
      common = sign;
    }
    return common;
  }

  /**
   * Returns these signs, together with those that follow directly from a quotient being positive.
   */
  public FactorSigns given(Ratio positive) {
    Doubt doubt = doubt(positive);
    var more = new HashMap<>(known);
    if (doubt.factors().size() == 1) {
      more.put(doubt.factors().getFirst(), doubt.sign());
    }
    var products = new ArrayList<>(positiveProducts);
    if (doubt.factors().size() > 1) {
      products.add(doubt);
    }
    return new FactorSigns(more, products);
  }

  /** Returns a short test that a quotient is positive: 1 if it always is, and 0 if it never is. */
  public Node positive(Ratio ratio, Shortener shortener) {
    Doubt doubt = doubt(ratio);
    if (doubt.factors().isEmpty()) {
      return doubt.sign() > 0 ? Nodes.ONE : Nodes.ZERO;
    }
    Operator relation = doubt.sign() > 0 ? Operator.GREATER : Operator.LESS;
    List<Node> factors = doubt.factors().stream().map(shortener::of).toList();
    Node product = FormulaTrees.product(factors).join(relation, Nodes.ZERO);
    if (factors.size() > 1) {
      return product;
    }
    Poly only = doubt.factors().getFirst().times(doubt.sign());
    Node greater = shortener.of(only.part(1));
    Node lesser = shortener.of(only.part(-1).negated());
    return FormulaTrees.shortest(
        List.of(compared(greater, lesser), balanced(shortener.of(only)), product));
  }

  /** Moves the terms with a minus sign to the other side. */
  private static Node balanced(Node sum) {
    var greater = new ArrayList<Node>();
    var lesser = new ArrayList<Node>();
    for (Node term : Nodes.summands(sum)) {
      Node unsigned = Trees.withoutSign(term);
      (unsigned == null ? greater : lesser).add(unsigned == null ? term : unsigned);
    }
    return compared(FormulaTrees.sum(greater), FormulaTrees.sum(lesser));
  }

  private static Node compared(Node greater, Node lesser) {
    boolean turned =
        greater instanceof Node.Numeral
            || (!(lesser instanceof Node.Numeral)
                && FormulaTrees.length(lesser) < FormulaTrees.length(greater));
    return turned ? lesser.join(Operator.LESS, greater) : greater.join(Operator.GREATER, lesser);
  }

  /** The factors of unknown sign, and the sign of all the rest. */
  private record Doubt(int sign, List<Poly> factors) {}

  private Doubt doubt(Ratio ratio) {
    int sign = 1;
    var factors = new ArrayList<Poly>();
    for (Poly side : List.of(ratio.above(), ratio.below())) {
      sign *= side.sign();
      for (var power : side.factored().powers().entrySet()) {
        int own = power.getValue() % 2 == 0 ? 1 : of(power.getKey());
        if (own == 0) {
          factors.add(power.getKey());
        } else {
          sign *= own;
        }
      }
    }
    for (Doubt product : positiveProducts) {
      if (factors.containsAll(product.factors())) {
        factors.removeAll(product.factors());
        sign *= product.sign();
      }
    }
    return new Doubt(sign, factors);
  }
}
