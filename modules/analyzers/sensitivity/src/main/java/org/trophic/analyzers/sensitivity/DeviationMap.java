package org.trophic.analyzers.sensitivity;

import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * What an interval of time does to a small deviation: it is multiplied by one matrix, and gains
 * noise whose covariance is another.
 */
@SuppressWarnings("ArrayRecordComponent")
record DeviationMap(double[][] carries, double[][] adds) {
  private static final int TERMS = 8;

  /** A series of that many terms is exact to rounding where rate times time is below this. */
  private static final double SMALL = 1.0 / 64;

  /** Returns the map that multiplies by a matrix and adds no noise. */
  static DeviationMap of(double[][] carries) {
    return new DeviationMap(carries, new double[carries.length][carries.length]);
  }

  /** Returns the exact map of dx = A x dt + G dW over a time, by a series and then by doubling. */
  static DeviationMap ofFlow(double[][] jacobian, double[][] noise, double time, double[] scales) {
    int doublings =
        Math.clamp(Math.getExponent(rate(jacobian, scales) * time / SMALL) + 1L, 0, 200);
    double step = Math.scalb(time, -doublings);
    double[][] power = Matrices.identity(noise.length);
    double[][] term = scaled(noise, step);
    var transfer = new DeviationMap(power, term);
    for (int k = 1; k <= TERMS; k++) {
      power = scaled(Matrices.times(jacobian, power), step / k);
      double[][] half = scaled(Matrices.times(jacobian, term), step / (k + 1));
      term = sum(half, Matrices.transposed(half));
      transfer = new DeviationMap(sum(transfer.carries, power), sum(transfer.adds, term));
    }
    for (int k = 0; k < doublings; k++) {
      transfer = transfer.then(transfer);
    }
    return transfer;
  }

  /** Returns a matrix's largest row sum, with each state in units of its scale. */
  static double rate(double[][] matrix, double[] scales) {
    double most = 0;
    for (int i = 0; i < scales.length; i++) {
      double sum = 0;
      for (int j = 0; j < scales.length; j++) {
        sum += Math.abs(matrix[i][j]) * scales[j] / scales[i];
      }
      most = Math.max(most, sum);
    }
    return most;
  }

  /** Returns this map followed by another. */
  DeviationMap then(DeviationMap next) {
    return new DeviationMap(Matrices.times(next.carries, carries), next.after(adds));
  }

  /** Returns the covariance at the end, given that at the start. */
  double[][] after(double[][] covariance) {
    double[][] carried =
        Matrices.times(Matrices.times(carries, covariance), Matrices.transposed(carries));
    return sum(scaled(sum(carried, Matrices.transposed(carried)), 0.5), adds);
  }

  /**
   * Returns the covariance that this map leaves unchanged, which exists if the map contracts.
   *
   * <p>Source: Smith, SIAM Journal on Applied Mathematics 16 (1968), 198-201.
   */
  double[][] steadyCovariance() {
    DeviationMap repeated = this;
    for (int k = 0; k < 64 && Matrices.largest(repeated.carries) > 1e-200; k++) {
      repeated = repeated.then(repeated);
    }
    return repeated.adds;
  }

  private static double[][] sum(double[][] a, double[][] b) {
    var sum = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      sum[i] = Vectors.plus(a[i], 1, b[i]);
    }
    return sum;
  }

  private static double[][] scaled(double[][] a, double factor) {
    var scaled = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      scaled[i] = Vectors.times(factor, a[i]);
    }
    return scaled;
  }
}
