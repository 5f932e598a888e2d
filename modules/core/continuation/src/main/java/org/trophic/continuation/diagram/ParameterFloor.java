package org.trophic.continuation.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Switches;
import org.trophic.numerics.Vectors;

/**
 * Finds the size below which a parameter is too small to change the form of the equations.
 *
 * <p>Method: as an input falls to zero, each equation tends to a power of it. The crossover is the
 * least size at which some equation departs from that power, as x/(1 + x) does near x = 1. It has
 * the input's units, and does not depend on how the equation is written.
 */
final class ParameterFloor {
  private static final int DECADES = 24;

  /** The change in an equation's logarithm over a decade that counts as a departure. */
  private static final double DEPARTURE = 0.5;

  private ParameterFloor() {}

  /** Returns the least crossover, with the states at their sizes and at their own crossovers. */
  static double ofParameter(Model model, String name, Range range, double[] sizes) {
    List<Expr> residuals = new ArrayList<>(model.withoutNoise(model.equations()));
    for (int i = 0; model.kind() == ModelKind.MAP && i < sizes.length; i++) {
      residuals.set(i, residuals.get(i).minus(model.states().get(i).expr()));
    }
    Evaluator equations = model.evaluator(residuals);
    // Uneven fractions keep the states off equilibria, where the terms would cancel.
    double[] generic = Vectors.generic(sizes.length);
    var state = new double[sizes.length];
    Arrays.setAll(state, i -> 0.61 * generic[i] * sizes[i]);
    double[] usual = model.inputs(state, 0);
    double[] small = usual.clone();
    for (int i = 0; i < sizes.length; i++) {
      small[i] = crossover(equations, usual, i, usual[i]);
    }
    var samples = new ArrayList<>(List.of(usual, small));
    // A term may be switched off at the usual states, as a harvest is below its threshold.
    for (double factor :
        Switches.sides(residuals).isEmpty() ? new double[0] : new double[] {4, 100}) {
      samples.add(model.inputs(Vectors.times(factor, state), 0));
    }
    int slot = sizes.length + model.parameterIndex(name);
    double least = Scales.of(range);
    for (double end : new double[] {range.from(), range.to()}) {
      for (double[] inputs : end == 0 ? List.<double[]>of() : samples) {
        double found = crossover(equations, inputs, slot, end);
        least = found == end ? least : Math.min(least, Math.abs(found));
      }
    }
    return least;
  }

  /** Returns the crossover of one input, or the largest value to be tried if there is none. */
  private static double crossover(Evaluator equations, double[] inputs, int slot, double largest) {
    double[] moved = inputs.clone();
    moved[slot] = largest * StrictMath.pow(10, -DECADES);
    double[] last = equations.at(moved);
    var powers = new double[last.length];
    Arrays.fill(powers, Double.NaN);
    for (int decade = DECADES - 1; decade > 0; decade--) {
      moved[slot] = largest * StrictMath.pow(10, -decade);
      double[] next = equations.at(moved);
      for (int i = 0; i < next.length; i++) {
        double power = StrictMath.log(Math.abs(next[i] / last[i]));
        if (!Double.isFinite(powers[i])) {
          powers[i] = power;
        } else if (Math.abs(power - powers[i]) > DEPARTURE) {
          return moved[slot];
        }
      }
      last = next;
    }
    return largest;
  }
}
