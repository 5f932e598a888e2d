package org.trophic.numerics.boundary;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Writes expressions as x^k g(x), for one state x, where g has no pole at x = 0. The order k is
 * that of the function and not of how it is written: 1 - 1/(1 + x) has order 1, and y/(1 + y/x)
 * too.
 */
final class LeadingTerms {
  /** Far below any population, and far enough above the least double for a ratio to be finite. */
  private static final double TRACE = 1e-120;

  /**
   * An expression, as x^k g(x).
   *
   * @param order k, in the parameters
   * @param cofactor g
   * @param value the expression, in a form that takes its limit at x = 0 if it has one
   * @param smooth whether it is free of roots, logarithms and functions of poles at x = 0
   */
  record Factored(Expr order, Expr cofactor, Expr value, boolean smooth) {}

  private final Expr state;
  private final IdentitySamples samples;
  private final Set<Expr> regular;
  private final boolean keepsDigits;
  private final DifferenceFromZero differences;
  private final NodeValues<Factored> factored = new NodeValues<>(this::factor);
  private boolean expanding;

  /**
   * Prepares for one state.
   *
   * @param regular nodes that need no rewriting, to which this adds those that it makes
   * @param keepsDigits whether to rewrite sums whose terms cancel at x = 0 even if they are defined
   */
  LeadingTerms(Expr state, IdentitySamples samples, Set<Expr> regular, boolean keepsDigits) {
    this.state = state;
    this.samples = samples;
    this.regular = regular;
    this.keepsDigits = keepsDigits;
    differences = new DifferenceFromZero(state, samples, regular::add);
  }

  Factored of(Expr expr) {
    return factored.of(expr);
  }

  /** Returns k at the model's parameters, which is infinite for the number 0. */
  double order(Factored term) {
    return term.cofactor.is(0) ? Double.POSITIVE_INFINITY : samples.constant(term.order);
  }

  /** Returns the limit as x falls to zero, which may be infinite or NaN. */
  Expr limit(Expr expr) {
    return differences.atZero(of(expr).value);
  }

  /** Returns g(0). */
  Expr coefficient(Factored term) {
    return differences.atZero(term.cofactor);
  }

  /** Returns the expression divided by x^order. */
  Expr over(Factored term, Expr order) {
    Expr left = term.order.minus(order);
    return left.value() < 0
        ? term.cofactor.over(Expr.of(Op.POWER, state, left.negated()))
        : Expr.of(Op.POWER, state, left).times(term.cofactor);
  }

  private Factored factor(Expr node, List<Factored> in) {
    if (node.equals(state)) {
      return new Factored(Expr.ONE, Expr.ONE, node, true);
    }
    if (regular.contains(node) || differences.atZero(node).equals(node)) {
      return new Factored(Expr.ZERO, node, node, true);
    }
    Expr value = NodeValues.rebuilt(node, in.stream().map(Factored::value).toList());
    boolean smooth = in.stream().allMatch(Factored::smooth);
    Factored term = combine(node.op(), in, new Factored(Expr.ZERO, value, value, smooth));
    boolean hasPole =
        in.stream().anyMatch(operand -> order(operand) < 0)
            || (node.op() == Op.DIVIDE && order(in.getLast()) > 0);
    if (hasPole && order(term) >= 0) {
      term = new Factored(term.order, term.cofactor, over(term, Expr.ZERO), term.smooth);
    }
    return !term.smooth && order(term) > 0 ? withLimit(term) : term;
  }

  private Factored combine(Op op, List<Factored> in, Factored whole) {
    Factored a = in.getFirst();
    Factored b = in.getLast();
    return switch (op) {
      case MULTIPLY -> with(whole, a.order.plus(b.order), a.cofactor.times(b.cofactor));
      case DIVIDE -> with(whole, a.order.minus(b.order), a.cofactor.over(b.cofactor));
      case NEGATE -> with(whole, a.order, a.cofactor.negated());
      case ADD, SUBTRACT -> {
        Expr order = lower(a, b);
        yield uncancelled(with(whole, order, Expr.of(op, part(a, order), part(b, order))));
      }
      case POWER -> power(whole, a, b.value);
      case SQRT -> power(whole, a, Expr.constant(0.5));
      case ABS -> {
        Expr size = Expr.of(op, a.cofactor);
        yield with(whole, a.order, bySign(a.order, size.negated(), size));
      }
      case MIN, MAX -> {
        Expr order = lower(a, b);
        Expr mirrored = Expr.of(op == Op.MIN ? Op.MAX : Op.MIN, part(a, order), part(b, order));
        yield with(
            whole, order, bySign(order, mirrored, Expr.of(op, part(a, order), part(b, order))));
      }
      case IF -> {
        Expr order = lower(in.get(1), b);
        yield with(whole, order, Expr.of(op, a.value, part(in.get(1), order), part(b, order)));
      }
      case LOG, LOG10 -> order(a) == 0 ? uncancelled(whole) : rough(whole);
      case SIN, TAN, ASIN, ATAN, SINH, TANH -> order(a) < 0 ? rough(whole) : uncancelled(whole);
      default -> order(a) < 0 || order(b) < 0 ? rough(whole) : whole;
    };
  }

