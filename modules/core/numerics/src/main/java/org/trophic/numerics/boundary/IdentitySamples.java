package org.trophic.numerics.boundary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;

/**
 * Tests identities by evaluating expressions at fixed pseudo-random points, since an analytic
 * function that vanishes at generic points vanishes everywhere. The states are positive, and spread
 * over many decades about their start values, so that units do not matter. The parameters are moved
 * too, so that an identity holds for all their values. Only exponents keep the model's values.
 */
final class IdentitySamples {
  static final int COUNT = 16;

  /**
   * Zero at every point. Unlike the number 0, it does not make 0/0 fold to 0 as nodes are built.
   */
  static final Expr UNFOLDED_ZERO = Expr.variable("#zero");

  /** A sum this small, relative to the sizes of its two terms, is rounding error. */
  private static final double ROUNDING = 1e-14;

  private final Map<Expr, Double> parameters = new HashMap<>();
  private final Map<Expr, Double> starts = new HashMap<>();
  private final NodeValues<Double> constants = new NodeValues<>(this::constant);
  private final NodeValues<double[]> values = new NodeValues<>(this::evaluate);
  private final NodeValues<Boolean> switching =
      new NodeValues<>((node, below) -> below.contains(true) || isSwitch(node.op()));

  IdentitySamples(Model model) {
    double[] given = model.values();
    for (int i = 0; i < given.length; i++) {
      parameters.put(model.parameters().get(i).expr(), given[i]);
    }
    double[] start = model.start();
    for (int i = 0; i < start.length; i++) {
      starts.put(model.states().get(i).expr(), start[i] == 0 ? 1 : Math.abs(start[i]));
    }
  }

  /** Returns the model's value of an expression in its parameters alone, and NaN for any other. */
  double constant(Expr expr) {
    return constants.of(expr);
  }

  private double constant(Expr node, List<Double> in) {
    if (in.isEmpty()) {
      return node.op() == Op.CONSTANT ? node.value() : parameters.getOrDefault(node, Double.NaN);
    }
    return in.contains(Double.NaN)
        ? Double.NaN
        : node.op().apply(in.getFirst(), in.get(Math.min(1, in.size() - 1)), in.getLast());
  }

  /** Returns an expression's value at each point. The array is shared. */
  double[] of(Expr expr) {
    return values.of(expr);
  }

  /** Tells whether an expression is finite at most points: it may overflow at the farthest. */
  boolean isFinite(Expr expr) {
    return 2 * Arrays.stream(of(expr)).filter(Double::isFinite).count() > COUNT;
  }

  /** Tells whether an expression is NaN at every point. */
  boolean isUndefined(Expr expr) {
    return Arrays.stream(of(expr)).allMatch(Double::isNaN);
  }

  /** Tells whether two expressions are the same function, but for rounding. */
  boolean areEqual(Expr a, Expr b) {
    if (a.equals(b)) {
      return isFinite(a);
    }
    double[] first = of(a);
    double[] second = of(b);
    int[] finite =
        IntStream.range(0, COUNT).filter(k -> Double.isFinite(first[k] - second[k])).toArray();
    return 2 * finite.length > COUNT
        && Arrays.stream(finite)
            .allMatch(k -> Math.abs(first[k] - second[k]) <= ROUNDING * Math.abs(first[k]));
  }

  /** Tells whether an expression chooses among formulas, so that samples may miss one of them. */
  boolean hasSwitch(Expr expr) {
    return switching.of(expr);
  }

  private static boolean isSwitch(Op op) {
    return switch (op) {
      case MIN, MAX, ABS, SIGN, FLOOR, MOD, LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL, IF -> true;
      default -> false;
    };
  }

  private double[] evaluate(Expr node, List<double[]> in) {
    var result = new double[COUNT];
    if (node.op() == Op.CONSTANT || node.equals(UNFOLDED_ZERO)) {
      Arrays.fill(result, node.value());
    } else if (in.isEmpty()) {
      var random = new Random(node.hashCode() * 0x9e3779b97f4a7c15L);
      Arrays.setAll(result, k -> draw(node, k, 2 * random.nextDouble() - 1));
    } else {
      double[] a = in.getFirst();
      double[] b = in.get(Math.min(1, in.size() - 1));
      double[] c = in.getLast();
      double exponent = node.op() == Op.POWER ? constant(node.operand(1)) : Double.NaN;
      Arrays.setAll(
          result, k -> node.op().apply(a[k], Double.isNaN(exponent) ? b[k] : exponent, c[k]));
    }
    return result;
  }

  private double draw(Expr variable, int point, double uniform) {
    Double parameter = parameters.get(variable);
    if (parameter != null) {
      return (parameter == 0 ? 1 : parameter) * (1 + uniform / 8);
    }
    double decades = 2 * point <= COUNT ? 0.5 : 4.0 * point - 2 * COUNT;
    return starts.getOrDefault(variable, 1.0) * StrictMath.pow(10, decades * uniform);
  }
}
