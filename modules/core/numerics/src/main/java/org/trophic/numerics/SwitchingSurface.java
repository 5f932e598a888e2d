package org.trophic.numerics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * A surface in state space across which equations may jump, from comparisons and {@code sign}.
 *
 * @param value zero on the surface
 * @param below the value of each node that switches here, where {@code value} is negative
 * @param above the same, where it is positive
 */
public record SwitchingSurface(Expr value, Map<Expr, Expr> below, Map<Expr, Expr> above) {
  /** Returns the surfaces of some equations. Tests such as x > c and c >= x share one. */
  public static List<SwitchingSurface> in(List<Expr> equations, List<Expr> states) {
    var moving = new HashSet<>(states);
    var surfaces = new LinkedHashMap<Expr, SwitchingSurface>();
    for (Expr node : Graphs.nodes(equations)) {
      if (node.operands().stream().noneMatch(moving::contains)) {
        continue;
      }
      moving.add(node);
      if (node.op() == Op.SIGN || node.op() == Op.LESS || node.op() == Op.LESS_OR_EQUAL) {
        Expr a = node.operand(0);
        Expr b = node.op() == Op.SIGN ? Expr.ZERO : node.operand(1);
        int sign = surfaces.containsKey(b.minus(a)) ? -1 : 1;
        SwitchingSurface surface =
            surfaces.computeIfAbsent(
                sign > 0 ? a.minus(b) : b.minus(a),
                value -> new SwitchingSurface(value, new HashMap<>(), new HashMap<>()));
        surface.below.put(node, Expr.constant(node.op().apply(-sign, 0, 0)));
        surface.above.put(node, Expr.constant(node.op().apply(sign, 0, 0)));
      }
    }
    return List.copyOf(surfaces.values());
  }

  /**
   * Returns Filippov's convex combination of the equations on the two sides.
   *
   * @param weight the fraction of the side above: 0 gives the equations below, and 1 those above
   */
  public List<Expr> blended(List<Expr> equations, Expr weight) {
    List<Expr> low = Graphs.substitute(equations, below);
    List<Expr> high = Graphs.substitute(equations, above);
    var blended = new Expr[equations.size()];
    for (int i = 0; i < blended.length; i++) {
      blended[i] =
          low.get(i).equals(high.get(i))
              ? low.get(i)
              : low.get(i).plus(weight.times(difference(high.get(i), low.get(i))));
    }
    return List.of(blended);
  }

  /** Returns a - b without the terms and factors that both share, which intervals cannot cancel. */
  private static Expr difference(Expr a, Expr b) {
    boolean sum = a.op() == Op.ADD || a.op() == Op.SUBTRACT;
    if (sum && a.operand(0).equals(b)) {
      return a.op() == Op.ADD ? a.operand(1) : a.operand(1).negated();
    }
    if ((b.op() == Op.ADD || b.op() == Op.SUBTRACT) && b.operand(0).equals(a)) {
      return difference(b, a).negated();
    }
    if (a.op() == b.op() && (sum || a.op() == Op.MULTIPLY || a.op() == Op.DIVIDE)) {
      if (a.operand(1).equals(b.operand(1))) {
        Expr first = difference(a.operand(0), b.operand(0));
        return sum ? first : Expr.of(a.op(), first, a.operand(1));
      }
      if (a.operand(0).equals(b.operand(0)) && a.op() != Op.DIVIDE) {
        Expr second = difference(a.operand(1), b.operand(1));
        return Expr.of(a.op(), sum ? Expr.ZERO : a.operand(0), second);
      }
    }
    return a.minus(b);
  }

  /** Returns the same expression with the choice of side made first, outside all its terms. */
  public Expr choiceFirst(Expr expr) {
    Expr low = Graphs.substitute(List.of(expr), below).getFirst();
    Expr high = Graphs.substitute(List.of(expr), above).getFirst();
    var onSurface = new HashMap<Expr, Expr>();
    below.keySet().forEach(node -> onSurface.put(node, Expr.constant(node.op().apply(0, 0, 0))));
    Expr on = Graphs.substitute(List.of(expr), onSurface).getFirst();
    return Expr.of(
        Op.IF,
        Expr.of(on.equals(low) ? Op.LESS_OR_EQUAL : Op.LESS, value, Expr.ZERO),
        low,
        on.equals(low) || on.equals(high)
            ? high
            : Expr.of(Op.IF, Expr.of(Op.LESS_OR_EQUAL, value, Expr.ZERO), on, high));
  }
}
