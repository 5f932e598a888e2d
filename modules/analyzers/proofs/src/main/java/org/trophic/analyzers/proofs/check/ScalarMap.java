package org.trophic.analyzers.proofs.check;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Ratio;
import org.trophic.api.model.Op;
import org.trophic.numerics.interval.Enclosures;
import org.trophic.numerics.interval.Interval;

/** A map of one state, evaluated on intervals with outward rounding. */
public final class ScalarMap {
  private static final int MOST_PIECES = 20_000;
  private static final int DEEPEST = 45;

  private record Quotient(List<Interval> above, List<Interval> below) {
    Quotient(Ratio function) {
      this(coefficients(function.above()), coefficients(function.below()));
    }

    private static List<Interval> coefficients(Poly polynomial) {
      return IntStream.rangeClosed(0, polynomial.degree(0))
          .mapToObj(power -> enclosure(polynomial.coefficient(0, power).leadingInteger()))
          .toList()
          .reversed();
    }

    private static Interval enclosure(BigInteger whole) {
      double near = whole.doubleValue();
      return whole.bitLength() < 53
          ? Interval.point(near)
          : new Interval(Math.nextDown(near), Math.nextUp(near));
    }

    Interval at(Interval x) {
      Interval divisor = horner(below, x);
      return divisor.contains(0) ? Interval.ALL : horner(above, x).over(divisor);
    }

    private static Interval horner(List<Interval> coefficients, Interval x) {
      return coefficients.stream().reduce((sum, next) -> sum.times(x).plus(next)).orElseThrow();
    }
  }

  private final Quotient factor;
  private final Quotient perCapita;
  private final Quotient slope;
  private final Quotient exponent;
  private int piecesLeft;

  /** Prepares the map of a model with one state. */
  public ScalarMap(RationalModel model) {
    RationalModel.Value next = model.equations().getFirst();
    factor = new Quotient(next.factor());
    perCapita = new Quotient(model.perCapita().getFirst());
    slope =
        new Quotient(
            next.factor().derivative(0).plus(next.factor().times(next.exponent().derivative(0))));
    exponent = new Quotient(next.exponent());
  }

  private Interval withExponential(Quotient function, Interval x) {
    Interval power = x.isBounded() ? exponent.at(x) : Interval.ALL;
    Interval value =
        power.isBounded()
            ? function.at(x).times(Enclosures.of(Op.EXP, power, power, power))
            : Interval.ALL;
    return value.isEmpty() || !value.isBounded() ? Interval.ALL : value;
  }

  /** Encloses the values after some steps. */
  public Interval after(int steps, Interval x) {
    return steps == 0 ? x : after(steps - 1, withExponential(factor, x));
  }

  /** Encloses the next value over the present one. */
  public Interval growth(Interval x) {
    return withExponential(perCapita, x);
  }

  /** Encloses the derivative. */
  public Interval derivative(Interval x) {
    return withExponential(slope, x);
  }

  /** Tells whether halving cuts an interval into pieces that each pass a test. */
  boolean inPieces(Interval whole, Predicate<Interval> test) {
    piecesLeft = MOST_PIECES;
    return whole.lo() <= whole.hi() && inPieces(whole, test, 0);
  }

  private boolean inPieces(Interval piece, Predicate<Interval> test, int depth) {
    return test.test(piece)
        || (depth < DEEPEST
            && piecesLeft-- > 0
            && inPieces(new Interval(piece.lo(), piece.mid()), test, depth + 1)
            && inPieces(new Interval(piece.mid(), piece.hi()), test, depth + 1));
  }

  /**
   * Tells whether an interval must hold a point that returns after some steps, if the map is
   * continuous.
   */
  boolean crossesDiagonal(int steps, Interval x) {
    Interval low = after(steps, Interval.point(x.lo()));
    Interval high = after(steps, Interval.point(x.hi()));
    return (low.lo() > x.lo() && high.hi() < x.hi()) || (low.hi() < x.lo() && high.lo() > x.hi());
  }
}
