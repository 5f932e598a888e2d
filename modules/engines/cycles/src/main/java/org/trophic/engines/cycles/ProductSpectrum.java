package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;

/**
 * The eigenvalues of a long product of matrices, each to its own relative accuracy.
 *
 * <p>Method: an orthonormal frame is carried round the product until it separates the eigenvalues
 * into groups of similar size. Only a group's own block of the triangular factors is ever
 * multiplied out.
 *
 * <p>Source: Lust, International Journal of Bifurcation and Chaos 11 (2001), 2389-2410.
 */
final class ProductSpectrum {
  private static final int MOST_ROUNDS = 6;
  private static final double SEPARATED = 1e-13;

  /**
   * In a group of eigenvalues whose logarithms lie this close, rounding does not spoil the
   * smallest.
   */
  private static final double ALIKE = 8;

  private ProductSpectrum() {}

  /** Returns the eigenvalues of the product in which the first factor acts first. */
  static List<Multiplier> of(List<double[][]> factors) {
    int size = factors.getFirst().length;
    double[][] frame = Matrices.identity(size);
    for (int round = 1; ; round++) {
      double[][] start = frame;
      var triangles = new ArrayList<double[][]>();
      for (double[][] factor : factors) {
        double[][] image = Matrices.times(factor, frame);
        frame = triangulate(image);
        triangles.add(image);
      }
      double[][] turn = Matrices.times(Matrices.transposed(start), frame);
      var found = new ArrayList<Multiplier>();
      boolean alike = true;
      for (int from = 0, to = 1; to <= size; to++) {
        if (isSeparatedAt(turn, to)) {
          List<Multiplier> group = group(triangles, turn, from, to);
          alike &= group.getFirst().growth() - group.getLast().growth() < ALIKE;
          found.addAll(group);
          from = to;
        }
      }
      if (alike || round == MOST_ROUNDS) {
        return found;
      }
    }
  }

  /** Replaces a matrix by R, and returns Q, of its QR decomposition. */
  static double[][] triangulate(double[][] matrix) {
    int size = matrix.length;
    var rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(matrix[i], 2 * size);
      rows[i][size + i] = 1;
    }
    InPlaceElimination.triangulate(rows, size);
    var rotation = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = rows[i][j];
        rotation[j][i] = rows[i][size + j];
      }
    }
    return rotation;
  }

  private static boolean isSeparatedAt(double[][] turn, int cut) {
    for (int i = cut; i < turn.length; i++) {
      for (int j = 0; j < cut; j++) {
        if (Math.abs(turn[i][j]) > SEPARATED) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Multiplier> group(
      List<double[][]> triangles, double[][] turn, int from, int to) {
    double[][] product = Matrices.identity(to - from);
    long twos = 0;
    for (double[][] triangle : triangles) {
      product = Matrices.times(block(triangle, from, to), product);
      int exponent = Math.getExponent(Matrices.largest(product));
      twos += exponent;
      for (double[] row : product) {
        Arrays.setAll(row, j -> Math.scalb(row[j], -exponent));
      }
    }
    var group = new ArrayList<Multiplier>();
    for (Complex value :
        Eigenvalues.of(Matrices.times(block(turn, from, to), product), ModelKind.MAP)) {
      group.add(Multiplier.of(value, (double) twos * StrictMath.log(2)));
    }
    return group;
  }

  private static double[][] block(double[][] matrix, int from, int to) {
    var block = new double[to - from][];
    Arrays.setAll(block, i -> Arrays.copyOfRange(matrix[from + i], from, to));
    return block;
  }
}
