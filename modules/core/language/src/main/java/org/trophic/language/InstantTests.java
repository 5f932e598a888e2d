package org.trophic.language;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.language.syntax.ParsedText;

/**
 * Warns of a test such as {@code t == 5} in a flow's rates. It holds only at single instants, so it
 * adds nothing to the integral, though its author means a pulse. A test of a step function of time,
 * such as {@code floor(t) == 5}, holds for a while and gets no warning.
 */
final class InstantTests {
  /** These can be constant over an interval of time, even where an operand is not. */
  private static final Set<Op> PIECEWISE =
      EnumSet.of(
          Op.FLOOR,
          Op.SIGN,
          Op.MIN,
          Op.MAX,
          Op.IF,
          Op.LESS,
          Op.LESS_OR_EQUAL,
          Op.EQUAL,
          Op.NOT_EQUAL);

  private InstantTests() {}

  /** Returns a warning for the first rate that holds such a test, if any does. */
  static List<Warning> warnings(ParsedText text, List<Variable> states, List<Expr> rates) {
    if (text.syntax().kind() != ModelKind.FLOW) {
      return List.of();
    }
    var changing = new HashSet<>(List.of(Expr.TIME));
    var testing = new HashSet<Expr>();
    for (Expr node : Graphs.nodes(rates)) {
      boolean isEquality = node.op() == Op.EQUAL || node.op() == Op.NOT_EQUAL;
      for (Expr operand : node.operands()) {
        if (changing.contains(operand) && !PIECEWISE.contains(node.op())) {
          changing.add(node);
        }
        if (testing.contains(operand) || (isEquality && changing.contains(operand))) {
          testing.add(node);
        }
      }
    }
    for (int i = 0; i < rates.size(); i++) {
      if (testing.contains(rates.get(i))) {
        return List.of(warning(text, states.get(i).name()));
      }
    }
    return List.of();
  }

  private static Warning warning(ParsedText text, String state) {
    return new Warning(
        "instant-in-rate",
        ("%s: the rate of %s tests time for equality. That holds only for an instant, which changes"
                + " nothing. For a sudden change, write an event, such as \"when t > 5: %s = 0.5*%s\""
                + " or \"every 5: %s = 0.5*%s\"")
            .formatted(
                text.source().where(Objects.requireNonNull(text.formulas().get(state)).start()),
                state,
                state,
                state,
                state,
                state));
  }
}
