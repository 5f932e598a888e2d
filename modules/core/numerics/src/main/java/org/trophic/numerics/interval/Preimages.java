package org.trophic.numerics.interval;

import static org.trophic.numerics.interval.Interval.EMPTY;
import static org.trophic.numerics.interval.Interval.NOT_NEGATIVE;
import static org.trophic.numerics.interval.Interval.ONE;
import static org.trophic.numerics.interval.Interval.ZERO;

import org.trophic.api.model.Op;

/** Runs an operation backwards: which part of an operand can give a result in a given interval. */
final class Preimages {
  private static final int MOST_TURNS = 4;
  private static final Interval NOT_POSITIVE = NOT_NEGATIVE.negated();

  private Preimages() {}

  /** Returns the part of the first operand a that can give the result. */
  static Interval first(Op op, Interval a, Interval b, Interval result) {
    return switch (op) {
      case ADD -> a.intersect(result.minus(b));
      case SUBTRACT -> a.intersect(result.plus(b));
      case MULTIPLY -> a.solving(b, result);
      case DIVIDE -> b.contains(0) && !result.isBounded() ? a : a.intersect(result.times(b));
      case NEGATE -> a.intersect(result.negated());
      case POWER -> base(a, b, result);
      case EXP -> a.intersect(apply(Op.LOG, result));
      case LOG -> a.intersect(apply(Op.EXP, result));
      case LOG10 -> a.intersect(Enclosures.power(Interval.point(10), result));
      case SQRT -> a.intersect(result.times(result));
      case ABS -> eitherSign(a, result);
      case SIGN -> withSign(a, result);
      case FLOOR -> withFloor(a, result);
      case MIN -> a.intersect(b.meets(result) ? result.plus(NOT_NEGATIVE) : result);
      case MAX -> a.intersect(b.meets(result) ? result.plus(NOT_POSITIVE) : result);
      case MOD -> withRemainder(a, b, result);
      case ASIN, ACOS -> a.intersect(Enclosures.SIGNED_UNIT);
      case LESS, LESS_OR_EQUAL -> ordered(a, b, result, NOT_POSITIVE);
      case EQUAL, NOT_EQUAL -> result.contains(0) || result.contains(1) ? a : EMPTY;
      default -> a;
    };
  }

  /** Returns the part of the second operand b that can give the result. */
  static Interval second(Op op, Interval a, Interval b, Interval result) {
    return switch (op) {
      case ADD, MULTIPLY, MIN, MAX -> first(op, b, a, result);
      case SUBTRACT -> b.intersect(a.minus(result));
      case DIVIDE -> b.solving(result, a);
      case LESS, LESS_OR_EQUAL -> ordered(b, a, result, NOT_NEGATIVE);
      default -> b;
    };
  }

  private static Interval apply(Op op, Interval a) {
    return Enclosures.of(op, a, a, a);
  }

  private static Interval eitherSign(Interval a, Interval size) {
    return a.intersect(size).hull(a.intersect(size.negated()));
  }

  private static Interval base(Interval a, Interval exponent, Interval result) {
    boolean whole = Enclosures.isWhole(exponent);
    boolean negativeAllowed = Math.floor(exponent.hi()) >= exponent.lo();
    if (exponent.contains(0) || (!whole && negativeAllowed && a.lo() < 0)) {
      return a;
    }
    Interval root = root(result, exponent);
    if (!whole) {
      return a.intersect(root);
    }
    Interval mirrored = exponent.lo() % 2 == 0 ? root : root(result.negated(), exponent);
    return a.intersect(root).hull(a.intersect(mirrored.negated()));
  }

  private static Interval root(Interval value, Interval exponent) {
    Interval size = value.intersect(NOT_NEGATIVE);
    if (exponent.isPoint() && exponent.lo() == 2) {
      return apply(Op.SQRT, size);
    }
    return size.isEmpty() ? EMPTY : Enclosures.power(size, ONE.over(exponent));
  }

  private static Interval withSign(Interval a, Interval sign) {
    Interval kept = sign.contains(0) ? a.intersect(ZERO) : EMPTY;
    kept = sign.contains(1) ? kept.hull(a.intersect(NOT_NEGATIVE)) : kept;
    return sign.contains(-1) ? kept.hull(a.intersect(NOT_POSITIVE)) : kept;
  }

  private static Interval withFloor(Interval a, Interval floor) {
    var whole = new Interval(Math.ceil(floor.lo()), Math.floor(floor.hi()));
    return whole.isEmpty() ? EMPTY : a.intersect(whole.plus(Interval.UNIT));
  }

  private static Interval withRemainder(Interval a, Interval divisor, Interval remainder) {
    Interval turns = Enclosures.turns(a, divisor);
    if (!(turns.width() <= MOST_TURNS) || turns.magnitude() > 1e15) {
      return a;
    }
    Interval kept = EMPTY;
    for (long turn = (long) turns.lo(); turn <= (long) turns.hi(); turn++) {
      kept = kept.hull(a.intersect(remainder.plus(divisor.times(Interval.point((double) turn)))));
    }
    return kept;
  }

  /** Narrows a, given that the truth says whether a - b lies on the given side of zero. */
  private static Interval ordered(Interval a, Interval b, Interval truth, Interval side) {
    Interval kept = truth.contains(1) ? a.intersect(b.plus(side)) : EMPTY;
    return truth.contains(0) ? kept.hull(a.intersect(b.minus(side))) : kept;
  }
}
