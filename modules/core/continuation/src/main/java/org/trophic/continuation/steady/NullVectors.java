package org.trophic.continuation.steady;

import java.util.Arrays;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvectors;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The null vectors of D = A - target I where it is singular or nearly so, from the bordered matrix
 * [D b; c 0]. They are smooth in A, also where the eigenvalue is double.
 *
 * <p>Source: Govaerts, Numerical Methods for Bifurcations of Dynamical Equilibria (2000), chapter
 * 3.
 */
final class NullVectors {
  /** A column b outside the range of D, and a row c that is not orthogonal to its null vector. */
  record Borders(double[] column, double[] row) {}

  private final ClosingEquations orbit;
  private final LinearSolver solver;
  private final LinearSolver transposed;
  private final double[] right;
  private final double[] left;
  private final double defect;

  NullVectors(ClosingEquations orbit, double target, Borders borders) {
    this.orbit = orbit;
    int size = borders.row().length;
    double[][] matrix = Arrays.copyOf(Matrices.shifted(orbit.matrix(), target), size + 1);
    for (int i = 0; i < size; i++) {
      matrix[i] = Vectors.join(matrix[i], borders.column()[i]);
    }
    matrix[size] = Vectors.join(borders.row(), 0);
    solver = LinearSolver.of(matrix);
    transposed = LinearSolver.of(Matrices.transposed(matrix));
    double[] solution = solver.solve(Vectors.axis(size + 1, size));
    right = Arrays.copyOf(solution, size);
    defect = solution[size];
    left = Arrays.copyOf(transposed.solve(Vectors.axis(size + 1, size)), size);
  }

  /** Computes the null vectors, choosing the borders automatically. */
  static NullVectors of(ClosingEquations orbit, double target) {
    double[][] matrix = orbit.matrix();
    Complex value = Complex.real(target);
    var rough =
        new Borders(Eigenvectors.left(matrix, value).re(), Eigenvectors.right(matrix, value).re());
    return new NullVectors(orbit, target, new NullVectors(orbit, target, rough).borders());
  }

  double[] right() {
    return right;
  }

  double[] left() {
    return left;
  }

  /**
   * Returns a number that is zero exactly where D is singular. Its differential is -left dD right.
   */
  double defect() {
    return defect;
  }

  /** Returns the null vectors at length 1: the best borders for a matrix nearby. */
  Borders borders() {
    return new Borders(Vectors.normalized(left), Vectors.normalized(right));
  }

  /** Returns the cosine between the null vectors, which is zero at a double eigenvalue. */
  double cosine() {
    return Vectors.dot(left, right) / (Vectors.norm(left) * Vectors.norm(right));
  }

  /** Returns y and then s, with D y + s b = f and c . y = 0. */
  double[] solve(double[] f) {
    return solver.solve(Vectors.join(f, 0));
  }

  /** As {@link #solve}, with the transposed matrix. */
  double[] solveTransposed(double[] f) {
    return transposed.solve(Vectors.join(f, 0));
  }

  /** Returns how the defect changes, up to sign, along each entry of a short vector. */
  double[] derivatives() {
    double[] gradient = orbit.gradient(left, orbit.ofState(right));
    return Arrays.copyOf(orbit.condensed(gradient), right.length + orbit.family().parameters());
  }

  /**
   * Tells whether no parameter unfolds the singularity here, so that it is a crossing of two
   * branches and not a fold.
   */
  boolean isBranching() {
    double[] pulls = Matrices.times(Matrices.transposed(orbit.closure()), left);
    double pull = Vectors.largest(Arrays.copyOfRange(pulls, right.length, pulls.length));
    return pull <= 1e-6 * Vectors.largest(derivatives());
  }
}
