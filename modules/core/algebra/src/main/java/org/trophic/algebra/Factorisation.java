package org.trophic.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Splits a polynomial into irreducible ones. Most are irreducible, or split by a common divisor of
 * their coefficients, and both cases are quick to detect. Only the rest go to the general method of
 * Rings, which is slower, and in version 2.5.8 fails or never terminates on a few inputs.
 */
final class Factorisation {
  /** Factoring costs about as much for each term as this many products of terms. */
  private static final int COST_PER_TERM = 20;

  private static final long MOST_COMPARISONS = 30_000_000;
  private static final int TRIES = 3;

  private Factorisation() {}

  /** Returns the factors, up to sign, of a polynomial whose terms have no common divisor. */
  static List<Poly> of(Poly poly) {
    if (poly.isConstant()) {
      return List.of();
    }
    int symbol =
        poly.symbols().stream()
            .min(
                Comparator.comparingInt(poly::degree).thenComparingInt(s -> poly.leading(s).size()))
            .orElseThrow();
    Poly content = content(poly, symbol);
    if (!content.isConstant()) {
      var factors = new ArrayList<>(of(content));
      factors.addAll(of(poly.dividedBy(content).orElseThrow()));
      return factors;
    }
    if (poly.degree(symbol) == 1 || staysWhole(poly, symbol)) {
      return List.of(poly);
    }
    Poly repeated = poly.gcd(poly.derivative(symbol));
    if (repeated.has(symbol)) {
      var factors = new ArrayList<>(of(repeated));
      factors.addAll(of(poly.dividedBy(repeated).orElseThrow()));
      return factors;
    }
    return general(poly);
  }

  private static Poly content(Poly poly, int symbol) {
    var coefficients = new ArrayList<Poly>();
    for (int power = 0; power <= poly.degree(symbol); power++) {
      coefficients.add(poly.coefficient(symbol, power));
    }
    coefficients.removeIf(Poly::isZero);
    coefficients.sort(Comparator.comparingInt(Poly::size));
    Poly common = coefficients.removeFirst();
    for (Poly coefficient : coefficients) {
      common = common.size() == 1 ? common : common.gcd(coefficient);
    }
    return common.size() == 1 ? poly.algebra().constant(1) : common;
  }

  /**
   * For a polynomial with no content, one irreducible image of full degree proves irreducibility.
   */
  private static boolean staysWhole(Poly poly, int symbol) {
    poly.algebra().budget().charge((long) COST_PER_TERM * poly.size());
    var random = new Random(poly.size());
    for (int round = 0; round < TRIES; round++) {
      MultivariatePolynomial<BigInteger> image = poly.copy();
      for (int other : poly.symbols()) {
        image = other == symbol ? image : image.evaluate(other, 2L + random.nextInt(200));
      }
      if (!image.isZero() && image.degree(symbol) == poly.degree(symbol)) {
        var split = UnivariateFactorization.Factor(image.asUnivariate());
        if (split.factors.stream().anyMatch(factor -> factor.degree() == poly.degree(symbol))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Uses the general method. With another order of the symbols, Rings takes a different path. */
  private static List<Poly> general(Poly poly) {
    int count = poly.copy().nVariables;
    var order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    for (int round = 0; round < TRIES; round++) {
      int[] there = order.stream().mapToInt(Integer::intValue).toArray();
      int[] back = IntStream.range(0, count).map(order::indexOf).toArray();
      poly.algebra().budget().charge(5L * COST_PER_TERM * poly.size());
      try {
        var split =
            MultivariateFactorization.Factor(
                MultivariatePolynomial.renameVariables(poly.copy(), there)
                    .setOrdering(counting(poly)));
        var factors = new ArrayList<Poly>();
        for (int i = 0; i < split.size(); i++) {
          var factor = split.get(i).setOrdering(MonomialOrder.GREVLEX);
          factors.addAll(
              Collections.nCopies(
                  split.getExponent(i),
                  poly.sibling(MultivariatePolynomial.renameVariables(factor, back))));
        }
        factors.removeIf(Poly::isConstant);
        Poly product = factors.stream().reduce(poly.algebra().constant(1), Poly::times);
        if (product.equals(poly) || product.equals(poly.negated())) {
          return factors;
        }
      } catch (CancellationException cancelled) {
        throw cancelled;
      } catch (RuntimeException _) {
        // The next round may succeed.
      }
      Collections.shuffle(order, new Random(round));
    }
    throw new AlgebraBudget.Exceeded();
  }

  /**
   * Rings compares terms at every step, so the comparator of terms is where it can be interrupted.
   */
  private static Comparator<DegreeVector> counting(Poly poly) {
    var comparisons = new long[1];
    return (a, b) -> {
      if (++comparisons[0] % 100_000 == 0) {
        poly.algebra().budget().charge(0);
        if (comparisons[0] >= MOST_COMPARISONS) {
          throw new AlgebraBudget.Exceeded();
        }
      }
      return MonomialOrder.GREVLEX.compare(a, b);
    };
  }
}
