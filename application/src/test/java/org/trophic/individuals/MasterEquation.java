package org.trophic.individuals;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.trophic.numerics.Vectors;

/** The chance of each count of a process of single births and deaths, by Runge-Kutta steps. */
final class MasterEquation {
  private static final int COUNTS = 70;
  private static final double STEP = 1e-3;

  private final DoubleBinaryOperator births;
  private final DoubleBinaryOperator deaths;
  double[] chances = new double[COUNTS];
  private double time;

  /** The integral over time of the chance of zero. */
  double timeExtinct;

  /** Takes the rates as functions of the count and the time. */
  MasterEquation(DoubleBinaryOperator births, DoubleBinaryOperator deaths, int start) {
    this.births = births;
    this.deaths = deaths;
    chances[start] = 1;
  }

  MasterEquation advanceTo(double end) {
    for (; time < end - STEP / 2; time += STEP) {
      double[] a = slopes(chances, time);
      double[] b = slopes(Vectors.plus(chances, STEP / 2, a), time + STEP / 2);
      double[] c = slopes(Vectors.plus(chances, STEP / 2, b), time + STEP / 2);
      double[] d = slopes(Vectors.plus(chances, STEP, c), time + STEP);
      timeExtinct += STEP * (chances[0] + STEP / 2 * b[0]);
      Arrays.setAll(chances, n -> chances[n] + STEP / 6 * (a[n] + 2 * b[n] + 2 * c[n] + d[n]));
    }
    return this;
  }

  private double[] slopes(double[] p, double at) {
    var slopes = new double[COUNTS];
    for (int n = 0; n < COUNTS - 1; n++) {
      double up = births.applyAsDouble(n, at) * p[n] - deaths.applyAsDouble(n + 1, at) * p[n + 1];
      slopes[n] -= up;
      slopes[n + 1] += up;
    }
    return slopes;
  }

  double mean() {
    return IntStream.range(0, COUNTS).mapToDouble(n -> n * chances[n]).sum();
  }
}
