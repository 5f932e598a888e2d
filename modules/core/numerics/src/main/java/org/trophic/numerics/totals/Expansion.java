package org.trophic.numerics.totals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Multiplies expressions out into sums of terms, so that the same flux is the same term in each
 * equation, however it is written there.
 *
 * <p>Method: states, time, denominators and the values of functions are symbols. A denominator is
 * made monic, and numerators are divided by it, as for partial fractions. An identity that this
 * does not see, such as sin² + cos² = 1, leaves two terms apart; it never joins two that differ.
 */
final class Expansion {
  private static final int MOST_TERMS = 4000;
  private static final int HIGHEST_POWER = 6;
  private static final int MOST_DIVISION_STEPS = 200;
  private static final MathContext COMPARED_DIGITS = new MathContext(13);
  private static final Set<Op> SWITCHES =
      Set.of(Op.LESS, Op.EQUAL, Op.NOT_EQUAL, Op.MIN, Op.MAX, Op.ABS, Op.SIGN, Op.FLOOR, Op.MOD);

  /** What a symbol stands for: a node taken as it is, or an operation on expanded operands. */
  private sealed interface Meaning {}

  private record Whole(Expr node) implements Meaning {}

  private record Call(Op op, List<Map<Monomial, Double>> operands) implements Meaning {}

  private record Extreme(Op op, Set<Map<Monomial, Double>> operands) implements Meaning {}

  private final Map<Expr, Coefficient> parameters;
  private final Map<Meaning, Integer> symbols = new HashMap<>();
  private final Map<Integer, MonomialSum> denominators = new HashMap<>();

  /** Takes these variables as coefficients, and all others as symbols. */
  Expansion(Map<Expr, Coefficient> parameters) {
    this.parameters = parameters;
  }

  List<MonomialSum> of(List<Expr> expressions) {
    return Graphs.fold(expressions, this::expanded).stream().map(this::divided).toList();
  }

  private MonomialSum expanded(Expr node, List<MonomialSum> operands) {
    if (operands.isEmpty()) {
      Coefficient known =
          node.op() == Op.CONSTANT ? Coefficient.of(node.value()) : parameters.get(node);
      return known != null ? MonomialSum.of(known, Monomial.ONE) : symbol(new Whole(node));
    }
    MonomialSum a = operands.getFirst();
    MonomialSum b = operands.getLast();
    return switch (node.op()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case NEGATE -> MonomialSum.ZERO.minus(a);
      case MULTIPLY -> product(node, a, b);
      case DIVIDE -> b.terms().isEmpty() ? call(Op.DIVIDE, operands) : product(node, a, inverse(b));
      case POWER -> power(node, a, b);
      case EXP -> exponential(divided(a));
      case SQRT -> power(node, a, MonomialSum.of(Coefficient.of(0.5), Monomial.ONE));
      case LESS -> call(Op.LESS, List.of(a.minus(b), MonomialSum.ZERO));
      case LESS_OR_EQUAL ->
          MonomialSum.ONE.minus(call(Op.LESS, List.of(b.minus(a), MonomialSum.ZERO)));
      case IF -> b.plus(product(node, truth(node.operand(0), a), operands.get(1).minus(b)));
      default -> call(node.op(), operands);
    };
  }

  private MonomialSum truth(Expr test, MonomialSum value) {
    return test.op() == Op.LESS || test.op() == Op.LESS_OR_EQUAL
        ? value
        : call(Op.NOT_EQUAL, List.of(value, MonomialSum.ZERO));
  }

  private MonomialSum product(Expr node, MonomialSum a, MonomialSum b) {
    boolean large = (long) a.terms().size() * b.terms().size() > MOST_TERMS;
    // A symbol of the node's own holds what is too long to multiply out.
    return large ? symbol(new Whole(node)) : a.times(b);
  }

  private MonomialSum power(Expr node, MonomialSum base, MonomialSum exponent) {
    Coefficient order = exponent.coefficient(Monomial.ONE);
    double number = order.value();
    if (base.isConstant() || !exponent.isConstant() || order.expr().op() != Op.CONSTANT) {
      return call(Op.POWER, List.of(base, exponent));
    }
    if (number == Math.rint(number) && Math.abs(number) <= HIGHEST_POWER) {
      MonomialSum factor = number < 0 ? inverse(base) : base;
      MonomialSum result = MonomialSum.ONE;
      for (int k = 0; k < Math.abs(number); k++) {
        if ((long) result.terms().size() * factor.terms().size() > MOST_TERMS) {
          return symbol(new Whole(node));
        }
        result = result.times(factor);
      }
      return result;
    }
    Monomial only = base.leading();
    Coefficient factor = base.coefficient(only);
    if (base.terms().size() == 1
        && factor.value() > 0
        && List.copyOf(only.powers().values()).equals(List.of(1.0))) {
      return call(Op.POWER, List.of(MonomialSum.of(factor, Monomial.ONE), exponent))
          .times(MonomialSum.of(Coefficient.ONE, Monomial.ONE.times(only, number)));
    }
    return call(Op.POWER, List.of(base, exponent));
  }

