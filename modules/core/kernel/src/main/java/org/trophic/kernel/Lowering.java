package org.trophic.kernel;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Turns expressions into values.
 *
 * <p>Quotients share reciprocals and products fuse, which moves a result by a rounding or two. That
 * would matter where whole numbers meet a jump, as in {@code floor(x/3)} or {@code n/10 < 0.3}. So
 * terms in time and parameters alone, and all of a model that uses {@code floor} or {@code mod},
 * are rounded exactly as written.
 */
final class Lowering {
  private static final int LARGEST_EXPANDED_POWER = 16;

  /** A lowered node, and whether it depends on time and parameters alone. */
  private record Lowered(Value value, boolean stateless) {}

  private final KernelGraph graph;
  private final Map<Expr, ? extends Value> bindings;
  private final boolean allAsWritten;
  private final Set<Expr> loneDivisors;
  private final Value zero;
  private final Value one;

  private Lowering(
      KernelGraph graph,
      Map<Expr, ? extends Value> bindings,
      boolean allAsWritten,
      Set<Expr> lone) {
    this.loneDivisors = lone;
    this.graph = graph;
    this.bindings = bindings;
    this.allAsWritten = allAsWritten;
    this.zero = graph.constant(0);
    this.one = graph.constant(1);
  }

  /**
   * Lowers expressions.
   *
   * @param alone whether nothing else will want their reciprocals
   */
  static List<Value> lower(
      KernelGraph graph, List<Expr> roots, Map<Expr, ? extends Value> bindings, boolean alone) {
    List<Expr> nodes = Graphs.nodes(roots);
    boolean counts = nodes.stream().anyMatch(node -> node.op() == Op.FLOOR || node.op() == Op.MOD);
    var lowering = new Lowering(graph, bindings, counts, alone ? loneDivisors(nodes) : Set.of());
    return Graphs.fold(roots, lowering::node).stream().map(Lowered::value).toList();
  }

  private static Set<Expr> loneDivisors(List<Expr> nodes) {
    Map<Expr, Long> quotients =
        nodes.stream()
            .filter(node -> node.op() == Op.DIVIDE)
            .collect(Collectors.groupingBy(node -> node.operand(1), Collectors.counting()));
    quotients.values().removeIf(count -> count > 1);
    return quotients.keySet();
  }

  private Lowered node(Expr node, List<Lowered> operands) {
    Value bound = bindings.get(node);
    if (bound != null) {
      return new Lowered(bound, bound.invariant || node.op() == Op.TIME);
    }
    if (node.op() == Op.CONSTANT) {
      return new Lowered(graph.constant(node.value()), true);
    }
    if (operands.isEmpty()) {
      throw new IllegalArgumentException(node + " is not bound to a value");
    }
    boolean stateless = operands.stream().allMatch(Lowered::stateless);
    List<Value> values = operands.stream().map(Lowered::value).toList();
    if (node.op() == Op.DIVIDE
        && !(stateless || allAsWritten || values.get(1).invariant)
        && loneDivisors.contains(node.operand(1))) {
      return new Lowered(values.get(0).scaledOver(values.get(1)), false);
    }
    return new Lowered(operation(node.op(), values, stateless || allAsWritten), stateless);
  }

  private Value operation(Op op, List<Value> operands, boolean asWritten) {
    Value a = operands.getFirst();
    Value b = operands.getLast();
    if (op != Op.IF && a.invariant && b.invariant) {
      return call(op, a, b);
    }
    return switch (op) {
      case CONSTANT, VARIABLE, TIME -> throw new IllegalArgumentException(op + " is a leaf");
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> asWritten ? a.roundedTimes(b) : a.times(b);
      case DIVIDE -> asWritten ? a.over(b) : a.times(b.reciprocal());
      case NEGATE -> a.negated();
      case POWER -> asWritten ? call(op, a, b) : power(a, b);
      case EXP -> Elementary.exp(a);
      case LOG -> Elementary.log(a);
      case LOG10 -> asWritten ? call(op, a, b) : Elementary.log(a).times(1 / StrictMath.log(10));
      case SQRT -> a.sqrt();
      case ABS -> a.abs();
      case SIGN -> a.ifLess(zero, graph.constant(-1), zero.ifLess(a, one, a));
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case FLOOR -> Elementary.floor(a);
      case SIN -> Elementary.sin(a);
      case COS -> Elementary.cos(a);
      case TAN -> Elementary.sin(a).over(Elementary.cos(a));
      case SINH -> Elementary.sinh(a);
      case COSH -> Elementary.cosh(a);
      case TANH -> Elementary.tanh(a);
      case MOD, ASIN, ACOS, ATAN, ATAN2, GAMMA, POLYGAMMA -> call(op, a, b);
      case LESS -> a.ifLess(b, one, zero);
      case LESS_OR_EQUAL -> a.ifAtMost(b, one, zero);
      case EQUAL -> a.ifEqual(b, one, zero);
      case NOT_EQUAL -> a.ifEqual(b, zero, one);
      case IF -> choice(a, operands.get(1), b);
    };
  }

  private Value call(Op op, Value a, Value b) {
    return graph.make(Instruction.CALL, op.ordinal(), List.of(a, b));
  }

  private Value choice(Value condition, Value yes, Value no) {
    List<Value> parts = condition.operands;
    boolean isComparison = parts.size() == 4 && parts.get(2).is(1) && parts.get(3).is(0);
    return isComparison
        ? graph.make(condition.instruction, parts.get(0), parts.get(1), yes, no)
        : condition.ifEqual(zero, no, yes);
  }

  private Value power(Value base, Value exponent) {
    double n = exponent.instruction == Instruction.CONSTANT ? exponent.number() : Double.NaN;
    if (2 * n != Math.rint(2 * n) || Math.abs(n) > LARGEST_EXPANDED_POWER) {
      return Elementary.power(base, exponent);
    }
    Value product = n == Math.rint(n) ? one : base.sqrt();
    Value square = base;
    for (int rest = (int) Math.abs(n); rest > 0; rest /= 2) {
      product = rest % 2 == 1 ? product.times(square) : product;
      square = square.times(square);
    }
    return n < 0 ? product.reciprocal() : product;
  }
}