  private Expr part(Factored term, Expr order) {
    return order.is(0) ? term.value : over(term, order);
  }

  private static Factored with(Factored whole, Expr order, Expr cofactor) {
    return new Factored(order, cofactor, whole.value, whole.smooth);
  }

  private static Factored rough(Factored term) {
    return new Factored(term.order, term.cofactor, term.value, false);
  }

  private Expr lower(Factored a, Factored b) {
    return order(a) <= order(b) ? a.order : b.order;
  }

  /** Chooses by the sign of x^order. */
  private Expr bySign(Expr order, Expr negative, Expr positive) {
    return Math.abs(samples.constant(order) % 2) == 1
        ? Expr.of(Op.IF, Expr.of(Op.LESS, state, Expr.ZERO), negative, positive)
        : positive;
  }

  private Factored power(Factored whole, Factored base, Expr exponent) {
    double power = samples.constant(exponent);
    if (base.order.is(0)) {
      return whole;
    }
    // The root of x^2 is not x.
    if (Double.isNaN(power) || (power % 1 != 0 && order(base) % 2 == 0)) {
      return rough(whole);
    }
    Expr cofactor = base.cofactor.is(1) ? Expr.ONE : Expr.of(Op.POWER, base.cofactor, exponent);
    Factored term = with(whole, base.order.times(exponent), cofactor);
    return power % 1 == 0 ? term : rough(term);
  }

  /** Takes out the further power of x that a cofactor holds if it vanishes at x = 0. */
  private Factored uncancelled(Factored term) {
    if (expanding || term.cofactor.is(0) || !coefficient(term).is(0)) {
      return term;
    }
    expanding = true;
    Factored change = of(differences.change(term.cofactor));
    expanding = false;
    if (!(order(change) > 0)) {
      return term;
    }
    Factored found = with(term, term.order.plus(change.order), change.cofactor);
    Op outermost = term.value.op();
    boolean losesDigits = outermost == Op.ADD || outermost == Op.SUBTRACT || outermost == Op.LOG;
    return keepsDigits && losesDigits
        ? new Factored(found.order, found.cofactor, over(found, Expr.ZERO), found.smooth)
        : found;
  }

  /**
   * Repairs a product that vanishes at x = 0, if it or its derivative evaluates to 0 times
   * infinity.
   */
  private Factored withLimit(Factored term) {
    Map<Expr, Expr> zero = Map.of(state, IdentitySamples.UNFOLDED_ZERO);
    if (Graphs.substitute(List.of(term.value, term.value.derivative(state)), zero).stream()
        .noneMatch(samples::isUndefined)) {
      return term;
    }
    Expr isAbsent = Expr.of(Op.EQUAL, state, Expr.ZERO);
    Expr coefficient = coefficient(term);
    if (samples.isFinite(coefficient)) {
      Expr cofactor = Expr.of(Op.IF, isAbsent, coefficient, term.cofactor);
      regular.add(cofactor);
      Expr value = over(with(term, term.order, cofactor), Expr.ZERO);
      return new Factored(term.order, cofactor, value, order(term) >= 1);
    }
    Expr near = at(term.cofactor, TRACE);
    double growth = samples.of(at(term.cofactor, TRACE * TRACE))[0] / samples.of(near)[0];
    if (!(Math.abs(growth) < 100)) {
      return term;
    }
    // The cofactor grows as a logarithm. A root has the same value and the same infinite
    // derivative.
    Expr atZero =
        order(term) > 1 ? Expr.ZERO : Expr.of(Op.SIGN, near).times(Expr.of(Op.SQRT, state));
    Expr value = Expr.of(Op.IF, isAbsent, atZero, term.value);
    var repaired = new Factored(term.order, term.cofactor, value, false);
    factored.put(value, repaired);
    return repaired;
  }

  private Expr at(Expr expr, double value) {
    return Graphs.substitute(List.of(expr), Map.of(state, Expr.constant(value))).getFirst();
  }
}
