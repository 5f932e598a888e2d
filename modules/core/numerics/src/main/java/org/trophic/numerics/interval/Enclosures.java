package org.trophic.numerics.interval;

import static org.trophic.numerics.interval.Interval.ALL;
import static org.trophic.numerics.interval.Interval.EMPTY;
import static org.trophic.numerics.interval.Interval.NOT_NEGATIVE;
import static org.trophic.numerics.interval.Interval.ONE;
import static org.trophic.numerics.interval.Interval.UNIT;
import static org.trophic.numerics.interval.Interval.ZERO;

import org.trophic.api.model.Op;

/** The range of each operation of the expression graph over intervals. */
public final class Enclosures {
  static final Interval SIGNED_UNIT = new Interval(-1, 1);
  private static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));
  private static final double GAMMA_ERROR = 1e-11;

  private Enclosures() {}

  /** Encloses {@link Op#apply} wherever that is defined. Unused operands are ignored. */
  public static Interval of(Op op, Interval a, Interval b, Interval c) {
    if (a.isEmpty() || (op.arity() == 2 && b.isEmpty())) {
      return EMPTY;
    }
    return switch (op) {
      case CONSTANT, VARIABLE, TIME -> throw new IllegalArgumentException(op + " has no operands");
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case NEGATE -> a.negated();
      case POWER -> power(a, b);
      case EXP -> monotone(op, a).intersect(NOT_NEGATIVE);
      case LOG, LOG10 -> monotone(op, a.intersect(NOT_NEGATIVE));
      case SQRT -> monotone(op, a.intersect(NOT_NEGATIVE)).intersect(NOT_NEGATIVE);
      case ASIN, ACOS -> monotone(op, a.intersect(SIGNED_UNIT));
      case ATAN, SINH -> monotone(op, a);
      case TANH -> monotone(op, a).intersect(SIGNED_UNIT);
      case COSH -> monotone(op, a.abs());
      case ABS -> a.abs();
      case SIGN, FLOOR -> new Interval(op.apply(a.lo(), 0, 0), op.apply(a.hi(), 0, 0));
      case MIN, MAX -> new Interval(op.apply(a.lo(), b.lo(), 0), op.apply(a.hi(), b.hi(), 0));
      case MOD -> a.minus(b.times(turns(a, b))).intersect(b.hull(ZERO));
      case SIN -> wave(op, a, 0.5);
      case COS -> wave(op, a, 0);
      case TAN -> mayHold(a, 0.5, 1) ? ALL : monotone(op, a);
      case ATAN2 -> angle(a, b);
      case GAMMA -> gamma(a);
      case POLYGAMMA -> a.isPoint() ? polygamma(a.lo(), b) : ALL;
      case LESS -> truth(a.hi() < b.lo(), a.lo() >= b.hi());
      case LESS_OR_EQUAL -> truth(a.hi() <= b.lo(), a.lo() > b.hi());
      case EQUAL -> truth(a.isPoint() && b.isPoint() && a.meets(b), !a.meets(b));
      case NOT_EQUAL -> ONE.minus(of(Op.EQUAL, a, b, c));
      case IF -> !a.contains(0) ? b : a.isPoint() ? c : b.hull(c);
    };
  }

  /** Tells whether an operation other than IF is defined and continuous all over its operands. */
  static boolean isContinuous(Op op, Interval a, Interval b, Interval result) {
    return switch (op) {
      case DIVIDE -> !b.contains(0) || (b.isPoint() && !a.contains(0));
      case POWER ->
          a.lo() > 0
              || (a.lo() == 0 && b.lo() > 0)
              || (isWhole(b) && (b.lo() >= 0 || !a.contains(0)));
      case LOG, LOG10 -> a.lo() > 0;
      case SQRT -> a.lo() >= 0;
      case ASIN, ACOS -> a.magnitude() <= 1;
      case SIGN, FLOOR, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> result.isPoint();
      case MOD -> !b.contains(0) && turns(a, b).isPoint();
      case TAN, GAMMA, POLYGAMMA -> result.isBounded();
      case ATAN2 -> b.lo() > 0 || !a.contains(0);
      default -> true;
    };
  }

  /** Returns floor(a / b). */
  static Interval turns(Interval a, Interval b) {
    Interval ratio = a.over(b);
    return new Interval(Math.floor(ratio.lo()), Math.floor(ratio.hi()));
  }

  static boolean isWhole(Interval a) {
    return a.isPoint() && a.lo() == Math.rint(a.lo());
  }

  private static Interval truth(boolean always, boolean never) {
    return always ? ONE : never ? ZERO : UNIT;
  }

  private static Interval monotone(Op op, Interval a) {
    return a.isPoint() ? at(op, a.lo()) : at(op, a.lo()).hull(at(op, a.hi()));
  }

  private static Interval at(Op op, double x) {
    double value = op.apply(x, 0, 0);
    boolean exact = (x == 0 || x == 1) && (value == 0 || value == 1);
    return exact ? Interval.point(value) : rounded(value);
  }

  private static Interval rounded(double value) {
    return new Interval(Rounding.below(value), Rounding.above(value));
  }

  static Interval power(Interval base, Interval exponent) {
    if (isWhole(exponent) && exponent.magnitude() < 1e15) {
      long times = (long) exponent.magnitude();
      Interval from = times % 2 == 0 ? base.abs() : base;
      Interval product = repeated(from.lo(), times).hull(repeated(from.hi(), times));
      return exponent.lo() < 0 ? ONE.over(product) : product;
    }
    if (base.lo() < 0 && Math.floor(exponent.hi()) >= exponent.lo()) {
      return ALL;
    }
    Interval from = base.intersect(NOT_NEGATIVE);
    if (from.isEmpty()) {
      return EMPTY;
    }
    // The logarithm of a power is bilinear in log(base) and the exponent: its extremes are corners.
    return corner(from.lo(), exponent.lo())
        .hull(corner(from.lo(), exponent.hi()))
        .hull(corner(from.hi(), exponent.lo()))
        .hull(corner(from.hi(), exponent.hi()))
        .intersect(NOT_NEGATIVE);
  }

  private static Interval corner(double base, double exponent) {
    if (base == 1 || (base == 0 && exponent > 0)) {
      return Interval.point(base);
    }
    return rounded(StrictMath.pow(Math.abs(base), exponent));
  }

  private static Interval repeated(double base, long times) {
    Interval product = ONE;
    Interval square = Interval.point(base);
    for (long left = times; left > 0; left /= 2) {
      product = left % 2 == 1 ? product.times(square) : product;
      square = left > 1 ? square.times(square) : square;
    }
    return product;
  }

  /** Encloses a sine or a cosine, given the multiple of pi at which it peaks. */
  private static Interval wave(Op op, Interval a, double peak) {
    if (!a.isBounded()) {
      return SIGNED_UNIT;
    }
    Interval ends = monotone(op, a).intersect(SIGNED_UNIT);
    return new Interval(
        mayHold(a, peak + 1, 2) ? -1 : ends.lo(), mayHold(a, peak, 2) ? 1 : ends.hi());
  }

  /** Tells whether an interval may hold (offset + k spacing) pi, for a whole k. */
  private static boolean mayHold(Interval a, double offset, double spacing) {
    Interval count = a.over(PI).minus(Interval.point(offset)).over(Interval.point(spacing));
    return Math.floor(count.hi()) >= count.lo();
  }

  private static Interval angle(Interval y, Interval x) {
    if (x.lo() <= 0 && y.contains(0)) {
      return PI.hull(PI.negated());
    }
    return rounded(StrictMath.atan2(y.lo(), x.lo()))
        .hull(rounded(StrictMath.atan2(y.lo(), x.hi())))
        .hull(rounded(StrictMath.atan2(y.hi(), x.lo())))
        .hull(rounded(StrictMath.atan2(y.hi(), x.hi())));
  }

  private static boolean holdsGammaPole(Interval a) {
    return Math.ceil(a.lo()) <= Math.min(0, a.hi()) || !a.isBounded() || a.lo() < -1e4;
  }

  /**
   * Between poles the modulus is convex, so it dips only where its logarithm's derivative is zero.
   */
  private static Interval gamma(Interval a) {
    if (holdsGammaPole(a)) {
      return ALL;
    }
    Interval ends = blurred(Op.GAMMA.apply(a.lo(), 0, 0), Op.GAMMA.apply(a.hi(), 0, 0), 1e-300);
    if (!polygamma(0, a).contains(0)) {
      return ends;
    }
    // The graph lies above its tangent at the lower end, whose slope is gamma times digamma.
    Interval derivative = ends.times(polygamma(0, Interval.point(a.lo())));
    return ends.hull(ends.plus(derivative.times(new Interval(0, Math.nextUp(a.width())))));
  }

  /** Between poles, even orders rise, and odd orders are convex and positive. */
  private static Interval polygamma(double order, Interval a) {
    if (holdsGammaPole(a)) {
      return ALL;
    }
    Interval ends =
        blurred(
            Op.POLYGAMMA.apply(order, a.lo(), 0),
            Op.POLYGAMMA.apply(order, a.hi(), 0),
            GAMMA_ERROR);
    return order % 2 == 1 && a.lo() < 0 ? ends.hull(ZERO) : ends;
  }

  private static Interval blurred(double first, double second, double absoluteError) {
    return rounded(first)
        .hull(rounded(second))
        .times(Interval.around(1, GAMMA_ERROR))
        .plus(Interval.around(0, absoluteError));
  }
}
