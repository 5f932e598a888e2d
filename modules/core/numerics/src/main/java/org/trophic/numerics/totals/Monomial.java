package org.trophic.numerics.totals;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A product of powers of numbered symbols, ordered lexicographically.
 *
 * @param powers the exponent of each symbol, never zero
 */
record Monomial(SortedMap<Integer, Double> powers) implements Comparable<Monomial> {
  static final Monomial ONE = new Monomial(Collections.emptySortedMap());

  static Monomial of(int symbol) {
    var powers = new TreeMap<Integer, Double>();
    powers.put(symbol, 1.0);
    return new Monomial(powers);
  }

  double power(int symbol) {
    return powers.getOrDefault(symbol, 0.0);
  }

  /** Returns this times a power of another. */
  Monomial times(Monomial other, double exponent) {
    var product = new TreeMap<>(powers);
    other.powers.forEach((symbol, power) -> product.merge(symbol, exponent * power, Double::sum));
    product.values().removeIf(power -> power == 0);
    return new Monomial(product);
  }

  /** Returns the lesser power of each symbol. */
  Monomial commonFactor(Monomial other) {
    var common = new TreeMap<Integer, Double>();
    for (int symbol : symbolsWith(other)) {
      common.put(symbol, Math.min(power(symbol), other.power(symbol)));
    }
    return ONE.times(new Monomial(common), 1);
  }

  boolean divides(Monomial other) {
    return powers.keySet().stream().allMatch(symbol -> power(symbol) <= other.power(symbol));
  }

  private TreeSet<Integer> symbolsWith(Monomial other) {
    var symbols = new TreeSet<>(powers.keySet());
    symbols.addAll(other.powers.keySet());
    return symbols;
  }

  @Override
  public int compareTo(Monomial other) {
    for (int symbol : symbolsWith(other).descendingSet()) {
      if (power(symbol) != other.power(symbol)) {
        return Double.compare(power(symbol), other.power(symbol));
      }
    }
    return 0;
  }
}
