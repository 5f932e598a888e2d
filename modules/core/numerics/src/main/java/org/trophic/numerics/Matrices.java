package org.trophic.numerics;

import java.util.Arrays;

/** Arithmetic on small dense matrices, held as arrays of rows. Arguments are never changed. */
public final class Matrices {
  private Matrices() {}

  /** Returns the matrix whose rows follow each other in an array, from an offset on. */
  public static double[][] of(double[] entries, int offset, int rows, int columns) {
    var matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = Arrays.copyOfRange(entries, offset + i * columns, offset + (i + 1) * columns);
    }
    return matrix;
  }

  public static double[][] identity(int size) {
    var matrix = new double[size][];
    Arrays.setAll(matrix, i -> Vectors.axis(size, i));
    return matrix;
  }

  public static double[][] copy(double[][] a) {
    var copy = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      copy[i] = a[i].clone();
    }
    return copy;
  }

  public static double[][] transposed(double[][] a) {
    var transposed = new double[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = a[i][j];
      }
    }
    return transposed;
  }

  /** Returns the square matrix of the rows and columns at some indices. */
  public static double[][] part(double[][] a, int[] indices) {
    var part = new double[indices.length][indices.length];
    for (int i = 0; i < indices.length; i++) {
      for (int j = 0; j < indices.length; j++) {
        part[i][j] = a[indices[i]][indices[j]];
      }
    }
    return part;
  }

  /** Returns a - shift I. */
  public static double[][] shifted(double[][] a, double shift) {
    double[][] shifted = copy(a);
    for (int i = 0; i < a.length; i++) {
      shifted[i][i] -= shift;
    }
    return shifted;
  }

  public static double[] times(double[][] a, double[] x) {
    var product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = Vectors.dot(x, a[i]);
    }
    return product;
  }

  public static double[][] times(double[][] a, double[][] b) {
    var product = new double[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      double[] row = product[i];
      for (int k = 0; k < b.length; k++) {
        double factor = a[i][k];
        for (int j = 0; j < row.length; j++) {
          row[j] += factor * b[k][j];
        }
      }
    }
    return product;
  }

  /** Returns the largest absolute entry, or NaN if any entry is NaN. */
  public static double largest(double[][] a) {
    double largest = 0;
    for (double[] row : a) {
      largest = Math.max(largest, Vectors.largest(row));
    }
    return largest;
  }

  public static boolean isFinite(double[][] a) {
    return Double.isFinite(largest(a));
  }

  /** Returns the power of two that brings a size into [1, 2): a scaling that changes no digit. */
  static double normalizer(double size) {
    return size > 0 && Double.isFinite(size) ? Math.scalb(1.0, -Math.getExponent(size)) : 1;
  }
}
