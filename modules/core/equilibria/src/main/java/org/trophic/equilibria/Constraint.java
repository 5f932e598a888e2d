package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.numerics.interval.Interval;
import org.trophic.numerics.interval.IntervalFunction;

/** One equation, expression = 0, in a few of a system's unknowns. One thread at a time. */
final class Constraint {
  private final Expr expr;
  private final List<Expr> inputs;
  private final IntervalFunction function;
  private final int[] columns;
  private final SearchBudget budget;
  private @Nullable Evaluator evaluator;

  private Constraint(
      Expr expr, List<Expr> inputs, IntervalFunction function, int[] columns, SearchBudget budget) {
    this.expr = expr;
    this.inputs = inputs;
    this.function = function;
    this.columns = columns;
    this.budget = budget;
  }

  static Constraint of(Expr expr, List<Expr> unknowns, SearchBudget budget) {
    var used = new HashSet<>(Graphs.nodes(List.of(expr)));
    List<Expr> inputs = unknowns.stream().filter(used::contains).toList();
    int[] columns = inputs.stream().mapToInt(unknowns::indexOf).toArray();
    return new Constraint(expr, inputs, new IntervalFunction(expr, inputs), columns, budget);
  }

  /** Returns the same equation with the unknowns' indices shifted cyclically by an offset. */
  Constraint shifted(int offset, int unknowns) {
    int[] moved = Arrays.stream(columns).map(column -> (column + offset) % unknowns).toArray();
    return new Constraint(expr, inputs, function, moved, budget);
  }

  /** Returns the places of the unknowns that it uses. */
  int[] columns() {
    return columns;
  }

  /** Tells whether the equation only states that one unknown is zero. */
  boolean pinsToZero() {
    return expr.op() == Op.VARIABLE;
  }

  boolean holdsEverywhere() {
    return expr.is(0);
  }

  Interval value(Interval[] box) {
    budget.spend(function.valueCost());
    return function.value(box, columns);
  }

  boolean isContinuousOn(Interval[] box) {
    value(box);
    return function.isContinuous();
  }

  /**
   * Encloses the difference quotients between any two points of a box, or returns null if none is
   * bounded.
   */
  Interval @Nullable [] derivatives(Interval[] box) {
    if (!isContinuousOn(box)) {
      return null;
    }
    budget.spend(function.gradientCost() - function.valueCost());
    return function.gradient();
  }

  /** Shrinks a box around its solutions, and returns false if it has none. */
  boolean narrow(Interval[] box) {
    budget.spend(2L * function.valueCost());
    return function.narrow(box, columns);
  }

  /** Like {@link #narrow}, but uses the mean value theorem, which is sharper on a small box. */
  boolean narrowByDerivatives(Interval[] box) {
    Interval[] derivatives = derivatives(box);
    if (derivatives == null) {
      return true;
    }
    Interval[] centre = box.clone();
    // after[k] sums the terms of the unknowns from k on.
    var after = new Interval[columns.length + 1];
    after[columns.length] = Interval.ZERO;
    for (int k = columns.length - 1; k >= 0; k--) {
      Interval side = box[columns[k]];
      centre[columns[k]] = Interval.point(side.mid());
      derivatives[k] = side.isPoint() ? Interval.ZERO : derivatives[k];
      after[k] = after[k + 1].plus(derivatives[k].times(side.minus(centre[columns[k]])));
    }
    Interval before = value(centre);
    if (!before.plus(after[0]).isBounded()) {
      return true;
    }
    budget.spend(8L * columns.length);
    for (int k = 0; k < columns.length; k++) {
      Interval middle = centre[columns[k]];
      Interval offset =
          box[columns[k]]
              .minus(middle)
              .solving(derivatives[k], before.plus(after[k + 1]).negated());
      box[columns[k]] = box[columns[k]].intersect(middle.plus(offset));
      if (box[columns[k]].isEmpty()) {
        return false;
      }
      before = before.plus(derivatives[k].times(offset));
    }
    return true;
  }

  /**
   * Returns the value at a point, followed by the derivative with respect to each of {@link
   * #columns}.
   */
  double[] valueAndGradient(double[] x) {
    if (evaluator == null) {
      var all = new ArrayList<>(List.of(expr));
      all.addAll(Graphs.jacobian(List.of(expr), inputs));
      evaluator = Evaluator.of(all, inputs);
    }
    budget.spend(2 + function.gradientCost() / 4);
    var in = new double[columns.length];
    for (int k = 0; k < in.length; k++) {
      in[k] = x[columns[k]];
    }
    return evaluator.at(in);
  }
}
