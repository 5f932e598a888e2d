package org.trophic.continuation;

import org.trophic.numerics.Vectors;

/** Lengths and angles, with each unknown in units of its scale. */
public final class Metric {
  private Metric() {}

  public static double dot(double[] a, double[] b, double[] scales) {
    double sum = 0;
    for (int i = 0; i < scales.length; i++) {
      sum += (a[i] / scales[i]) * (b[i] / scales[i]);
    }
    return sum;
  }

  public static double norm(double[] a, double[] scales) {
    return Math.sqrt(dot(a, a, scales));
  }

  public static double distance(double[] a, double[] b, double[] scales) {
    return norm(Vectors.minus(a, b), scales);
  }

  public static double[] unit(double[] a, double[] scales) {
    return Vectors.times(1 / norm(a, scales), a);
  }

  /**
   * Returns the distance between two directions on the unit sphere: their angle, if it is small.
   */
  public static double turn(double[] a, double[] b, double[] scales) {
    return distance(unit(a, scales), unit(b, scales), scales);
  }

  /** Returns the row r such that r . v is the scaled inner product of a direction with v. */
  public static double[] row(double[] direction, double[] scales) {
    var row = new double[scales.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = direction[i] / scales[i] / scales[i];
    }
    return row;
  }
}
