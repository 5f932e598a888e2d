package org.trophic.numerics.boundary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A sparse polynomial in numbered variables.
 *
 * @param terms the coefficient of each monomial, which lists its variables in order, with repeats
 */
record SparsePolynomial(Map<List<Integer>, Double> terms) {
  static final SparsePolynomial ONE = constant(1);

  /** A coefficient this small, relative to the two that were added, is rounding error. */
  private static final double ROUNDING = 1e-14;

  static SparsePolynomial constant(double value) {
    return new SparsePolynomial(value == 0 ? Map.of() : Map.of(List.of(), value));
  }

  static SparsePolynomial variable(int number) {
    return new SparsePolynomial(Map.of(List.of(number), 1.0));
  }

  int size() {
    return terms.size();
  }

  SparsePolynomial plus(SparsePolynomial other) {
    var sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new SparsePolynomial(sum);
  }

  SparsePolynomial times(double factor) {
    return times(constant(factor));
  }

  SparsePolynomial times(SparsePolynomial other) {
    var product = new LinkedHashMap<List<Integer>, Double>();
    terms.forEach((left, a) ->
        other.terms.forEach((right, b) ->
            add(product, Stream.concat(left.stream(), right.stream()).sorted().toList(), a * b)));
    return new SparsePolynomial(product);
  }

  private static void add(Map<List<Integer>, Double> sum, List<Integer> monomial, double value) {
    double total = sum.getOrDefault(monomial, 0.0) + value;
    if (Math.abs(total) < ROUNDING * Math.abs(value)) {
      sum.remove(monomial);
    } else {
      sum.put(monomial, total);
    }
  }
}