  /** Writes exp(c + a x + b y) as exp(c) exp(x)^a exp(y)^b, so that exponentials multiply. */
  private MonomialSum exponential(MonomialSum exponent) {
    Monomial product = Monomial.ONE;
    for (var term : exponent.terms().entrySet()) {
      if (!term.getKey().equals(Monomial.ONE)) {
        int symbol = number(new Call(Op.EXP, List.of(Map.of(term.getKey(), 1.0))));
        product = product.times(Monomial.of(symbol), rounded(term.getValue().value()));
      }
    }
    MonomialSum constant = MonomialSum.of(exponent.coefficient(Monomial.ONE), Monomial.ONE);
    MonomialSum factor = call(Op.EXP, List.of(constant));
    double size = factor.coefficient(Monomial.ONE).value();
    // A factor that underflows would hide the whole term.
    return size > 1e-100 && size < 1e100
        ? factor.times(MonomialSum.of(Coefficient.ONE, product))
        : call(Op.EXP, List.of(exponent));
  }

  /** Returns 1 / p, with p's common factor and leading coefficient taken out of the new symbol. */
  private MonomialSum inverse(MonomialSum p) {
    Monomial common = p.terms().keySet().stream().reduce(Monomial::commonFactor).orElseThrow();
    Coefficient scale = Coefficient.ONE.over(p.coefficient(p.leading()));
    MonomialSum outside = MonomialSum.of(scale, Monomial.ONE.times(common, -1));
    if (p.terms().size() == 1) {
      return outside;
    }
    MonomialSum monic = p.times(outside);
    int symbol = number(new Call(Op.DIVIDE, List.of(key(monic))));
    denominators.putIfAbsent(symbol, monic);
    return outside.times(
        MonomialSum.of(Coefficient.ONE, Monomial.ONE.times(Monomial.of(symbol), -1)));
  }

  /** Replaces each denominator's symbol in a numerator, and takes whole parts out of fractions. */
  private MonomialSum divided(MonomialSum p) {
    var done = new LinkedHashMap<Monomial, Coefficient>();
    var pending = new LinkedHashMap<>(p.terms());
    int steps = MOST_DIVISION_STEPS + 8 * pending.size();
    while (!pending.isEmpty()) {
      Map.Entry<Monomial, Coefficient> term = pending.pollFirstEntry();
      MonomialSum whole = MonomialSum.of(term.getValue(), term.getKey());
      MonomialSum parts = steps > 0 ? dividedOnce(whole) : whole;
      if (parts.equals(whole)) {
        MonomialSum.add(done, term.getKey(), term.getValue());
      } else {
        steps--;
        parts.terms().forEach((monomial, factor) -> MonomialSum.add(pending, monomial, factor));
      }
    }
    return new MonomialSum(done);
  }

  private MonomialSum dividedOnce(MonomialSum term) {
    Monomial monomial = term.leading();
    for (int symbol : monomial.powers().keySet()) {
      MonomialSum denominator = denominators.get(symbol);
      if (denominator == null) {
        continue;
      }
      Monomial itself = Monomial.of(symbol);
      if (monomial.power(symbol) >= 1) {
        return term.times(reciprocal(itself)).times(denominator);
      }
      Monomial leading = denominator.leading();
      if (monomial.power(symbol) <= -1 && leading.divides(monomial)) {
        // With d = leading + rest, leading / d = 1 - rest / d.
        MonomialSum rest = denominator.minus(MonomialSum.of(Coefficient.ONE, leading));
        return term.times(reciprocal(leading))
            .times(MonomialSum.of(Coefficient.ONE, itself).minus(rest));
      }
    }
    return term;
  }

  private static MonomialSum reciprocal(Monomial monomial) {
    return MonomialSum.of(Coefficient.ONE, Monomial.ONE.times(monomial, -1));
  }

  private MonomialSum call(Op op, List<MonomialSum> operands) {
    if (operands.stream().allMatch(MonomialSum::isConstant)) {
      List<Coefficient> in = operands.stream().map(p -> p.coefficient(Monomial.ONE)).toList();
      Expr expr = Expr.of(op, in.stream().map(Coefficient::expr).toArray(Expr[]::new));
      double value = op.apply(in.getFirst().value(), in.getLast().value(), 0);
      // A switch on a varied parameter has no generic value: it may turn a loss on somewhere.
      return expr.op() != Op.CONSTANT && SWITCHES.contains(op)
          ? symbol(new Whole(expr))
          : MonomialSum.of(Coefficient.of(expr, value), Monomial.ONE);
    }
    var keys = new ArrayList<Map<Monomial, Double>>();
    operands.forEach(operand -> keys.add(key(divided(operand))));
    return symbol(
        op == Op.MIN || op == Op.MAX ? new Extreme(op, Set.copyOf(keys)) : new Call(op, keys));
  }

  private static Map<Monomial, Double> key(MonomialSum p) {
    var key = new HashMap<Monomial, Double>();
    p.terms().forEach((monomial, coefficient) -> key.put(monomial, rounded(coefficient.value())));
    return key;
  }

  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(COMPARED_DIGITS).doubleValue()
        : value;
  }

  private MonomialSum symbol(Meaning meaning) {
    return MonomialSum.of(Coefficient.ONE, Monomial.of(number(meaning)));
  }

  private int number(Meaning meaning) {
    return symbols.computeIfAbsent(meaning, _ -> symbols.size());
  }
}
