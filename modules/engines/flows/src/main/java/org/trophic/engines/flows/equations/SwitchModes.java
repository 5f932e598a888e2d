package org.trophic.engines.flows.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * Makes expressions smooth by replacing each choice in them with a mode, which stays fixed while a
 * step is taken. Choices on the same two expressions share a mode, so {@code x > c} and {@code x <=
 * c} switch together.
 */
final class SwitchModes {
  private final List<Expr> moving;
  private final List<SwitchingFunction> guards = new ArrayList<>();
  private final Map<Expr, Integer> sides = new HashMap<>();
  private final Map<Expr, Integer> stairs = new HashMap<>();

  /** Prepares for a model with these states. Choices on its parameters alone are left in place. */
  SwitchModes(List<Expr> states) {
    moving = new ArrayList<>(states);
    moving.add(Expr.TIME);
  }

  /** Returns the guards so far, each after those whose modes it uses. */
  List<SwitchingFunction> guards() {
    return guards;
  }

  List<Expr> lock(List<Expr> roots) {
    return EquivalentForms.apply(roots, this::locked);
  }

  private Expr locked(Expr node) {
    Expr a = node.operands().isEmpty() ? node : node.operands().getFirst();
    Expr b = node.operands().isEmpty() ? node : node.operands().getLast();
    return switch (node.op()) {
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL ->
          moves(a.minus(b))
              ? Expr.of(node.op(), side(a, b, SwitchingFunction.Kind.SWITCH), Expr.ZERO)
              : node;
      case SIGN -> moves(a) ? side(a, Expr.ZERO, SwitchingFunction.Kind.SWITCH) : node;
      case ABS -> moves(a) ? ifBelow(a, Expr.ZERO, a.negated(), a) : node;
      case MIN -> moves(a.minus(b)) ? ifBelow(a, b, a, b) : node;
      case MAX -> moves(a.minus(b)) ? ifBelow(a, b, b, a) : node;
      case FLOOR -> moves(a) ? stair(a) : node;
      case MOD -> moves(node) ? a.minus(b.times(stair(a.over(b)))) : node;
      default -> node;
    };
  }

  private boolean moves(Expr expr) {
    return Graphs.nodes(List.of(expr)).stream().anyMatch(moving::contains);
  }

  private Expr ifBelow(Expr a, Expr b, Expr yes, Expr no) {
    return Expr.of(
        Op.IF, Expr.of(Op.LESS, side(a, b, SwitchingFunction.Kind.KINK), Expr.ZERO), yes, no);
  }

  /** Returns what stands for the sign of a - b. */
  private Expr side(Expr a, Expr b, SwitchingFunction.Kind kind) {
    if (sides.containsKey(b.minus(a))) {
      return mode(sides, b.minus(a), kind).negated();
    }
    return mode(sides, a.minus(b), kind);
  }

  private Expr stair(Expr value) {
    return mode(stairs, value, SwitchingFunction.Kind.STAIR);
  }

  private Expr mode(Map<Expr, Integer> known, Expr value, SwitchingFunction.Kind kind) {
    int index = known.computeIfAbsent(value, _ -> guards.size());
    var guard = new SwitchingFunction(kind, value, SwitchingFunction.modeVariable(index));
    if (index == guards.size()) {
      guards.add(guard);
    } else if (kind == SwitchingFunction.Kind.SWITCH) {
      guards.set(index, guard);
    }
    return guard.mode();
  }
}
