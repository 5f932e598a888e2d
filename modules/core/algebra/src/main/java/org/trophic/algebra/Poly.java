package org.trophic.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial of Rings, whose every operation is charged to an {@link AlgebraBudget}.
 */
public final class Poly {
  private final PolynomialRing algebra;
  private final MultivariatePolynomial<BigInteger> raw;

  Poly(PolynomialRing algebra, MultivariatePolynomial<BigInteger> raw) {
    this.algebra = algebra;
    this.raw = raw;
  }

  MultivariatePolynomial<BigInteger> copy() {
    return raw.clone();
  }

  Poly sibling(MultivariatePolynomial<BigInteger> other) {
    int bits = other.isZero() ? 0 : other.maxAbsCoefficient().bitLength();
    algebra.budget().admit(other.size(), other.degree(), bits);
    return new Poly(algebra, other);
  }

  public PolynomialRing algebra() {
    return algebra;
  }

  /** Returns the number of terms. */
  public int size() {
    return raw.size();
  }

  public boolean isZero() {
    return raw.isZero();
  }

  public boolean isOne() {
    return raw.isOne();
  }

  public boolean isConstant() {
    return raw.isConstant();
  }

  /** Returns the sign of the leading coefficient. */
  public int sign() {
    return isZero() ? 0 : raw.lc().signum();
  }

  /** Returns the leading coefficient, exactly. */
  public java.math.BigInteger leadingInteger() {
    return isZero() ? java.math.BigInteger.ZERO : new java.math.BigInteger(raw.lc().toByteArray());
  }

  double leadingCoefficient() {
    return isZero() ? 0 : raw.lc().doubleValue();
  }

  public int degree(int symbol) {
    return isZero() ? 0 : raw.degree(symbol);
  }

  public boolean has(int symbol) {
    return degree(symbol) > 0;
  }

  /** Returns the symbols that occur, in order. */
  public List<Integer> symbols() {
    return IntStream.range(0, raw.nVariables).filter(this::has).boxed().toList();
  }

  /** Returns the terms, the leading one first. */
  public List<Poly> terms() {
    var terms = new ArrayList<Poly>();
    for (Monomial<BigInteger> term : raw) {
      terms.add(new Poly(algebra, raw.create(term)));
    }
    return terms.reversed();
  }

  /** Returns the terms whose coefficients have this sign. */
  public Poly part(int sign) {
    List<Monomial<BigInteger>> kept =
        raw.collection().stream().filter(term -> term.coefficient.signum() == sign).toList();
    return new Poly(algebra, raw.create(kept));
  }

  public Poly coefficient(int symbol, int power) {
    return new Poly(algebra, raw.coefficientOf(symbol, power));
  }

  /** Returns the coefficient of the highest power of a symbol. */
  public Poly leading(int symbol) {
    return coefficient(symbol, degree(symbol));
  }

  public Poly plus(Poly other) {
    return sibling(copy().add(other.raw));
  }

  public Poly minus(Poly other) {
    return sibling(copy().subtract(other.raw));
  }

  public Poly negated() {
    return new Poly(algebra, copy().negate());
  }

  public Poly times(long factor) {
    return sibling(copy().multiply(factor));
  }

  public Poly times(Poly other) {
    charge(other);
    return sibling(copy().multiply(other.raw));
  }

  public Poly power(int exponent) {
    Poly power = algebra.constant(1);
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  public Poly derivative(int symbol) {
    return sibling(raw.derivative(symbol));
  }

  /** Returns the quotient, if the division leaves no remainder. */
  public Optional<Poly> dividedBy(Poly divisor) {
    charge(divisor);
    return Optional.ofNullable(MultivariateDivision.divideOrNull(copy(), divisor.raw))
        .map(this::sibling);
  }

  /** Returns the quotient of a division that may leave a remainder. */
  Poly quotient(Poly divisor) {
    charge(divisor);
    return sibling(MultivariateDivision.divideAndRemainder(copy(), divisor.raw)[0]);
  }

  Poly gcd(Poly other) {
    charge(other);
    return sibling(MultivariateGCD.PolynomialGCD(copy(), other.copy()));
  }

  /** Returns the remainder in one symbol, after scaling by the divisor's leading coefficient. */
  public Poly pseudoRemainder(Poly divisor, int symbol) {
    int degree = divisor.degree(symbol);
    Poly lead = divisor.leading(symbol);
    Poly rest = this;
    for (int power = degree(symbol); power >= degree; power--) {
      Poly step =
          rest.coefficient(symbol, power).times(algebra.symbol(symbol).power(power - degree));
      rest = rest.times(lead).minus(step.times(divisor));
    }
    return rest;
  }

  public Factored factored() {
    return algebra.factored(this);
  }

  /** Returns the distinct irreducible factors, each with a positive leading coefficient. */
  public List<Poly> factors() {
    return List.copyOf(factored().powers().keySet());
  }

  private void charge(Poly other) {
    algebra.budget().charge((long) size() * other.size());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poly that && raw.equals(that.raw);
  }

  @Override
  public int hashCode() {
    return raw.hashCode();
  }

  @Override
  public String toString() {
    return raw.toString();
  }
}
