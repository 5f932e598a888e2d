package org.trophic.analyzers.proofs.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.PolynomialRing;
import org.trophic.algebra.Ratio;
import org.trophic.analyzers.proofs.check.Atom.Kind;
import org.trophic.analyzers.proofs.check.RationalModel.Unsupported;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.language.Expressions;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Vocabulary;

/** Turns a model's expressions, as they were written, into exact quotients of polynomials. */
final class ExactReader {
  private static final int HIGHEST_POWER = 30;
  private static final int DEEPEST = 400;

  /** All that the equations divide by, before any cancelling. */
  final List<Ratio> divisors = new ArrayList<>();

  /** All that the equations take a logarithm or a root of. */
  final List<Ratio> radicands = new ArrayList<>();

  private final PolynomialRing ring;
  private final Atoms atoms;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<String, Node> equations = new HashMap<>();
  private final Map<String, Ratio> known = new HashMap<>();
  private final Map<String, String> earlier = new HashMap<>();
  private int depth;

  /**
   * Prepares to read, given the names that are symbols. Other parameters take their values, and
   * noise is zero.
   */
  ExactReader(Model model, List<String> symbols, PolynomialRing ring, Atoms atoms) {
    ModelSyntax syntax = Expressions.syntax(model);
    for (int i = syntax.states().size(); i < model.states().size(); i++) {
      earlier.put(model.equations().get(i).name(), symbols.get(i));
      equations.put(symbols.get(i), new Node.Name(model.equations().get(i).name()));
    }
    this.ring = ring;
    this.atoms = atoms;
    symbols.forEach(
        name -> known.put(name, Ratio.of(ring.symbol(ring.declare(new Node.Name(name))))));
    syntax.definitions().forEach(each -> definitions.put(each.name(), each));
    syntax
        .parameters()
        .forEach(each ->
            definitions.put(
                each.name(),
                new Definition(ModelSyntax.Purpose.TERM, each.name(), List.of(), each.value())));
    syntax.noises().forEach(name -> known.put(name, whole(0)));
    syntax.equations().forEach(each -> equations.put(each.state(), each.value()));
  }

  /** Returns the rate or the next value of a state. */
  Ratio rightSide(String state) {
    return value(Objects.requireNonNull(equations.get(state)), Map.of());
  }

  /** Tells whether the right sides that were read so far use a name. */
  boolean hasRead(String name) {
    return known.containsKey(name);
  }

  /** Returns the value that is written for a parameter, even if it is a symbol here. */
  Ratio written(String parameter) {
    return value(Objects.requireNonNull(definitions.get(parameter)).body(), Map.of());
  }

  private Ratio whole(long number) {
    return Ratio.of(ring.constant(number));
  }

  private Ratio value(Node node, Map<String, Ratio> arguments) {
    if (++depth > DEEPEST) {
      throw new Unsupported("its terms are nested too deeply");
    }
    Ratio value =
        switch (node) {
          case Node.Numeral(double number) ->
              RationalModel.constant(ring, RationalModel.fraction(BigDecimal.valueOf(number)));
          case Node.Name(String name) ->
              arguments.containsKey(name) ? arguments.get(name) : named(name);
          case Node.Negation(Node operand) -> value(operand, arguments).negated();
          case Node.Power(Node base, Node exponent) ->
              power(value(base, arguments), value(exponent, arguments));
          case Node.Chain chain -> chain(chain, arguments);
          case Node.Call call -> call(call, arguments);
          case Node.Apply(Op op, List<Node> operands) ->
              function(op, () -> value(operands.getFirst(), arguments));
          case Node.Time _ -> atoms.symbol(Kind.TIME, whole(0));
          case Node.Delayed _ -> throw new Unsupported("it has delays");
          case Node.Spatial _ -> throw new Unsupported("it has space");
          case Node.Pi _ -> atoms.symbol(Kind.PI, whole(0));
          case Node.Shift(String state, int steps) ->
              steps > 0 ? rightSide(state) : named(lag(state, -steps));
        };
    depth--;
    return value;
  }

  private String lag(String state, int steps) {
    return steps == 0 ? state : lag(Objects.requireNonNull(earlier.get(state)), steps - 1);
  }

  private Ratio named(String name) {
    Ratio value = known.get(name);
    if (value == null) {
      value = value(Objects.requireNonNull(definitions.get(name)).body(), Map.of());
      known.put(name, value);
    }
    return value;
  }

  private Ratio call(Node.Call call, Map<String, Ratio> outer) {
    Definition function = Objects.requireNonNull(definitions.get(call.function()));
    var inner = new HashMap<String, Ratio>();
    for (int i = 0; i < call.arguments().size(); i++) {
      inner.put(function.arguments().get(i), value(call.arguments().get(i), outer));
    }
    return value(function.body(), inner);
  }

  private Ratio function(Op op, Supplier<Ratio> operand) {
    return switch (op) {
      case EXP -> exp(operand.get());
      case LOG -> log(operand.get());
      case LOG10 -> log(operand.get()).over(log(whole(10)));
      case SQRT -> power(operand.get(), whole(1).over(whole(2)));
      case SIN -> atoms.symbol(Kind.SIN, operand.get());
      case COS -> atoms.symbol(Kind.COS, operand.get());
      case TANH -> atoms.symbol(Kind.TANH, operand.get());
      case ATAN -> atoms.symbol(Kind.ATAN, operand.get());
      default -> throw new Unsupported("it uses the function " + Vocabulary.nameOf(op));
    };
  }

  private Ratio exp(Ratio exponent) {
    return exponent.isZero() ? whole(1) : atoms.symbol(Kind.EXP, exponent);
  }

  private Ratio log(Ratio argument) {
    radicands.add(argument);
    return argument.equals(whole(1)) ? whole(0) : atoms.symbol(Kind.LOG, argument);
  }

  private Ratio power(Ratio base, Ratio exponent) {
    if (!exponent.above().isConstant() || !exponent.below().isConstant()) {
      return exp(exponent.times(log(base)));
    }
    BigFraction power = RationalModel.number(exponent);
    if (power.abs().compareTo(new BigFraction(HIGHEST_POWER)) > 0) {
      throw new Unsupported("it has a power above " + HIGHEST_POWER);
    }
    BigFraction fraction =
        new BigFraction(power.getNumerator().mod(power.getDenominator()), power.getDenominator());
    int whole = power.subtract(fraction).intValue();
    if (whole < 0) {
      if (base.isZero()) {
        throw new Unsupported("it divides by zero");
      }
      divisors.add(base);
    }
    if (fraction.equals(BigFraction.ZERO) || base.isZero()) {
      return fraction.equals(BigFraction.ZERO) ? base.power(whole) : base;
    }
    radicands.add(base);
    return base.power(whole).times(atoms.symbol(new Atom(Kind.ROOT, base, fraction)));
  }

  private Ratio chain(Node.Chain chain, Map<String, Ratio> arguments) {
    Ratio left = value(chain.first(), arguments);
    for (Node.Link link : chain.links()) {
      Ratio right = value(link.operand(), arguments);
      left =
          switch (link.operator()) {
            case ADD -> left.plus(right);
            case SUBTRACT -> left.minus(right);
            case MULTIPLY -> left.times(right);
            case DIVIDE -> left.times(power(right, whole(-1)));
            default -> throw new Unsupported("it holds a comparison");
          };
    }
    return left;
  }
}
