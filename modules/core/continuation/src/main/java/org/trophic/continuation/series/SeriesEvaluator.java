package org.trophic.continuation.series;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/** Evaluates expressions on power series with real constant terms. One thread at a time. */
public final class SeriesEvaluator {
  /** The highest order: that of the second Lyapunov coefficient. */
  public static final int HIGHEST_ORDER = 5;

  private final List<Expr> expressions;
  private final List<Expr> inputs;
  private final List<Expr> nodes;
  private final Map<Op, Evaluator> derivatives = new EnumMap<>(Op.class);

  /** Prepares expressions, all of whose variables are among the inputs. */
  public SeriesEvaluator(List<Expr> expressions, List<Expr> inputs) {
    this.expressions = expressions;
    this.inputs = inputs;
    nodes = Graphs.nodes(expressions);
  }

  /** Returns the series of each expression, given one for each input, all of one order. */
  public List<Series> at(List<Series> values) {
    Map<Expr, Series> known = HashMap.newHashMap(nodes.size() + inputs.size());
    for (int i = 0; i < values.size(); i++) {
      known.put(inputs.get(i), values.get(i));
    }
    Function<Expr, Series> lookup = node -> Objects.requireNonNull(known.get(node));
    for (Expr node : nodes) {
      List<Expr> in = node.operands();
      if (node.op() == Op.CONSTANT) {
        known.put(node, Series.constant(values.getFirst().order(), node.value()));
      } else if (node.op() == Op.IF) {
        known.put(node, lookup.apply(in.get(lookup.apply(in.get(0)).value() != 0 ? 1 : 2)));
      } else if (!in.isEmpty()) {
        known.put(node, apply(node.op(), lookup.apply(in.getFirst()), lookup.apply(in.getLast())));
      }
    }
    return expressions.stream().map(lookup).toList();
  }

  private Series apply(Op op, Series a, Series b) {
    double value = op.apply(a.value(), b.value(), 0);
    if (a.isConstant() && b.isConstant()) {
      return Series.constant(a.order(), value);
    }
    return switch (op) {
      case ADD -> a.plus(1, b);
      case SUBTRACT -> a.plus(-1, b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(power(b, -1));
      case NEGATE -> a.times(-1);
      case POWER ->
          b.isConstant() ? power(a, b.value()) : smooth(Op.EXP, b.times(smooth(Op.LOG, a)));
      case ABS -> a.value() < 0 ? a.times(-1) : a;
      case MIN, MAX -> value == a.value() ? a : b;
      case MOD -> a.plus(-Math.floor(a.value() / b.value()), b);
      case ATAN2 -> Series.constant(a.order(), value).plus(1, angleFromValue(a, b));
      case POLYGAMMA -> polygamma(a.value(), b);
      case SIGN, FLOOR, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> Series.constant(a.order(), value);
      default -> smooth(op, a);
    };
  }

  private static Series power(Series base, double exponent) {
    var partials = new double[base.order() + 1];
    double factor = 1;
    for (int k = 0; k < partials.length && factor != 0; k++) {
      partials[k] = factor * StrictMath.pow(base.value(), exponent - k);
      factor *= exponent - k;
    }
    return base.through(partials);
  }

  private static Series polygamma(double order, Series argument) {
    var partials = new double[argument.order() + 1];
    Arrays.setAll(partials, k -> Op.POLYGAMMA.apply(order + k, argument.value(), 0));
    return argument.through(partials);
  }

  /** Returns the angle from the point (x, y) at z = 0 to that point as it moves. */
  private Series angleFromValue(Series y, Series x) {
    Series cross = y.times(x.value()).plus(-y.value(), x);
    Series dot = x.times(x.value()).plus(y.value(), y);
    return smooth(Op.ATAN, cross.times(power(dot, -1)));
  }

  /** Applies a function of one operand, taking its derivatives from the expression graph. */
  private Series smooth(Op op, Series argument) {
    Evaluator partials = derivatives.computeIfAbsent(op, SeriesEvaluator::derivativesOf);
    return argument.through(partials.at(argument.value()));
  }

  private static Evaluator derivativesOf(Op op) {
    Expr x = Expr.variable("x");
    List<Expr> partials =
        Stream.iterate(Expr.of(op, x), f -> f.derivative(x)).limit(HIGHEST_ORDER + 1).toList();
    return Evaluator.of(partials, List.of(x));
  }
}
