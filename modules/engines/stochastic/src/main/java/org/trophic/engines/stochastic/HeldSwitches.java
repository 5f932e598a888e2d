package org.trophic.engines.stochastic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;

/**
 * Holds each discontinuous switch at one value for a whole step, so that a solver sees smooth
 * equations.
 *
 * <p>A switch in time is read in the middle of the step. One in the states is weighted, in the
 * drift, by the fraction of the step spent on each side, which also gives tangents their jump at
 * the surface. In the diffusion it is read at the start, as Ito's integral demands.
 */
final class HeldSwitches {
  /** The operations whose value jumps. */
  static final List<Op> JUMPING = List.of(Op.LESS, Op.LESS_OR_EQUAL, Op.SIGN, Op.FLOOR, Op.MOD);

  private final Set<Expr> states;
  private final UnaryOperator<Expr> atStart;
  private final UnaryOperator<Expr> atEnd;
  private final List<UnaryOperator<Expr>> perturbed;
  private final Map<Expr, Expr> values = new HashMap<>();
  private final Set<Expr> fractions = new HashSet<>();

  /**
   * Takes the ways to evaluate an expression at the time of the step's midpoint: at the step's
   * first point, at its last, and where one standard deviation of each noise would take it.
   */
  HeldSwitches(
      List<Expr> states,
      UnaryOperator<Expr> atStart,
      UnaryOperator<Expr> atEnd,
      List<UnaryOperator<Expr>> perturbed) {
    this.perturbed = perturbed;
    this.states = Set.copyOf(states);
    this.atStart = atStart;
    this.atEnd = atEnd;
  }

  /** Tells whether a model's equations apply one of some operations to a term in the states. */
  static boolean hasJumps(Model model, List<Op> operations) {
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    return Graphs.nodes(model.equations()).stream()
        .filter(node -> operations.contains(node.op()))
        .anyMatch(node -> Graphs.nodes(List.of(node)).stream().anyMatch(states::contains));
  }

  /** Returns the value of each placeholder that the locked expressions hold. */
  Map<Expr, Expr> values() {
    return values;
  }

  /** Puts placeholders for the switches. */
  List<Expr> lock(List<Expr> expressions, boolean weighted) {
    return Graphs.fold(expressions, (node, operands) -> locked(node, operands, weighted));
  }

  private Expr locked(Expr node, List<Expr> operands, boolean weighted) {
    if (operands.isEmpty()) {
      return node;
    }
    Op op = node.op();
    if (op == Op.LESS || op == Op.LESS_OR_EQUAL || op == Op.SIGN || op == Op.FLOOR) {
      Expr placeholder = Expr.variable("#switch" + values.size());
      boolean crosses =
          weighted
              && op != Op.FLOOR
              && Graphs.nodes(List.of(node)).stream().anyMatch(states::contains);
      values.put(placeholder, crosses ? fraction(node) : atStart.apply(node));
      if (crosses && op != Op.SIGN) {
        fractions.add(placeholder);
      }
      return placeholder;
    }
    Expr rebuilt = Expr.of(op, operands.toArray(new Expr[0]));
    if (op == Op.MULTIPLY && fractions.containsAll(operands)) {
      fractions.add(rebuilt);
    }
    if (op != Op.IF || !fractions.contains(operands.getFirst())) {
      return rebuilt;
    }
    // A branch that has no weight in the step may be undefined there.
    Expr fraction = operands.get(0);
    Expr rest = Expr.ONE.minus(fraction);
    return Expr.of(Op.IF, fraction, fraction.times(operands.get(1)), Expr.ZERO)
        .plus(Expr.of(Op.IF, rest, rest.times(operands.get(2)), Expr.ZERO));
  }

  private Expr fraction(Expr node) {
    boolean isSign = node.op() == Op.SIGN;
    Expr height = isSign ? node.operand(0) : node.operand(1).minus(node.operand(0));
    Expr first = atStart.apply(height);
    Expr last = atEnd.apply(height);
    Expr sum = first.plus(last);
    Expr square = last.minus(first).times(last.minus(first));
    // A noisy path moves about within a step, even if it ends where it began. Without this width
    // such steps would perturb the tangents hugely, and bias the exponents by some tenths.
    for (UnaryOperator<Expr> reading : perturbed) {
      Expr jolt = reading.apply(height).minus(first);
      square = square.plus(jolt.times(jolt).times(2));
    }
    Expr width = Expr.of(Op.SQRT, square);
    Expr balance = sum.over(width);
    return Expr.of(
        Op.IF,
        Expr.of(Op.LESS, Expr.of(Op.ABS, sum), width),
        isSign ? balance : balance.plus(Expr.ONE).times(0.5),
        isSign ? Expr.of(Op.SIGN, sum) : Expr.of(node.op(), Expr.ZERO, sum));
  }
}
