package org.trophic.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A polynomial as a product.
 *
 * @param unit the integer factor
 * @param powers the irreducible factors with their exponents, the shortest first
 */
public record Factored(Poly unit, Map<Poly, Integer> powers) {
  static Factored of(Poly poly) {
    if (poly.isConstant()) {
      return new Factored(poly, Map.of());
    }
    PolynomialRing algebra = poly.algebra();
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
    for (Poly factor : Factorisation.of(rest)) {
      found.merge(factor.sign() < 0 ? factor.negated() : factor, 1, Integer::sum);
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
}
