package org.trophic.analyzers.proofs.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.AlgebraBudget;
import org.trophic.algebra.PolynomialRing;
import org.trophic.algebra.Ratio;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.language.Expressions;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Quantity;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Vocabulary;

/**
 * A model's equations with exact rational numbers. Each is a rational function of the states, which
 * in a map may be multiplied by the exponential of another. A number is the decimal that is
 * written.
 */
public final class RationalModel {
  /** Thrown for a model that has no such form. The message says why. */
  public static final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String reason) {
      super(reason, null, false, false);
    }
  }

  /** The product of a factor and the exponential of an exponent. */
  public record Value(Ratio factor, Ratio exponent) {}

  /** The most states, since the arguments look at each face of the orthant. */
  public static final int MOST_STATES = 6;

  private static final int HIGHEST_POWER = 30;
  private static final int DEEPEST = 400;

  private final PolynomialRing ring;
  private final ModelSyntax syntax;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, Value> known = new HashMap<>();
  private final List<Ratio> divisors = new ArrayList<>();
  private final List<Value> equations = new ArrayList<>();
  private int depth;

  /** Reads a model as it was written, with its noise set to zero. */
  public RationalModel(Model model, AlgebraBudget budget) {
    syntax = Expressions.syntax(model);
    if (!model.events().isEmpty() || model.states().size() > syntax.states().size()) {
      throw new Unsupported("it has events or lags");
    }
    if (model.states().size() > MOST_STATES) {
      throw new Unsupported("it has more than " + MOST_STATES + " states");
    }
    ring = new PolynomialRing(model.states().size(), budget);
    for (Quantity state : syntax.states()) {
      known.put(state.name(), plain(state(ring.declare(new Node.Name(state.name())))));
    }
    syntax.definitions().forEach(each -> definitions.put(each.name(), each));
    syntax.noises().forEach(name -> known.put(name, plain(constant(BigFraction.ZERO))));
    syntax.parameters().forEach(each -> known.put(each.name(), value(each.value(), Map.of())));
    for (Assignment equation : syntax.equations()) {
      Value value = value(equation.value(), Map.of());
      equations.add(isFlow() ? plain(rational(value)) : value);
    }
  }

  PolynomialRing ring() {
    return ring;
  }

  /** Returns the number of states. */
  public int size() {
    return equations.size();
  }

  /** Tells whether the equations give rates, and not next values. */
  public boolean isFlow() {
    return syntax.kind() == ModelKind.FLOW;
  }

  /** Returns the right sides. */
  public List<Value> equations() {
    return equations;
  }

  /** Returns a flow's rates, or the rational factors of a map's next values. */
  public List<Ratio> rates() {
    return equations.stream().map(Value::factor).toList();
  }

  /** Returns each of {@link #rates}, divided by its own state. */
  public List<Ratio> perCapita() {
    return IntStream.range(0, size())
        .mapToObj(i -> equations.get(i).factor.over(state(i)))
        .toList();
  }

  /** Returns all that the equations divide by as they are written, before any cancelling. */
  List<Ratio> divisors() {
    return divisors;
  }

  /** Returns one state as a function. */
  public Ratio state(int index) {
    return Ratio.of(ring.symbol(index));
  }

  /** Returns a number as a function. */
  public Ratio constant(BigFraction value) {
    return new Ratio(ring.constant(value.getNumerator()), ring.constant(value.getDenominator()));
  }

  /** Returns a weighted sum of functions, one for each weight. */
  public Ratio sum(List<BigFraction> weights, IntFunction<Ratio> functions) {
    Ratio sum = constant(BigFraction.ZERO);
    for (int i = 0; i < weights.size(); i++) {
      sum = sum.plus(functions.apply(i).times(constant(weights.get(i))));
    }
    return sum;
  }

  /** Returns the value of a function that is a constant. */
  public static BigFraction number(Ratio constant) {
    return new BigFraction(constant.above().leadingInteger(), constant.below().leadingInteger());
  }

  /** Returns a decimal as a fraction. */
  public static BigFraction fraction(BigDecimal decimal) {
    return new BigFraction(decimal.unscaledValue())
        .multiply(new BigFraction(10).pow(-decimal.scale()));
  }

  private Value plain(Ratio function) {
    return new Value(function, function.constant(0));
  }

  private static Ratio rational(Value value) {
    if (!value.exponent.isZero() && !value.factor.isZero()) {
      throw new Unsupported("it uses exp other than as a factor of a map's whole right side");
    }
    return value.factor;
  }

  private Value value(Node node, Map<String, Value> arguments) {
    if (++depth > DEEPEST) {
      throw new Unsupported("its terms are nested too deeply");
    }
    Value value =
        switch (node) {
          case Node.Numeral(double number) -> plain(constant(fraction(BigDecimal.valueOf(number))));
          case Node.Name(String name) ->
              arguments.containsKey(name) ? arguments.get(name) : named(name);
          case Node.Negation(Node operand) -> negated(value(operand, arguments));
          case Node.Power(Node base, Node exponent) ->
              power(value(base, arguments), rational(value(exponent, arguments)));
          case Node.Chain chain -> chain(chain, arguments);
          case Node.Call call -> call(call, arguments);
          case Node.Apply(Op op, List<Node> operands) when op == Op.EXP ->
              new Value(constant(BigFraction.ONE), rational(value(operands.getFirst(), arguments)));
          case Node.Apply apply ->
              throw new Unsupported("it uses the function " + Vocabulary.nameOf(apply.op()));
          case Node.Time _ -> throw new Unsupported("it depends on time");
          case Node.Pi _ -> throw new Unsupported("it uses pi");
          case Node.Shift _ -> throw new Unsupported("it uses new values on the right");
        };
    depth--;
    return value;
  }

  private Value named(String name) {
    Value value = known.get(name);
    if (value == null) {
      value = value(Objects.requireNonNull(definitions.get(name)).body(), Map.of());
      known.put(name, value);
    }
    return value;
  }

  private Value call(Node.Call call, Map<String, Value> outer) {
    Definition function = Objects.requireNonNull(definitions.get(call.function()));
    var inner = new HashMap<String, Value>();
    for (int i = 0; i < call.arguments().size(); i++) {
      inner.put(function.arguments().get(i), value(call.arguments().get(i), outer));
    }
    return value(function.body(), inner);
  }

  private static Value negated(Value value) {
    return new Value(value.factor.negated(), value.exponent);
  }

  private Value power(Value base, Ratio exponent) {
    if (!exponent.above().isConstant()
        || !exponent.below().isOne()
        || exponent.above().leadingInteger().abs().compareTo(BigInteger.valueOf(HIGHEST_POWER))
            > 0) {
      throw new Unsupported("it has a power that is not a whole number up to " + HIGHEST_POWER);
    }
    int whole = exponent.above().leadingInteger().intValue();
    if (whole < 0) {
      if (base.factor.isZero()) {
        throw new Unsupported("it divides by zero");
      }
      divisors.add(base.factor);
    }
    return new Value(base.factor.power(whole), base.exponent.times(whole));
  }

  private Value chain(Node.Chain chain, Map<String, Value> arguments) {
    Value left = value(chain.first(), arguments);
    for (Node.Link link : chain.links()) {
      Value right = value(link.operand(), arguments);
      left =
          switch (link.operator()) {
            case ADD -> plus(left, right);
            case SUBTRACT -> plus(left, negated(right));
            case MULTIPLY -> times(left, right);
            case DIVIDE -> times(left, power(right, right.factor.constant(-1)));
            default -> throw new Unsupported("it holds a comparison");
          };
    }
    return left;
  }

  private static Value times(Value a, Value b) {
    return new Value(a.factor.times(b.factor), a.exponent.plus(b.exponent));
  }

  private Value plus(Value a, Value b) {
    if (a.factor.isZero() || b.factor.isZero()) {
      return a.factor.isZero() ? b : a;
    }
    return a.exponent.equals(b.exponent)
        ? new Value(a.factor.plus(b.factor), a.exponent)
        : plain(rational(a).plus(rational(b)));
  }
}
