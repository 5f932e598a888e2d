package org.trophic.algebra;

/** The roots (centre ± outside sqrt(radicand))/below, with squares taken out and cancelled. */
public record Quadratic(Poly centre, Poly outside, Poly radicand, Poly below) {
  private static final int LARGEST_SQUARE_ROOT_TRIED = 100;

  /** Solves a polynomial of degree two in a symbol, which has two distinct roots. */
  public static Quadratic of(Poly poly, int symbol) {
    Poly a = poly.coefficient(symbol, 2);
    Poly b = poly.coefficient(symbol, 1);
    Poly discriminant = b.times(b).minus(a.times(poly.coefficient(symbol, 0)).times(4));
    Factored factored = discriminant.factored();
    Poly outside = poly.algebra().constant(1);
    for (int root = 2; root <= LARGEST_SQUARE_ROOT_TRIED; root++) {
      while (factored.unit().dividedBy(outside.times(root).power(2)).isPresent()) {
        outside = outside.times(root);
      }
    }
    for (var power : factored.powers().entrySet()) {
      outside = outside.times(power.getKey().power(power.getValue() / 2));
    }
    Poly radicand = discriminant.dividedBy(outside.power(2)).orElseThrow();
    Poly common = (b.isZero() ? outside : outside.gcd(b)).gcd(a.times(2));
    common = common.sign() < 0 ? common.negated() : common;
    return new Quadratic(
        b.times(-a.sign()).dividedBy(common).orElseThrow(),
        outside.dividedBy(common).orElseThrow(),
        radicand,
        a.times(2L * a.sign()).dividedBy(common).orElseThrow());
  }
}
