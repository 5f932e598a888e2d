package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.SwitchingSurface;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.boundary.BoundaryLimits;

/**
 * The yield at an equilibrium. Where it reads 0/0 it takes its limit. One thread at a time.
 *
 * <p>A stock that stays on a switching threshold is harvested for just the fraction of the time
 * that holds it there, so its yield is Filippov's mixture of the yields on both sides. These are
 * evaluated at points just off the surfaces, and so the yield need not write the threshold as the
 * equations do.
 */
final class Yield {
  /** How far off a surface its sides are evaluated, as a fraction of the surface's terms. */
  private static final double SURFACE_OFFSET = 1e-11;

  private final Expr expr;
  private final int states;
  private final double[] scales;
  private final Evaluator ratesAndYield;

  /** For each switching surface: its value, the size of its terms, and its gradient. */
  private final List<Evaluator> surfaces = new ArrayList<>();

  Yield(Model model, Expr written) {
    BoundaryLimits limits = BoundaryLimits.of(model);
    expr = limits.removed(written);
    states = model.states().size();
    scales = Scales.of(model);
    List<Expr> equations = model.withoutNoise(model.equations());
    var all = new ArrayList<>(equations.stream().map(limits::removed).toList());
    all.add(expr);
    ratesAndYield = model.evaluator(all);
    List<Expr> variables = model.states().stream().map(Variable::expr).toList();
    for (SwitchingSurface surface : SwitchingSurface.in(equations, variables)) {
      List<Expr> value = List.of(surface.value());
      var parts = new ArrayList<>(value);
      parts.addAll(TermSizes.of(value));
      parts.addAll(Graphs.jacobian(value, variables));
      surfaces.add(model.evaluator(parts));
    }
  }

  /** Returns the expression, with its limits on the boundary. */
  Expr expr() {
    return expr;
  }

  /** Returns the yield at an equilibrium of the model at some effort, or NaN if it has none. */
  double at(Model harvested, Equilibrium equilibrium) {
    double[] inputs = harvested.inputs(equilibrium.state(), 0);
    return equilibrium.isSliding() ? mixed(inputs) : ratesAndYield.at(inputs)[states];
  }

  private double mixed(double[] inputs) {
    double[] units = Arrays.copyOf(inputs, states);
    Arrays.setAll(units, i -> units[i] == 0 ? scales[i] : Math.abs(units[i]));
    double[][] normals = normals(inputs, units);
    int count = normals.length;
    if (count == 0) {
      return Double.NaN;
    }
    double[][] columns = Matrices.transposed(normals);
    LinearSolver gram = LinearSolver.of(Matrices.times(normals, columns));
    // On each side of all the surfaces: the speed across each of them, and then the yield.
    var sides = new double[1 << count][];
    for (int side = 0; side < sides.length; side++) {
      var offsets = new double[count];
      for (int k = 0; k < count; k++) {
        offsets[k] = isAbove(side, k) ? SURFACE_OFFSET : -SURFACE_OFFSET;
      }
      double[] shift = Matrices.times(columns, gram.solve(offsets));
      double[] beside = inputs.clone();
      for (int i = 0; i < states; i++) {
        beside[i] += shift[i] * units[i];
      }
      double[] values = ratesAndYield.at(beside);
      var rates = new double[states];
      Arrays.setAll(rates, i -> values[i] / units[i]);
      sides[side] = Vectors.join(Matrices.times(normals, rates), values[states]);
    }
    var halves = new double[count];
    Arrays.fill(halves, 0.5);
    return Newton.solve(weights -> speeds(sides, weights), halves, halves)
        .map(weights -> polished(sides, weights))
        .orElse(Double.NaN);
  }

  /** Solves again for the lesser weight of each surface, whose digits 1 - w would lose. */
  private static double polished(double[][] sides, double[] weights) {
    int flips = 0;
    double[] lesser = weights.clone();
    for (int k = 0; k < weights.length; k++) {
      flips |= weights[k] > 0.5 ? 1 << k : 0;
      lesser[k] = Math.min(weights[k], 1 - weights[k]);
    }
    var flipped = new double[sides.length][];
    for (int side = 0; side < sides.length; side++) {
      flipped[side ^ flips] = sides[side];
    }
    Equations.Linear error = speeds(flipped, lesser);
    return mixture(
        flipped, Vectors.minus(lesser, LinearSolver.of(error.jacobian()).solve(error.value())))[
        weights.length];
  }

  /**
   * Returns the normal of each distinct surface through a point, divided by the size of its terms.
   */
  private double[][] normals(double[] inputs, double[] units) {
    var normals = new ArrayList<double[]>();
    for (Evaluator surface : surfaces) {
      double[] parts = surface.at(inputs);
      var normal = new double[states];
      Arrays.setAll(normal, i -> parts[2 + i] * units[i]);
      double size = parts[1] + Vectors.norm(normal);
      double[] direction = Vectors.normalized(normal);
      if (Math.abs(parts[0]) < SURFACE_OFFSET * size
          && normals.stream()
              .allMatch(known ->
                  Math.abs(Vectors.dot(Vectors.normalized(known), direction)) < 1 - 1e-12)) {
        normals.add(Vectors.times(1 / size, normal));
      }
    }
    return normals.toArray(double[][]::new);
  }

  private static Equations.Linear speeds(double[][] sides, double[] weights) {
    int count = weights.length;
    double[] here = Arrays.copyOf(mixture(sides, weights), count);
    var derivatives = new double[count][];
    // The mixture is linear in each weight, so a whole step gives the exact derivative.
    Arrays.setAll(
        derivatives,
        k ->
            Vectors.minus(
                Arrays.copyOf(
                    mixture(sides, Vectors.plus(weights, 1, Vectors.axis(count, k))), count),
                here));
    return new Equations.Linear(here, Matrices.transposed(derivatives));
  }

  private static double[] mixture(double[][] sides, double[] weights) {
    var sum = new double[sides[0].length];
    for (int side = 0; side < sides.length; side++) {
      double fraction = 1;
      for (int k = 0; k < weights.length; k++) {
        fraction *= isAbove(side, k) ? weights[k] : 1 - weights[k];
      }
      sum = Vectors.plus(sum, fraction, sides[side]);
    }
    return sum;
  }

  private static boolean isAbove(int side, int surface) {
    return (side >> surface & 1) == 1;
  }
}
