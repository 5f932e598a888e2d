package org.trophic.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.language.syntax.Node;

/** A ring of polynomials with integer coefficients, and how its symbols are written. */
public final class PolynomialRing {
  private final MultivariatePolynomial<BigInteger> zero;
  private final List<Node> symbols = new ArrayList<>();
  private final Map<Poly, Factored> factored = new HashMap<>();
  private final AlgebraBudget budget;

  /** Leaves room for the given number of symbols. */
  public PolynomialRing(int capacity, AlgebraBudget budget) {
    this.zero = MultivariatePolynomial.zero(capacity, Rings.Z, MonomialOrder.GREVLEX);
    this.budget = budget;
  }

  /** Returns the index of the symbol that is written this way, and adds the symbol if it is new. */
  public int declare(Node written) {
    if (!symbols.contains(written)) {
      symbols.add(written);
    }
    return symbols.indexOf(written);
  }

  public Node written(int symbol) {
    return symbols.get(symbol);
  }

  public Poly symbol(int symbol) {
    return new Poly(this, zero.createMonomial(symbol, 1));
  }

  public Poly constant(long value) {
    return constant(BigInteger.valueOf(value));
  }

  public Poly constant(java.math.BigInteger value) {
    return constant(new BigInteger(value));
  }

  Poly constant(BigInteger value) {
    return new Poly(this, zero.createConstant(value));
  }

  public AlgebraBudget budget() {
    return budget;
  }

  Factored factored(Poly poly) {
    Factored known = factored.get(poly);
    if (known == null) {
      known = Factored.of(poly);
      factored.put(poly, known);
    }
    return known;
  }
}
