package org.trophic.algebra;

/** A quotient of polynomials. The factories and operations give it in lowest terms. */
public record Ratio(Poly above, Poly below) {
  public static Ratio of(Poly poly) {
    return new Ratio(poly, poly.algebra().constant(1));
  }

  /** Cancels a quotient, and throws an {@link ArithmeticException} on a division by zero. */
  public static Ratio of(Poly above, Poly below) {
    if (below.isZero()) {
      throw new ArithmeticException("Division by zero");
    }
    if (above.isZero() || below.isOne()) {
      return of(above);
    }
    Poly common = above.gcd(below);
    Poly divisor = common.sign() == below.sign() ? common : common.negated();
    return new Ratio(
        above.dividedBy(divisor).orElseThrow(), below.dividedBy(divisor).orElseThrow());
  }

  /** Returns an integer constant of the same ring. */
  public Ratio constant(long value) {
    return of(above.algebra().constant(value));
  }

  public boolean isZero() {
    return above.isZero();
  }

  public boolean has(int symbol) {
    return above.has(symbol) || below.has(symbol);
  }

  public int size() {
    return above.size() + below.size();
  }

  public Ratio plus(Ratio other) {
    if (below.equals(other.below)) {
      return of(above.plus(other.above), below);
    }
    Ratio scale = of(below, other.below);
    return of(
        above.times(scale.below).plus(other.above.times(scale.above)), below.times(scale.below));
  }

  public Ratio minus(Ratio other) {
    return plus(other.negated());
  }

  public Ratio negated() {
    return new Ratio(above.negated(), below);
  }

  public Ratio times(long factor) {
    return times(constant(factor));
  }

  public Ratio times(Ratio other) {
    Ratio first = of(above, other.below);
    Ratio second = of(other.above, below);
    Poly product = first.above.times(second.above);
    return product.isZero() ? of(product) : new Ratio(product, first.below.times(second.below));
  }

  public Ratio over(Ratio other) {
    return times(other.power(-1));
  }

  public Ratio power(int exponent) {
    return exponent < 0
        ? of(below.power(-exponent), above.power(-exponent))
        : new Ratio(above.power(exponent), below.power(exponent));
  }

  public Ratio derivative(int symbol) {
    return of(
        above.derivative(symbol).times(below).minus(above.times(below.derivative(symbol))),
        below.times(below));
  }

  /** Puts a value in place of a symbol. */
  public Ratio with(int symbol, Ratio value) {
    if (!has(symbol)) {
      return this;
    }
    int excess = above.degree(symbol) - below.degree(symbol);
    return of(cleared(above, symbol, value), cleared(below, symbol, value))
        .times(of(value.below).power(-excess));
  }

  /** Returns a polynomial at a value, times the value's denominator to the polynomial's degree. */
  public static Poly cleared(Poly poly, int symbol, Ratio value) {
    Poly sum = poly.leading(symbol);
    Poly scale = poly.algebra().constant(1);
    for (int power = poly.degree(symbol) - 1; power >= 0; power--) {
      scale = scale.times(value.below);
      sum = sum.times(value.above).plus(poly.coefficient(symbol, power).times(scale));
    }
    return sum;
  }

  /** Returns a form of lower degree that has the same value where the modulus is zero. */
  public Ratio modulo(Poly modulus, int symbol) {
    return remainder(above, modulus, symbol).over(remainder(below, modulus, symbol));
  }

  private static Ratio remainder(Poly poly, Poly modulus, int symbol) {
    int steps = Math.max(0, poly.degree(symbol) - modulus.degree(symbol) + 1);
    return of(poly.pseudoRemainder(modulus, symbol), modulus.leading(symbol).power(steps));
  }
}
