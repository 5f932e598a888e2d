package org.trophic.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.BoundaryDerivatives;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.numerics.totals.TotalsLevel;

/**
 * The stability of a pseudo-equilibrium on one or more switching surfaces.
 *
 * <p>Method: with x' = f(x, w) and the surfaces h(x) = 0, let A = ∂f/∂x, B = ∂f/∂w and C = ∂h/∂x.
 * The motion along the surfaces has the Jacobian A - B (C B)⁻¹ C A. Across each surface an orbit
 * arrives or leaves in a finite time, as the sign of C B says, so that eigenvalue is infinite.
 */
final class SlidingLinearization {
  static final String KIND = "sliding";

  /**
   * A jump, or a weight's distance from 0 or 1, counts as zero below this fraction of its terms.
   */
  private static final double NEGLIGIBLE = 1e-10;

  private final DeterministicModel blended;
  private final ConservedTotals totals;
  private final int states;
  private final int surfaces;
  private final Evaluator termSizes;

  SlidingLinearization(DeterministicModel blended, ConservedTotals totals, int states) {
    this.blended = blended;
    this.totals = totals;
    this.states = states;
    surfaces = blended.states().size() - states;
    List<Expr> equations = blended.equationsAt(0);
    List<Expr> jacobian = Graphs.jacobian(equations, blended.states());
    termSizes =
        Evaluator.of(
            TermSizes.of(Stream.concat(jacobian.stream(), equations.stream()).toList()),
            blended.states());
  }

  /** Classifies a state followed by its weights, unless it is an equilibrium of one side alone. */
  Optional<Linearization> at(double[] point) {
    int size = point.length;
    double[][] jacobian = blended.jacobian(point, 0);
    double[] entries = BoundaryDerivatives.derivatives(termSizes, point, states);
    double[][] sizes = Matrices.of(entries, 0, size, size);
    for (int w = states; w < size; w++) {
      boolean jumps = false;
      for (int i = 0; i < states; i++) {
        double room = Math.min(point[w], 1 - point[w]);
        jumps |= room * Math.abs(jacobian[i][w]) > NEGLIGIBLE * entries[size * size + i];
      }
      if (!jumps) {
        return Optional.empty();
      }
    }
    double[][] normals = block(jacobian, states, surfaces, 0, states);
    double[][] jumps = block(jacobian, 0, states, states, surfaces);
    double[][] crossing = Matrices.times(normals, jumps);
    double[][] crossingSizes =
        Matrices.times(
            block(sizes, states, surfaces, 0, states), block(sizes, 0, states, states, surfaces));
    Linearization across = Linearization.of(crossing, crossingSizes, ModelKind.FLOW);
    if (across.stability() == Stability.NON_HYPERBOLIC
        || across.stability() == Stability.UNDEFINED) {
      // The jump does not move the orbit across the surface, so orbits wind round this state.
      return Optional.of(
          new Linearization(
              Collections.nCopies(states, Complex.UNDEFINED), Stability.UNDEFINED, KIND));
    }
    double[][] projection =
        Matrices.times(jumps, Matrices.times(LinearSolver.of(crossing).inverse(), normals));
    TotalsLevel level = totals.level().within(normals, sizesOf(point));
    Linearization along =
        Linearization.of(
            level.restricted(projected(block(jacobian, 0, states, 0, states), projection, false)),
            level.restrictedSizes(projected(block(sizes, 0, states, 0, states), projection, true)),
            ModelKind.FLOW);
    return Optional.of(joined(along, across).withTotals(totals.count(), ModelKind.FLOW));
  }

  private double[] sizesOf(double[] point) {
    double[] sizes = Arrays.copyOf(point, states);
    double[] scales = blended.startScales().states();
    Arrays.setAll(sizes, i -> Math.abs(sizes[i]) + 1e-9 * scales[i]);
    return sizes;
  }

  private static Linearization joined(Linearization along, Linearization across) {
    var eigenvalues = new ArrayList<>(along.eigenvalues());
    for (Complex value : across.eigenvalues()) {
      eigenvalues.add(Complex.real(Math.copySign(Double.POSITIVE_INFINITY, value.re())));
    }
    eigenvalues.sort(Eigenvalues.leastStableFirst(ModelKind.FLOW));
    Stability stability =
        switch (along.stability()) {
          case NON_HYPERBOLIC, UNDEFINED -> along.stability();
          default ->
              along.eigenvalues().isEmpty() || along.stability() == across.stability()
                  ? across.stability()
                  : Stability.SADDLE;
        };
    return new Linearization(eigenvalues, stability, KIND);
  }

  /** Returns (I - P) A, or for sizes of terms (I + |P|) A. */
  private static double[][] projected(double[][] a, double[][] projection, boolean sizes) {
    double[][] result = Matrices.copy(a);
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < a.length; k++) {
        double entry = projection[i][k];
        result[i] = Vectors.plus(result[i], sizes ? Math.abs(entry) : -entry, a[k]);
      }
    }
    return result;
  }

  private static double[][] block(double[][] a, int row, int rows, int column, int columns) {
    var block = new double[rows][];
    Arrays.setAll(block, i -> Arrays.copyOfRange(a[row + i], column, column + columns));
    return block;
  }
}
