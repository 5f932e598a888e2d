package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * The asymptotic covariance of the coordinates, and the directions that the data do not see.
 *
 * <p>Method: the singular values of the weighted Jacobian, with its columns scaled to length 1.
 * Where the errors have a spread, the covariance is on n - p degrees of freedom.
 */
final class Covariance {
  /** An unknown has no effect if a factor of e in it moves the fit by fewer standard deviations. */
  private static final double NO_EFFECT = 1e-6;

  private final double[] lengths;
  private final double[][] matrix;

  /** The projection onto the unseen directions, in the scaled coordinates. */
  private final double[][] unseen;

  private final double leak;

  Covariance(FitProblem problem, Stage stage, Objective.Point point) {
    double[][] columns = problem.objective(stage).jacobian(point);
    int size = columns.length;
    matrix = new double[size][size];
    unseen = new double[size][size];
    lengths = Stream.of(columns).mapToDouble(Vectors::norm).toArray();
    boolean exact = problem.simulator(0, stage.byEngine()).hasExactDerivatives();
    // Below this a singular value is within the error of the derivatives.
    double least =
        exact
            ? Math.max(1e-8, 30 * stage.rtol())
            : Math.max(1e-5, 3 * StrictMath.pow(stage.rtol(), 2.0 / 3));
    leak = exact ? 1e-4 : 1e-2;
    if (!Vectors.isFinite(lengths)) {
      Stream.of(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
      return;
    }
    double faintest = Math.max(NO_EFFECT, (exact ? 1e-13 : 1e-7) * Vectors.largest(lengths));
    for (int k = 0; k < size; k++) {
      lengths[k] = lengths[k] > faintest ? lengths[k] : 0;
      columns[k] = Vectors.times(lengths[k] > 0 ? 1 / lengths[k] : 0, columns[k]);
    }
    var svd =
        new SingularValueDecomposition(
            new Array2DRowRealMatrix(Matrices.transposed(columns), false));
    double[] values = svd.getSingularValues();
    double points = columns[0].length;
    long rank = Arrays.stream(values).filter(value -> value > least).count();
    double factor =
        problem.settings.error().countsIndividuals() ? 1 : points / (points - (double) rank);
    for (int d = 0; d < size; d++) {
      double[] vector = svd.getV().getColumn(d);
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          if (values[d] <= least) {
            unseen[a][b] += vector[a] * vector[b];
          } else if (lengths[a] > 0 && lengths[b] > 0) {
            matrix[a][b] +=
                factor * vector[a] * vector[b] / (values[d] * values[d] * lengths[a] * lengths[b]);
          }
        }
      }
    }
  }

  boolean hasEffect(int unknown) {
    return lengths[unknown] != 0;
  }

  /** Tells whether the data determine a function with this gradient. */
  boolean determines(double[] gradient) {
    var scaled = new double[gradient.length];
    for (int k = 0; k < scaled.length; k++) {
      if (!hasEffect(k) && Math.abs(gradient[k]) > leak * Vectors.largest(gradient)) {
        return false;
      }
      scaled[k] = hasEffect(k) ? gradient[k] / lengths[k] : 0;
    }
    return !(Vectors.norm(Matrices.times(unseen, scaled)) > leak * Vectors.norm(scaled));
  }

  /** Returns the groups of unknowns that have an effect, but only in combination. */
  List<List<Integer>> confounded() {
    var groups = new ArrayList<List<Integer>>();
    var placed = new BitSet();
    for (int first = 0; first < lengths.length; first++) {
      if (hasEffect(first)
          && !placed.get(first)
          && !determines(Vectors.axis(lengths.length, first))) {
        var group = new ArrayList<>(List.of(first));
        placed.set(first);
        for (int i = 0; i < group.size(); i++) {
          for (int other = placed.nextClearBit(0);
              other < lengths.length;
              other = placed.nextClearBit(other + 1)) {
            if (Math.abs(unseen[group.get(i)][other]) > leak / 10) {
              group.add(other);
              placed.set(other);
            }
          }
        }
        groups.add(group.stream().sorted().toList());
      }
    }
    return groups;
  }

  /** Returns the covariance of each coordinate with a function, leaving out unseen directions. */
  double[] times(double[] gradient) {
    return Matrices.times(matrix, gradient);
  }

  /** Returns the standard error of a function, leaving out unseen directions. */
  double error(double[] gradient) {
    return Math.sqrt(Math.max(0, Vectors.dot(gradient, times(gradient))));
  }

  double correlation(int a, int b) {
    return Math.clamp(matrix[a][b] / Math.sqrt(matrix[a][a] * matrix[b][b]), -1, 1);
  }
}
