package org.trophic.algebra;

import java.util.Optional;

/**
 * The result of eliminating a symbol between two polynomials.
 *
 * <p>Method: the subresultant sequence (Brown and Traub, Journal of the ACM 18, 1971). Rings has
 * resultants too, but they cannot be charged step by step and do not give the common root.
 *
 * @param resultant zero where the two have a common root, or both lose their leading term
 * @param root that common root, if the sequence has a linear member
 */
public record Elimination(Poly resultant, Optional<Ratio> root) {
  public static Elimination of(Poly first, Poly second, int symbol) {
    boolean ordered = first.degree(symbol) >= second.degree(symbol);
    Poly a = ordered ? first : second;
    Poly b = ordered ? second : first;
    Poly g = first.algebra().constant(1);
    Poly h = g;
    while (b.has(symbol)) {
      int gap = a.degree(symbol) - b.degree(symbol);
      Poly next = a.pseudoRemainder(b, symbol).dividedBy(g.times(h.power(gap))).orElseThrow();
      a = b;
      b = next;
      g = a.leading(symbol);
      h = gap == 0 ? h : g.power(gap).dividedBy(h.power(gap - 1)).orElseThrow();
    }
    return new Elimination(
        b, a.degree(symbol) == 1 ? Optional.of(root(a, symbol)) : Optional.empty());
  }

  /** Returns the root of a polynomial that is linear in the symbol. */
  public static Ratio root(Poly linear, int symbol) {
    return Ratio.of(linear.coefficient(symbol, 0).negated(), linear.coefficient(symbol, 1));
  }
}
