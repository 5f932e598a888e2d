package org.trophic.api.model;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A node of the expression graph: immutable, and shared, so that equal expressions are one object.
 *
 * <p>Building a node folds constants and drops sums with 0 and products with 0 or 1. Operands keep
 * the order in which they were written. {@link Graphs} differentiates and substitutes, and an
 * {@link Evaluator} gives values.
 */
public final class Expr {
  private static final Map<Expr, WeakReference<Expr>> SHARED = new WeakHashMap<>();
  private static final int DEPTH_SHOWN = 8;

  /** The number 0. */
  public static final Expr ZERO = constant(0);

  /** The number 1. */
  public static final Expr ONE = constant(1);

  /** The time of a flow, or the step number of a map. */
  public static final Expr TIME = shared(Op.TIME, 0, "", List.of());

  private final Op op;
  private final double value;
  private final String name;
  private final List<Expr> operands;
  private final int hash;

  private Expr(Op op, double value, String name, List<Expr> operands) {
    this.op = op;
    this.value = value;
    this.name = name;
    this.operands = operands;
    int mixed = op.name().hashCode() + 31 * Double.hashCode(value) + 961 * name.hashCode();
    for (Expr operand : operands) {
      mixed = Integer.rotateLeft(mixed * 0x9e3779b1, 13) + operand.hash;
    }
    this.hash = mixed;
  }

  /** Returns a number. */
  public static Expr constant(double value) {
    return shared(Op.CONSTANT, value + 0.0, "", List.of());
  }

  /** Returns the state, parameter or noise with this name. */
  public static Expr variable(String name) {
    return shared(Op.VARIABLE, 0, name, List.of());
  }

  /** Applies an operation to as many operands as it takes. */
  public static Expr of(Op op, Expr... operands) {
    if (op.arity() == 0 || op.arity() != operands.length) {
      throw new IllegalArgumentException(op + " does not take " + operands.length + " operands");
    }
    Expr simpler = Identities.simplify(op, operands);
    return simpler != null ? simpler : shared(op, 0, "", List.of(operands));
  }

  private static Expr shared(Op op, double value, String name, List<Expr> operands) {
    var fresh = new Expr(op, value, name, operands);
    synchronized (SHARED) {
      WeakReference<Expr> reference = SHARED.get(fresh);
      Expr known = reference == null ? null : reference.get();
      if (known != null) {
        return known;
      }
      SHARED.put(fresh, new WeakReference<>(fresh));
      return fresh;
    }
  }

  /** Returns what this node computes. */
  public Op op() {
    return op;
  }

  /** Returns the number of a {@link Op#CONSTANT}, and 0 for any other node. */
  public double value() {
    return value;
  }

  /** Returns the name of a {@link Op#VARIABLE}, and the empty text for any other node. */
  public String name() {
    return name;
  }

  /** Returns the operands, in order. */
  public List<Expr> operands() {
    return operands;
  }

  /** Returns one operand, counted from 0. */
  public Expr operand(int index) {
    return operands.get(index);
  }

  /** Tells whether this is exactly the given number. */
  public boolean is(double number) {
    return op == Op.CONSTANT && value == number;
  }

  /** Returns this + other. */
  public Expr plus(Expr other) {
    return of(Op.ADD, this, other);
  }

  /** Returns this - other. */
  public Expr minus(Expr other) {
    return of(Op.SUBTRACT, this, other);
  }

  /** Returns this * other. */
  public Expr times(Expr other) {
    return of(Op.MULTIPLY, this, other);
  }

  /** Returns factor * this. */
  public Expr times(double factor) {
    return constant(factor).times(this);
  }

  /** Returns this / other. */
  public Expr over(Expr other) {
    return of(Op.DIVIDE, this, other);
  }

  /** Returns -this. */
  public Expr negated() {
    return of(Op.NEGATE, this);
  }

  /** Returns the exact derivative with respect to a variable or to {@link #TIME}. */
  public Expr derivative(Expr variable) {
    return Graphs.derivatives(List.of(this), Map.of(variable, ONE)).getFirst();
  }

  // Operands are shared, so comparing them by identity is a full comparison at constant cost.
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Expr that) || hash != that.hash || op != that.op) {
      return false;
    }
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) != that.operands.get(i)) {
        return false;
      }
    }
    return Double.compare(value, that.value) == 0 && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the top of the graph in prefix form, for debugging. It is not model text. */
  @Override
  public String toString() {
    return describe(DEPTH_SHOWN);
  }

  private String describe(int depth) {
    return switch (op) {
      case CONSTANT -> Double.toString(value);
      case VARIABLE -> name;
      case TIME -> "time";
      default ->
          depth == 0
              ? "..."
              : operands.stream()
                  .map(operand -> operand.describe(depth - 1))
                  .collect(Collectors.joining(", ", op.name().toLowerCase(Locale.ROOT) + "(", ")"));
    };
  }
}
