package org.trophic.numerics;

import java.util.Arrays;

/**
 * A matrix after a diagonal similarity, by powers of two, that evens out its rows and columns. This
 * undoes the units in which states are counted.
 *
 * <p>Source: Parlett and Reinsch, Numerische Mathematik 13 (1969), 293-304.
 *
 * @param matrix entry (i, j) is that of the original times scales[j] / scales[i]
 */
public record Balanced(double[][] matrix, double[] scales) {
  private static final int MOST_SWEEPS = 100;

  /** Balances a square matrix. */
  public static Balanced of(double[][] original) {
    double[][] a = Matrices.copy(original);
    var scales = new double[a.length];
    Arrays.fill(scales, 1);
    boolean changed = Matrices.isFinite(a);
    for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        double factor = evening(a, i);
        if (factor != 1) {
          changed = true;
          scales[i] *= factor;
          for (int j = 0; j < a.length; j++) {
            a[i][j] /= factor;
            a[j][i] *= factor;
          }
        }
      }
    }
    return new Balanced(a, scales);
  }

  private static double evening(double[][] a, int index) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < a.length; j++) {
      if (j != index) {
        row += Math.abs(a[index][j]);
        column += Math.abs(a[j][index]);
      }
    }
    if (row == 0 || column == 0) {
      return 1;
    }
    double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
    return column * factor + row / factor < 0.95 * (column + row) ? factor : 1;
  }
}
