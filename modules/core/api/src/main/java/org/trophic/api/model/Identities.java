package org.trophic.api.model;

import org.jspecify.annotations.Nullable;

/** The rewrites made as a node is built. None changes a finite value by a single bit. */
final class Identities {
  private Identities() {}

  /** Returns a simpler node with the same value, or null if there is none. */
  static @Nullable Expr simplify(Op op, Expr[] operands) {
    Expr a = operands[0];
    Expr b = operands[Math.min(1, operands.length - 1)];
    Expr c = operands[operands.length - 1];
    if (a.op() == Op.CONSTANT && b.op() == Op.CONSTANT && c.op() == Op.CONSTANT) {
      return Expr.constant(op.apply(a.value(), b.value(), c.value()));
    }
    return switch (op) {
      case ADD -> sum(a, b);
      case SUBTRACT -> difference(a, b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> a.is(0) || b.is(1) ? a : withSignOutside(op, a, b);
      case NEGATE -> isNegation(a) ? a.operand(0) : null;
      case POWER -> b.is(0) ? Expr.ONE : b.is(1) ? a : null;
      case IF -> a.is(0) ? c : a.op() == Op.CONSTANT || b.equals(c) ? b : null;
      default -> null;
    };
  }

  private static @Nullable Expr sum(Expr a, Expr b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (isNegation(b)) {
      return a.minus(b.operand(0));
    }
    return isNegation(a) ? b.minus(a.operand(0)) : null;
  }

  private static @Nullable Expr difference(Expr a, Expr b) {
    if (a.equals(b)) {
      return Expr.ZERO;
    }
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b.negated() : a;
    }
    return isNegation(b) ? a.plus(b.operand(0)) : null;
  }

  private static @Nullable Expr product(Expr a, Expr b) {
    if (a.is(0) || b.is(1)) {
      return a;
    }
    if (b.is(0) || a.is(1)) {
      return b;
    }
    if (a.is(-1) || b.is(-1)) {
      return (a.is(-1) ? b : a).negated();
    }
    return withSignOutside(Op.MULTIPLY, a, b);
  }

  /** Moves a sign outwards, where a sum or a difference absorbs it. */
  private static @Nullable Expr withSignOutside(Op op, Expr a, Expr b) {
    if (isNegation(a)) {
      return Expr.of(op, a.operand(0), b).negated();
    }
    return isNegation(b) ? Expr.of(op, a, b.operand(0)).negated() : null;
  }

  private static boolean isNegation(Expr expr) {
    return expr.op() == Op.NEGATE;
  }
}
