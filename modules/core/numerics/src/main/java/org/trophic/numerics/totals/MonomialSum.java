package org.trophic.numerics.totals;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A sum of monomials, whose exponents may be negative or fractional.
 *
 * @param terms the coefficients that are not zero
 */
record MonomialSum(Map<Monomial, Coefficient> terms) {
  static final MonomialSum ZERO = new MonomialSum(Map.of());
  static final MonomialSum ONE = of(Coefficient.ONE, Monomial.ONE);

  static MonomialSum of(Coefficient coefficient, Monomial monomial) {
    return coefficient.isZero() ? ZERO : new MonomialSum(Map.of(monomial, coefficient));
  }

  boolean isConstant() {
    return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(Monomial.ONE));
  }

  /** Returns the coefficient of a monomial, which is zero if there is no such term. */
  Coefficient coefficient(Monomial monomial) {
    Coefficient found = terms.get(monomial);
    return found != null ? found : Coefficient.of(0);
  }

  Monomial leading() {
    return Collections.max(terms.keySet());
  }

  MonomialSum plus(MonomialSum other) {
    var sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new MonomialSum(sum);
  }

  MonomialSum minus(MonomialSum other) {
    return plus(other.times(of(Coefficient.of(-1), Monomial.ONE)));
  }

  MonomialSum times(MonomialSum other) {
    var product = new LinkedHashMap<Monomial, Coefficient>();
    terms.forEach((monomial, coefficient) ->
        other.terms.forEach(
            (by, factor) -> add(product, monomial.times(by, 1), coefficient.times(factor))));
    return new MonomialSum(product);
  }

  /** Adds to one entry of a sparse sum, and drops the entry if it cancels. */
  static <K> void add(Map<K, Coefficient> sum, K key, Coefficient coefficient) {
    Coefficient before = sum.get(key);
    Coefficient after = before == null ? coefficient : before.plus(coefficient);
    if (after.isZero()) {
      sum.remove(key);
    } else {
      sum.put(key, after);
    }
  }
}
