package org.trophic.numerics.totals;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;

/**
 * A factor that holds no state: a number, or an expression in the varied parameters.
 *
 * @param value its value where the varied parameters are generic
 * @param size the summed size of the terms behind the value, which bounds its rounding
 */
record Coefficient(Expr expr, double value, double size) {
  static final Coefficient ONE = of(1);

  /** Typed decimals are rounded, so that 0.1 + 0.2 - 0.3 is only this near zero. */
  private static final double ROUNDING = 2e-15;

  private static final MathContext SHORT = new MathContext(6);

  static Coefficient of(double number) {
    return of(Expr.constant(number), number);
  }

  static Coefficient of(Expr expr, double value) {
    return new Coefficient(expr, value, Math.abs(value));
  }

  boolean isNumber() {
    return expr.op() == Op.CONSTANT;
  }

  /**
   * Returns the expression, or a number if the parameters cancel in it. As written it might then be
   * 0/0 at some of their values. A function that is a short decimal at generic values is constant.
   */
  Expr simplest() {
    if (isNumber() || !Double.isFinite(value)) {
      return expr;
    }
    double shortest = new BigDecimal(value).round(SHORT).doubleValue();
    return Math.abs(value - shortest) <= ROUNDING * size && size < 100 * Math.abs(value)
        ? Expr.constant(shortest)
        : expr;
  }

  boolean isZero() {
    return Double.isFinite(value) && Math.abs(value) <= ROUNDING * size;
  }

  Coefficient plus(Coefficient other) {
    return new Coefficient(expr.plus(other.expr), value + other.value, size + other.size);
  }

  Coefficient negated() {
    return new Coefficient(expr.negated(), -value, size);
  }

  Coefficient times(Coefficient other) {
    double product = value * other.value;
    return new Coefficient(
        expr.times(other.expr), product, Math.abs(product) * (spread() + other.spread() - 1));
  }

  Coefficient over(Coefficient other) {
    double quotient = value / other.value;
    return new Coefficient(
        expr.equals(other.expr) ? Expr.ONE : expr.over(other.expr),
        quotient,
        Math.abs(quotient) * (spread() + other.spread() - 1));
  }

  /** Returns how many times the terms exceed the value: 1 where nothing has cancelled. */
  private double spread() {
    return value == 0 ? 1 : size / Math.abs(value);
  }
}
