package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.numerics.Bracket;

/**
 * Finds the times at which a forcing switches, as when a fishery opens and closes. A response has a
 * corner there, which a polynomial cannot follow, so its mesh must have a node there.
 */
final class SwitchingTimes {
  /**
   * An interval shorter than the forcing period divided by this is found only if its neighbours
   * differ.
   */
  private static final int LOOKS = 1024;

  private static final int MOST_SMOOTH_INTERVALS = 64;

  /** Whether the rates have a kink or a jump that depends on the states. */
  final boolean hasKinks;

  /** Whether the rates have a jump that depends on the states. */
  final boolean hasJumps;

  private final boolean switches;
  private final Evaluator choices;
  private final double[] inputs;
  private final int states;

  SwitchingTimes(Model model, List<Expr> rates) {
    states = model.states().size();
    Set<Expr> ofStates = new HashSet<>(model.states().stream().map(state -> state.expr()).toList());
    Set<Expr> ofTime = new HashSet<>(List.of(Expr.TIME));
    var timed = new ArrayList<Expr>();
    boolean kinks = false;
    boolean jumps = false;
    for (Expr node : Graphs.nodes(rates)) {
      Optional<Expr> choice = choice(node);
      if (node.operands().stream().anyMatch(ofStates::contains)) {
        ofStates.add(node);
        kinks |= choice.isPresent();
        jumps |= choice.isPresent() && !List.of(Op.MIN, Op.MAX, Op.ABS).contains(node.op());
      } else if (node.operands().stream().anyMatch(ofTime::contains)) {
        ofTime.add(node);
        choice.ifPresent(timed::add);
      }
    }
    hasKinks = kinks;
    hasJumps = jumps;
    switches = !timed.isEmpty();
    choices = model.evaluator(timed);
    inputs = model.inputs(new double[states], 0);
  }

  /**
   * Returns the ends of the intervals on which the forcing is smooth, as fractions of its period,
   * from 0.
   */
  double[] smoothIntervals(double[] parameters, double forcingPeriod) {
    System.arraycopy(parameters, 0, inputs, states, parameters.length);
    var ends = new ArrayList<>(List.of(0.0));
    double margin = 1e-11;
    double from = margin;
    double[] made = at(from * forcingPeriod);
    for (int look = 1; switches && look <= LOOKS && ends.size() < MOST_SMOOTH_INTERVALS; ) {
      double to = Math.min((double) look / LOOKS, 1 - margin);
      if (Arrays.equals(made, at(to * forcingPeriod))) {
        from = to;
        look++;
        continue;
      }
      double[] before = made;
      to =
          new Bracket(from, to)
              .narrowed(48, time -> Arrays.equals(before, at(time * forcingPeriod)))
              .fails();
      ends.add(to);
      from = to + margin;
      made = at(from * forcingPeriod);
    }
    ends.add(1.0);
    return ends.stream().mapToDouble(Double::doubleValue).toArray();
  }

  boolean switches() {
    return switches;
  }

  private double[] at(double time) {
    inputs[inputs.length - 1] = time;
    return choices.at(inputs);
  }

  /**
   * For a node with several formulas, returns an expression that is constant while the same formula
   * applies.
   */
  private static Optional<Expr> choice(Expr node) {
    return switch (node.op()) {
      case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL, FLOOR -> Optional.of(node);
      case MIN, MAX -> Optional.of(Expr.of(Op.LESS, node.operand(0), node.operand(1)));
      case ABS, SIGN -> Optional.of(Expr.of(Op.LESS, node.operand(0), Expr.ZERO));
      case MOD -> Optional.of(Expr.of(Op.FLOOR, node.operand(0).over(node.operand(1))));
      default -> Optional.empty();
    };
  }
}
