package org.trophic.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/** What each node of some graphs depends on, found in one traversal. */
final class Dependence {
  private static final int STATE_OR_TIME = 1;
  private static final int NOISE = 2;
  private static final int NON_LINEAR_NOISE = 4;

  private final Map<Expr, Integer> flags = new HashMap<>();

  Dependence(List<Expr> roots, Set<String> parameters, Set<String> noises) {
    for (Expr node : Graphs.nodes(roots)) {
      int found = 0;
      if (node.op() == Op.VARIABLE && noises.contains(node.name())) {
        found = NOISE;
      } else if (node.op() == Op.TIME
          || (node.op() == Op.VARIABLE && !parameters.contains(node.name()))) {
        found = STATE_OR_TIME;
      }
      for (Expr operand : node.operands()) {
        found |= flagsOf(operand);
      }
      flags.put(node, (found & NOISE) != 0 && !isLinear(node) ? found | NON_LINEAR_NOISE : found);
    }
  }

  private boolean isLinear(Expr node) {
    return switch (node.op()) {
      case VARIABLE, ADD, SUBTRACT, NEGATE -> true;
      case MULTIPLY -> !hasNoise(node.operand(0)) || !hasNoise(node.operand(1));
      case DIVIDE -> !hasNoise(node.operand(1));
      case IF -> !hasNoise(node.operand(0));
      default -> false;
    };
  }

  private int flagsOf(Expr node) {
    return flags.getOrDefault(node, 0);
  }

  boolean onParametersAlone(Expr node) {
    return flagsOf(node) == 0;
  }

  boolean hasNoise(Expr node) {
    return (flagsOf(node) & NOISE) != 0;
  }

  boolean hasNonLinearNoise(Expr node) {
    return (flagsOf(node) & NON_LINEAR_NOISE) != 0;
  }
}
