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
record Polynomial(Map<List<Integer>, Double> terms) {
  static final Polynomial ONE = constant(1);

  /** Beside the two that were added, a coefficient this small is rounding. */
  private static final double ROUNDING = 1e-14;

  static Polynomial constant(double value) {
    return new Polynomial(value == 0 ? Map.of() : Map.of(List.of(), value));
  }

  static Polynomial variable(int number) {
    return new Polynomial(Map.of(List.of(number), 1.0));
  }

  int size() {
    return terms.size();
  }

  Polynomial plus(Polynomial other) {
    var sum = new LinkedHashMap<>(terms);
    other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new Polynomial(sum);
  }

  Polynomial times(double factor) {
    return times(constant(factor));
  }

  Polynomial times(Polynomial other) {
    var product = new LinkedHashMap<List<Integer>, Double>();
    terms.forEach((left, a) ->
        other.terms.forEach((right, b) ->
            add(product, Stream.concat(left.stream(), right.stream()).sorted().toList(), a * b)));
    return new Polynomial(product);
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
