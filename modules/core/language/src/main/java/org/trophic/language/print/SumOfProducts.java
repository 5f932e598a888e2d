package org.trophic.language.print;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;

/** Sums of products of whole powers, in the order of their first mention. {@link Tidy} uses it. */
final class SumOfProducts {
  private static final int HIGHEST_POWER = 1_000;
  private static final int MOST_MULTIPLIED_OUT = 40;

  /** The coefficient of each product, which gives the power of each of its factors. */
  record Sum(Map<Map<Expr, Integer>, Double> terms) {}

  /** The sums that stand in brackets as factors. */
  private final Map<Expr, Sum> brackets = new HashMap<>();

  private final List<Expr> states;

  SumOfProducts(List<Expr> states) {
    this.states = states;
  }

  Sum combine(Expr node, List<Sum> operands) {
    return switch (node.op()) {
      case CONSTANT ->
          node.is(Math.PI) || !Double.isFinite(node.value()) ? atom(node) : number(node.value());
      case VARIABLE, TIME -> atom(node);
      case ADD -> shortest(plus(operands.get(0), operands.get(1), 1));
      case SUBTRACT -> shortest(plus(operands.get(0), operands.get(1), -1));
      case NEGATE -> plus(number(0), operands.get(0), -1);
      case MULTIPLY -> times(factor(operands.get(0)), factor(operands.get(1)));
      case DIVIDE -> times(factor(operands.get(0)), power(factor(operands.get(1)), -1));
      default -> {
        Expr exponent = node.operands().getLast();
        if (node.op() == Op.POWER
            && exponent.is((int) exponent.value())
            && Math.abs(exponent.value()) < 10) {
          yield power(factor(operands.get(0)), (int) exponent.value());
        }
        yield atom(Expr.of(node.op(), operands.stream().map(this::expr).toArray(Expr[]::new)));
      }
    };
  }

  private static Sum number(double value) {
    return new Sum(value == 0 ? Map.of() : Map.of(Map.of(), value));
  }

  private static Sum atom(Expr expr) {
    return new Sum(Map.of(Map.of(expr, 1), 1.0));
  }

  /** Returns a sum as one term, in brackets if it has several. */
  private Sum factor(Sum sum) {
    if (sum.terms().size() < 2) {
      return sum;
    }
    boolean negative = sum.terms().values().stream().allMatch(coefficient -> coefficient < 0);
    Sum inner = negative ? plus(number(0), sum, -1) : sum;
    Expr bracket = expr(inner);
    brackets.put(bracket, inner);
    return new Sum(Map.of(Map.of(bracket, 1), negative ? -1.0 : 1.0));
  }

  private static Sum plus(Sum a, Sum b, double sign) {
    var terms = new LinkedHashMap<>(a.terms());
    b.terms()
        .forEach((product, coefficient) -> terms.merge(product, sign * coefficient, Double::sum));
    terms.values().removeIf(coefficient -> coefficient == 0);
    return new Sum(terms);
  }

  private static Sum times(Sum a, Sum b) {
    var terms = new LinkedHashMap<Map<Expr, Integer>, Double>();
    for (var left : a.terms().entrySet()) {
      for (var right : b.terms().entrySet()) {
        var product = new LinkedHashMap<>(left.getKey());
        right.getKey().forEach((factor, power) -> product.merge(factor, power, Integer::sum));
        product.values().removeIf(power -> power == 0);
        terms.merge(product, left.getValue() * right.getValue(), Double::sum);
      }
    }
    terms.values().removeIf(coefficient -> coefficient == 0);
    return new Sum(terms);
  }

  /** Raises one term. A number that divides stays a factor, so x/3 does not become 0.333 x. */
  private Sum power(Sum term, int exponent) {
    var product = new LinkedHashMap<Expr, Integer>();
    double coefficient = 0;
    for (var entry : term.terms().entrySet()) {
      coefficient = entry.getValue();
      entry.getKey().forEach((factor, power) -> product.put(factor, power * exponent));
    }
    if (coefficient == 0 || product.values().stream().anyMatch(p -> Math.abs(p) > HIGHEST_POWER)) {
      return atom(Expr.of(Op.POWER, expr(term), Expr.constant(exponent)));
    }
    if (exponent < 0 && Math.abs(coefficient) != 1) {
      product.merge(Expr.constant(Math.abs(coefficient)), exponent, Integer::sum);
      coefficient = Math.signum(coefficient);
    }
    return new Sum(Map.of(product, StrictMath.pow(coefficient, exponent)));
  }

  private Sum shortest(Sum sum) {
    if (sum.terms().size() > MOST_MULTIPLIED_OUT) {
      return sum;
    }
    Sum expanded = number(0);
    for (var term : sum.terms().entrySet()) {
      Sum product = number(term.getValue());
      for (var factor : term.getKey().entrySet()) {
        Sum inner = factor.getValue() == 1 ? brackets.get(factor.getKey()) : null;
        product =
            times(product, inner != null ? inner : new Sum(Map.of(Map.ofEntries(factor), 1.0)));
        if (product.terms().size() > MOST_MULTIPLIED_OUT) {
          return sum;
        }
      }
      expanded = plus(expanded, product, 1);
    }
    return length(expanded, 2) < length(sum, 2) ? expanded : sum;
  }

  /** Counts the symbols of a sum, looking some levels into its brackets. */
  private int length(Sum sum, int levels) {
    int length = 0;
    for (Map<Expr, Integer> product : sum.terms().keySet()) {
      length++;
      for (Expr factor : product.keySet()) {
        Sum inner = levels > 0 ? brackets.get(factor) : null;
        length += inner != null ? length(inner, levels - 1) : factor.operands().isEmpty() ? 1 : 4;
      }
    }
    return length;
  }

  Expr expr(Sum sum) {
    Expr total = Expr.ZERO;
    for (var term : sum.terms().entrySet()) {
      Expr size = product(Math.abs(term.getValue()), term.getKey());
      total = term.getValue() < 0 ? total.minus(size) : total.plus(size);
    }
    return total;
  }

  private Expr product(double coefficient, Map<Expr, Integer> powers) {
    var factors = new ArrayList<>(powers.entrySet());
    factors.sort(Comparator.comparingInt(factor -> rank(factor.getKey())));
    Expr above = Expr.constant(rounded(coefficient));
    Expr below = Expr.ONE;
    for (var factor : factors) {
      Expr raised = Expr.of(Op.POWER, factor.getKey(), Expr.constant(Math.abs(factor.getValue())));
      if (factor.getValue() > 0) {
        above = above.times(raised);
      } else {
        below = below.times(raised);
      }
    }
    return above.over(below);
  }

  /** Numbers come first, then parameters, then states, then brackets, then functions. */
  private int rank(Expr factor) {
    return switch (factor.op()) {
      case CONSTANT -> 0;
      case VARIABLE, TIME -> states.contains(factor) ? 2 : 1;
      case ADD, SUBTRACT, POWER -> 3;
      default -> 4;
    };
  }

  /** Hides the last bit's error, so that 3 times 0.1 shows as 0.3. */
  private static double rounded(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue()
        : value;
  }
}
