package org.trophic.analyzers.formulas.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A polynomial as a product.
 *
 * @param unit the whole number in front
 * @param powers the irreducible factors with their exponents, the shortest first
 */
public record Factored(Poly unit, Map<Poly, Integer> powers) {
  /** Factoring costs about as much for each term as this many products of terms. */
  private static final int COST_PER_TERM = 150;

  static Factored of(Poly poly) {
    if (poly.isConstant()) {
      return new Factored(poly, Map.of());
    }
    Algebra algebra = poly.algebra();
    MultivariatePolynomial<BigInteger> raw = poly.copy();
    BigInteger content = raw.content().abs().multiply(BigInteger.valueOf(poly.sign()));
    var common = raw.monomialContent();
    var found = new LinkedHashMap<Poly, Integer>();
    for (int symbol : poly.symbols()) {
      if (common.exponents[symbol] > 0) {
        found.put(algebra.symbol(symbol), common.exponents[symbol]);
      }
    }
    Poly rest = poly.sibling(raw.divideDegreeVectorOrNull(common).divideOrNull(content));
    if (isPlainlyIrreducible(rest)) {
      found.put(rest, 1);
    } else if (!rest.isConstant()) {
      algebra.budget().charge((long) COST_PER_TERM * rest.size());
      var split = MultivariateFactorization.Factor(rest.copy());
      for (int i = 0; i < split.size(); i++) {
        Poly factor = poly.sibling(split.get(i).setOrdering(raw.ordering));
        if (!factor.isConstant()) {
          found.merge(
              factor.sign() < 0 ? factor.negated() : factor, split.getExponent(i), Integer::sum);
        }
      }
    }
    var powers = new LinkedHashMap<Poly, Integer>();
    found.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt(Poly::size)
                    .thenComparing(factor -> factor.symbols().getFirst())
                    .thenComparing(Poly::toString)))
        .forEach(entry -> powers.put(entry.getKey(), entry.getValue()));
    return new Factored(algebra.constant(content), powers);
  }

  /** With no common monomial, a x + b cannot be split where a or b is a single term. */
  private static boolean isPlainlyIrreducible(Poly poly) {
    return poly.symbols().stream()
        .anyMatch(symbol ->
            poly.degree(symbol) == 1
                && (poly.coefficient(symbol, 0).size() == 1 || poly.leading(symbol).size() == 1));
  }
}
