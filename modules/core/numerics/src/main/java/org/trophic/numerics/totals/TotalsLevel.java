package org.trophic.numerics.totals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Equations;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;

/**
 * A level set: the states at which every conserved total has the value that it has at one point.
 * With no totals that is all states, and each method leaves its argument as it is.
 *
 * @param weights a row for each total
 * @param dependent as {@link ConservedTotals#dependentStates}
 */
public record TotalsLevel(double[][] weights, int[] dependent, double[] point) {
  private static final int MOST_STEPS = 200;

  /** Returns the level set of the same totals through another point. */
  public TotalsLevel through(double[] other) {
    return new TotalsLevel(weights, dependent, other);
  }

  /**
   * Returns the part of this level set on which more weighted sums are constant.
   *
   * @param sizes the states' sizes, by which the dependent ones are chosen
   */
  public TotalsLevel within(double[][] sums, double[] sizes) {
    double[][] rows = Arrays.copyOf(weights, weights.length + sums.length);
    System.arraycopy(sums, 0, rows, weights.length, sums.length);
    int[] pivots = Arrays.copyOf(dependent, rows.length);
    // Gauss-Jordan elimination.
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      if (k >= weights.length) {
        pivots[k] =
            IntStream.range(0, sizes.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(row[i]) * sizes[i]))
                .orElseThrow();
      }
      double pivot = row[pivots[k]];
      rows[k] = Arrays.stream(row).map(entry -> entry / pivot).toArray();
      for (int other = 0; other < rows.length; other++) {
        if (other != k) {
          rows[other] = Vectors.plus(rows[other], -rows[other][pivots[k]], rows[k]);
        }
      }
    }
    return new TotalsLevel(rows, pivots, point);
  }

  /** Returns the states that serve as coordinates on the level set. */
  public int[] independent() {
    var isDependent = new boolean[point.length];
    Arrays.stream(dependent).forEach(state -> isDependent[state] = true);
    return IntStream.range(0, point.length).filter(state -> !isDependent[state]).toArray();
  }

  /** Returns each total at a state, minus its value on the level set. */
  public double[] excess(double[] state) {
    return Matrices.times(weights, Vectors.minus(state, point));
  }

  /** Returns the point of the level set that has the same independent states. */
  public double[] completed(double[] state) {
    double[] moved = state.clone();
    double[] excess = excess(state);
    for (int k = 0; k < dependent.length; k++) {
      moved[dependent[k]] -= excess[k];
    }
    return moved;
  }

  /**
   * Returns a point of the level set near a state. If it can, it multiplies the states by factors
   * near 1, which keeps their signs and zeros and does not depend on their units or order.
   * Otherwise it is {@link #completed}.
   */
  public double[] nearest(double[] state) {
    double[] x = state.clone();
    for (int step = 0; step < MOST_STEPS && dependent.length > 0; step++) {
      // Newton's method with the least change of the logarithms.
      double[][] derivatives = Matrices.copy(weights);
      double[] excess = Vectors.minus(Matrices.times(weights, x), Matrices.times(weights, point));
      for (double[] row : derivatives) {
        Arrays.setAll(row, i -> row[i] * x[i]);
      }
      double[][] transposed = Matrices.transposed(derivatives);
      double[][] normal = Matrices.times(derivatives, transposed);
      for (int k = 0; k < normal.length; k++) {
        // A total whose states are all absent is met already, or cannot be met in this way.
        normal[k][k] = normal[k][k] == 0 && excess[k] == 0 ? 1 : normal[k][k];
      }
      double[] change = Matrices.times(transposed, LinearSolver.of(normal).solve(excess));
      double largest = Vectors.largest(change);
      if (!Double.isFinite(largest)) {
        break;
      }
      Arrays.setAll(x, i -> x[i] * StrictMath.exp(-change[i] / Math.max(1, largest)));
      if (largest < 1e-12) {
        return x;
      }
    }
    return completed(state);
  }

  /**
   * Returns equations for a steady state, with the totals in place of the dependent states' own.
   */
  public Equations on(Equations whole) {
    return state -> {
      Equations.Linear linear = whole.at(state);
      double[] excess = excess(state);
      for (int k = 0; k < dependent.length; k++) {
        linear.value()[dependent[k]] = excess[k];
        linear.jacobian()[dependent[k]] = weights[k].clone();
      }
      return linear;
    };
  }

  /**
   * Returns the matrix that takes a deviation into the level set, by moving the dependent states.
   */
  public double[][] projection() {
    double[][] projection = Matrices.identity(point.length);
    for (int k = 0; k < dependent.length; k++) {
      projection[dependent[k]] = Vectors.minus(projection[dependent[k]], weights[k]);
    }
    return projection;
  }

  /** Returns a Jacobian or a monodromy matrix as it acts within the level set. */
  public double[][] restricted(double[][] jacobian) {
    return restricted(jacobian, false);
  }

  private double[][] restricted(double[][] matrix, boolean sizes) {
    int[] kept = independent();
    double[][] part = Matrices.part(matrix, kept);
    for (int k = 0; k < dependent.length; k++) {
      for (int i = 0; i < kept.length; i++) {
        for (int j = 0; j < kept.length; j++) {
          double weight = weights[k][kept[j]];
          double term = weight == 0 ? 0 : matrix[kept[i]][dependent[k]] * weight;
          part[i][j] += sizes ? Math.abs(term) : -term;
        }
      }
    }
    return part;
  }

  /** Returns the sizes of the terms of {@link #restricted}, given those of the whole Jacobian. */
  public double[][] restrictedSizes(double[][] termSizes) {
    return restricted(termSizes, true);
  }

  /** Classifies an equilibrium within the level set. Each total keeps its neutral eigenvalue. */
  public Linearization linearization(double[][] jacobian, double[][] termSizes, ModelKind kind) {
    Linearization within =
        Linearization.of(restricted(jacobian), restrictedSizes(termSizes), kind)
            .withTotals(dependent.length, kind);
    return dependent.length < point.length
        ? within
        : new Linearization(within.eigenvalues(), Stability.NON_HYPERBOLIC, "degenerate");
  }
}
