package org.trophic.dynamics.flows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Finds the states that the equations cannot turn negative. What it cannot prove, it leaves out.
 */
final class Positivity {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final boolean[] factors;
  private final List<Expr> nodes;
  private final int[][] operands;
  private final int[] inputs;
  private final int[] roots;
  private final double[] low;
  private final double[] high;

  /** Prepares for rates in the given variables: the states, and then the parameters. */
  Positivity(List<Expr> rates, List<Expr> variables) {
    factors = new boolean[rates.size()];
    for (int i = 0; i < factors.length; i++) {
      factors[i] = !rates.get(i).is(0) && hasFactor(rates.get(i), variables.get(i));
    }
    nodes = Graphs.nodes(rates);
    var places = new HashMap<Expr, Integer>();
    nodes.forEach(node -> places.put(node, places.size()));
    operands = new int[nodes.size()][];
    Arrays.setAll(
        operands,
        at ->
            nodes.get(at).operands().stream()
                .mapToInt(operand -> Objects.requireNonNull(places.get(operand)))
                .toArray());
    inputs =
        nodes.stream().mapToInt(n -> n.op() == Op.VARIABLE ? variables.indexOf(n) : -1).toArray();
    roots = rates.stream().mapToInt(rate -> Objects.requireNonNull(places.get(rate))).toArray();
    low = new double[nodes.size()];
    high = new double[nodes.size()];
  }

  /** Tells whether a state is a factor of its own rate, so that it keeps its sign for ever. */
  boolean isFactor(int state) {
    return factors[state];
  }

  private static boolean hasFactor(Expr rate, Expr state) {
    var found = new HashMap<Expr, Boolean>();
    for (Expr node : Graphs.nodes(List.of(rate))) {
      List<Boolean> has = node.operands().stream().map(o -> found.getOrDefault(o, false)).toList();
      Expr small = Rewrites.smallArgument(node);
      boolean vanishes =
          switch (node.op()) {
            case VARIABLE, CONSTANT -> node.equals(state) || node.is(0);
            case ADD, SUBTRACT, MIN, MAX -> !has.contains(false);
            case MULTIPLY -> has.contains(true);
            case DIVIDE -> has.get(0) && !has.get(1);
            case NEGATE, ABS, SIN, TAN, ATAN, SINH, TANH -> has.get(0);
            case POWER -> has.get(0) && node.operand(1).value() >= 1;
            case IF -> has.get(1) && has.get(2);
            default -> false;
          };
      found.put(node, vanishes || (!small.is(0) && found.getOrDefault(small, false)));
    }
    return found.getOrDefault(rate, false);
  }

  /**
   * Returns, for an orbit through a point, the largest set of states that are not negative there
   * and none of which can fall at zero while the others are not negative.
   */
  boolean[] nonNegative(double[] state, double[] parameters) {
    var kept = new boolean[factors.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = state[i] >= 0;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < kept.length; i++) {
        if (kept[i] && !factors[i] && !(leastRateAtZero(i, kept, parameters) >= 0)) {
          kept[i] = false;
          changed = true;
        }
      }
    }
    return kept;
  }

  private double leastRateAtZero(int zero, boolean[] kept, double[] parameters) {
    for (int at = 0; at <= roots[zero]; at++) {
      int input = inputs[at];
      if (input >= kept.length) {
        put(at, parameters[input - kept.length], parameters[input - kept.length]);
      } else if (input >= 0) {
        put(at, kept[input] ? 0 : -INFINITY, input == zero ? 0 : INFINITY);
      } else if (operands[at].length > 0) {
        bound(at);
      } else if (nodes.get(at).op() == Op.CONSTANT) {
        put(at, nodes.get(at).value(), nodes.get(at).value());
      } else {
        put(at, -INFINITY, INFINITY);
      }
    }
    return low[roots[zero]];
  }

  /** Interval arithmetic that is only as sharp as signs need, and so ignores rounding. */
  private void bound(int at) {
    Op op = nodes.get(at).op();
    int a = operands[at][op == Op.IF ? 1 : 0];
    int b = operands[at][operands[at].length - 1];
    if (op != Op.IF && low[a] == high[a] && low[b] == high[b]) {
      double value = op.apply(low[a], low[b], 0);
      put(at, value, value);
      return;
    }
    switch (op) {
      case ADD -> put(at, low[a] + low[b], high[a] + high[b]);
      case SUBTRACT -> put(at, low[a] - high[b], high[a] - low[b]);
      case MULTIPLY -> product(at, a, low[b], high[b]);
      case DIVIDE -> {
        boolean oneSign = low[b] >= 0 && high[b] > 0;
        product(at, a, oneSign ? 1 / high[b] : -INFINITY, oneSign ? 1 / (low[b] + 0.0) : INFINITY);
      }
      case NEGATE -> put(at, -high[a], -low[a]);
      case POWER -> put(at, low[a] >= 0 || nodes.get(b).is(2) ? 0 : -INFINITY, INFINITY);
      case EXP, LOG, LOG10, SQRT, ATAN, SINH, TANH, SIGN, FLOOR, MIN, MAX ->
          put(at, op.apply(low[a], low[b], 0), op.apply(high[a], high[b], 0));
      case ABS, COSH -> put(at, 0, INFINITY);
      case SIN, COS -> put(at, -1, 1);
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL ->
          put(at, op == Op.LESS_OR_EQUAL && high[a] <= low[b] ? 1 : 0, 1);
      case IF -> {
        boolean holds = low[operands[at][0]] > 0;
        put(at, holds ? low[a] : Math.min(low[a], low[b]), Math.max(high[a], high[b]));
      }
      default -> put(at, -INFINITY, INFINITY);
    }
  }

  private void product(int at, int a, double from, double to) {
    double[] corners = {
      times(low[a], from), times(low[a], to), times(high[a], from), times(high[a], to)
    };
    Arrays.sort(corners);
    put(at, corners[0], corners[3]);
  }

  private static double times(double a, double b) {
    return a == 0 || b == 0 ? 0 : a * b;
  }

  private void put(int at, double from, double to) {
    low[at] = Double.isNaN(from) || from == INFINITY ? -INFINITY : from;
    high[at] = Double.isNaN(to) || to == -INFINITY ? INFINITY : to;
  }
}
