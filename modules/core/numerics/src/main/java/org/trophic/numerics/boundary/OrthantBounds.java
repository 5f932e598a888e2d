package org.trophic.numerics.boundary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;
import org.trophic.numerics.interval.Interval;

/**
 * Bounds expressions whose variables range over half-lines. It is as sharp as signs need, and
 * ignores rounding.
 *
 * <p>Method: interval arithmetic, sharpened by writing each node as a ratio of polynomials in
 * non-negative variables. If the denominator's coefficients are positive, the ratio lies between
 * the least and the greatest ratio of matching coefficients. So L/(k + L) lies in [0, 1] however it
 * is written. Any other function, and a ratio that has grown too long, is a new variable within its
 * bounds.
 */
final class OrthantBounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final int MOST_PRODUCTS = 400;

  private record Bounded(Interval range, SparsePolynomial above, SparsePolynomial below) {
    int size() {
      return Math.max(above.size(), below.size());
    }
  }

  private final Function<Expr, Interval> leaves;
  private final NodeValues<Interval> plain;
  private final NodeValues<Bounded> sharp = new NodeValues<>(this::bound);
  private int variables;

  /** The function gives the range of each variable, and of time. */
  OrthantBounds(Function<Expr, Interval> leaves) {
    this.leaves = leaves;
    plain = new NodeValues<>(this::interval);
  }

  /** Tells whether an expression is proved never to be negative. */
  boolean isNonNegative(Expr expr) {
    return plain.of(expr).lo() >= 0 || sharp.of(expr).range.lo() >= 0;
  }

  private Bounded bound(Expr node, List<Bounded> in) {
    Interval range = interval(node, in.stream().map(Bounded::range).toList());
    if (in.isEmpty() || range.isPoint()) {
      return fresh(range);
    }
    Bounded a = in.getFirst();
    Bounded b = in.getLast();
    if (a.size() * b.size() > MOST_PRODUCTS) {
      a = fresh(a.range);
      b = fresh(b.range);
    }
    return switch (node.op()) {
      case ADD -> sum(range, a, b, 1);
      case SUBTRACT -> sum(range, a, b, -1);
      case NEGATE -> ratio(range, a.above.times(-1), a.below);
      case MULTIPLY -> ratio(range, a.above.times(b.above), a.below.times(b.below));
      case DIVIDE -> ratio(range, a.above.times(b.below), a.below.times(b.above));
      case POWER -> power(range, a, b.range);
      default -> fresh(range);
    };
  }

  private static Bounded sum(Interval range, Bounded a, Bounded b, double sign) {
    return a.below.equals(b.below)
        ? ratio(range, a.above.plus(b.above.times(sign)), a.below)
        : ratio(
            range,
            a.above.times(b.below).plus(b.above.times(a.below).times(sign)),
            a.below.times(b.below));
  }

  private Bounded power(Interval range, Bounded base, Interval exponent) {
    double times = Math.abs(exponent.lo());
    if (!exponent.isPoint()
        || times % 1 != 0
        || times > 8
        || StrictMath.pow(base.size(), times) > MOST_PRODUCTS
        || base.range.lo() < 0) {
      return fresh(range);
    }
    SparsePolynomial above = SparsePolynomial.ONE;
    SparsePolynomial below = SparsePolynomial.ONE;
    for (int k = 0; k < times; k++) {
      above = above.times(base.above);
      below = below.times(base.below);
    }
    return exponent.lo() < 0 ? ratio(range, below, above) : ratio(range, above, below);
  }

  /** Returns a rational function of new variables that takes all the values of a range. */
  private Bounded fresh(Interval range) {
    SparsePolynomial low = SparsePolynomial.constant(range.lo());
    if (range.isPoint()) {
      return new Bounded(range, low, SparsePolynomial.ONE);
    }
    SparsePolynomial u = SparsePolynomial.variable(variables++);
    if (range.isBounded()) {
      return new Bounded(range, low.plus(u.times(range.hi())), SparsePolynomial.ONE.plus(u));
    }
    SparsePolynomial top =
        range.hi() < INFINITY
            ? SparsePolynomial.constant(range.hi())
            : SparsePolynomial.variable(variables++);
    return new Bounded(
        range, range.lo() > -INFINITY ? low.plus(u) : top.plus(u.times(-1)), SparsePolynomial.ONE);
  }

  private static Bounded ratio(Interval range, SparsePolynomial above, SparsePolynomial below) {
    Map<List<Integer>, Double> weights = below.terms();
    if (weights.isEmpty()
        || !weights.values().stream().allMatch(weight -> weight > 0 && weight < INFINITY)
        || !above.terms().values().stream().allMatch(Double::isFinite)) {
      return new Bounded(range, above, below);
    }
    double low = above.terms().keySet().containsAll(weights.keySet()) ? INFINITY : 0;
    double high = -low;
    for (Map.Entry<List<Integer>, Double> term : above.terms().entrySet()) {
      double quotient = term.getValue() / weights.getOrDefault(term.getKey(), 0.0);
      low = Math.min(low, quotient);
      high = Math.max(high, quotient);
    }
    return new Bounded(
        between(Math.max(low, range.lo()), Math.min(high, range.hi())), above, below);
  }

  private Interval interval(Expr node, List<Interval> in) {
    Op op = node.op();
    if (in.isEmpty()) {
      return op == Op.CONSTANT ? between(node.value(), node.value()) : leaves.apply(node);
    }
    Interval a = in.getFirst();
    Interval b = in.getLast();
    if (op != Op.IF && a.isPoint() && b.isPoint()) {
      double value = op.apply(a.lo(), b.lo(), 0);
      return between(value, value);
    }
    return switch (op) {
      case ADD -> between(a.lo() + b.lo(), a.hi() + b.hi());
      case SUBTRACT -> between(a.lo() - b.hi(), a.hi() - b.lo());
      case MULTIPLY -> product(a, b.lo(), b.hi());
      case DIVIDE ->
          b.lo() >= 0 && b.hi() > 0 ? product(a, 1 / b.hi(), 1 / (b.lo() + 0.0)) : Interval.ALL;
      case NEGATE -> a.negated();
      case POWER -> power(a, b);
      case EXP, LOG, LOG10, ATAN, SINH, TANH, SIGN, FLOOR, MIN, MAX ->
          between(op.apply(a.lo(), b.lo(), 0), op.apply(a.hi(), b.hi(), 0));
      case SQRT -> between(Math.sqrt(Math.max(0, a.lo())), Math.sqrt(a.hi()));
      case ABS -> between(0, a.magnitude());
      case COSH -> between(1, INFINITY);
      case SIN, COS -> between(-1, 1);
      case MOD -> b.lo() > 0 ? between(0, b.hi()) : Interval.ALL;
      case LESS -> between(a.hi() < b.lo() ? 1 : 0, a.lo() >= b.hi() ? 0 : 1);
      case LESS_OR_EQUAL -> between(a.hi() <= b.lo() ? 1 : 0, a.lo() > b.hi() ? 0 : 1);
      case EQUAL, NOT_EQUAL -> Interval.UNIT;
      case IF -> !a.contains(0) ? in.get(1) : a.isPoint() ? b : in.get(1).hull(b);
      default -> Interval.ALL;
    };
  }

  private static Interval power(Interval base, Interval exponent) {
    if (base.lo() < 0 && !(exponent.isPoint() && exponent.lo() % 2 == 0)) {
      return Interval.ALL;
    }
    Interval size = base.abs();
    double[] corners = {
      power(size.lo(), exponent.lo()), power(size.lo(), exponent.hi()),
      power(size.hi(), exponent.lo()), power(size.hi(), exponent.hi())
    };
    Arrays.sort(corners);
    return between(corners[0], corners[3]);
  }

  private static double power(double base, double exponent) {
    return base == 1 ? 1 : StrictMath.pow(Math.abs(base), exponent);
  }

  private static Interval product(Interval a, double from, double to) {
    double[] corners = {
      times(a.lo(), from), times(a.lo(), to), times(a.hi(), from), times(a.hi(), to)
    };
    Arrays.sort(corners);
    return between(corners[0], corners[3]);
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  /** An infinite value keeps its sign, and an undefined one may be anything. */
  private static Interval between(double from, double to) {
    return new Interval(
        Double.isNaN(from) ? -INFINITY : Math.min(from, Double.MAX_VALUE),
        Double.isNaN(to) ? INFINITY : Math.max(Math.max(to, -Double.MAX_VALUE), lowest(from)));
  }

  private static double lowest(double from) {
    return Double.isNaN(from) ? -INFINITY : from;
  }
}
