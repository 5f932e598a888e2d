package org.trophic.numerics.interval;

import static org.trophic.numerics.interval.Rounding.productDown;
import static org.trophic.numerics.interval.Rounding.productUp;
import static org.trophic.numerics.interval.Rounding.quotientDown;
import static org.trophic.numerics.interval.Rounding.sumDown;

/**
 * A closed interval, whose ends may be infinite. Each operation encloses every value that it takes
 * on its operands, and is empty where it is nowhere defined.
 */
public record Interval(double lo, double hi) {
  public static final Interval EMPTY = new Interval(Double.NaN, Double.NaN);
  public static final Interval ZERO = point(0);
  public static final Interval ONE = point(1);
  public static final Interval UNIT = new Interval(0, 1);
  public static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static Interval point(double value) {
    return new Interval(value, value);
  }

  /** Returns the numbers within a radius of a centre. */
  public static Interval around(double centre, double radius) {
    return new Interval(sumDown(centre, -radius), -sumDown(-centre, -radius));
  }

  public boolean isEmpty() {
    return !(lo <= hi);
  }

  public boolean isPoint() {
    return lo == hi;
  }

  public boolean isBounded() {
    return Double.isFinite(hi - lo);
  }

  public boolean contains(double value) {
    return lo <= value && value <= hi;
  }

  public boolean meets(Interval other) {
    return lo <= other.hi && other.lo <= hi;
  }

  public double width() {
    return hi - lo;
  }

  public double mid() {
    return lo == hi ? lo : lo / 2 + hi / 2;
  }

  /** Returns a distance from {@link #mid} that reaches both ends. */
  public double radius() {
    double mid = mid();
    return -Math.min(sumDown(lo, -mid), sumDown(mid, -hi));
  }

  /** Returns the largest absolute value. */
  public double magnitude() {
    return Math.max(-lo, hi);
  }

  public Interval intersect(Interval other) {
    if (other.lo <= lo && hi <= other.hi) {
      return this;
    }
    return meets(other) ? new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi)) : EMPTY;
  }

  /** Returns the smallest interval that holds both. */
  public Interval hull(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
  }

  public Interval negated() {
    return new Interval(-hi, -lo);
  }

  public Interval abs() {
    return lo >= 0 ? this : hi <= 0 ? negated() : new Interval(0 * Math.signum(lo), magnitude());
  }

  public Interval plus(Interval other) {
    return new Interval(sumDown(lo, other.lo), -sumDown(-hi, -other.hi));
  }

  public Interval minus(Interval other) {
    return new Interval(sumDown(lo, -other.hi), -sumDown(-hi, other.lo));
  }

  public Interval times(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return EMPTY;
    }
    if (lo >= 0) {
      return new Interval(
          productDown(other.lo < 0 ? hi : lo, other.lo),
          productUp(other.hi < 0 ? lo : hi, other.hi));
    }
    if (hi <= 0) {
      return negated().times(other).negated();
    }
    return new Interval(
        Math.min(productDown(lo, other.hi), productDown(hi, other.lo)),
        Math.max(productUp(lo, other.lo), productUp(hi, other.hi)));
  }

  /** Divides as a model's evaluation does: 1/0 is infinite, and 0/0 is undefined. */
  public Interval over(Interval other) {
    if (isEmpty() || other.isEmpty() || (magnitude() == 0 && other.magnitude() == 0)) {
      return EMPTY;
    }
    if (other.lo >= 0) {
      double near = Math.abs(other.lo);
      double far = Math.abs(other.hi);
      return new Interval(
          quotientDown(lo, lo < 0 ? near : far), -quotientDown(-hi, hi > 0 ? near : far));
    }
    if (other.hi <= 0) {
      return negated().over(other.negated());
    }
    return magnitude() == 0 ? ZERO : ALL;
  }

  /** Returns the part of this interval whose product with a factor can be the given product. */
  public Interval solving(Interval factor, Interval product) {
    if (!factor.contains(0)) {
      return intersect(product.over(factor));
    }
    if (product.contains(0)) {
      return this;
    }
    Interval fromPositive = intersect(product.over(new Interval(0, factor.hi)));
    return fromPositive.hull(intersect(product.negated().over(new Interval(0, -factor.lo))));
  }
}
