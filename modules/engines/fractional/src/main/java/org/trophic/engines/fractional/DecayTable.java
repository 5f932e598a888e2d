package org.trophic.engines.fractional;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * What one step does to a memory that decays exponentially. Steps and decay rates are both whole
 * powers of {@link #RATIO}, so their products are too, and one table serves every order and step.
 */
final class DecayTable {
  static final double RATIO = StrictMath.pow(2, 1.0 / 6);

  /** Beyond this product of rate and time, what is left of a memory is below rounding. */
  static final double FORGOTTEN = 36;

  /** The table spans products from 1e-20 to 1e20. */
  private static final int REACH = 400;

  private static final int QUADRATURE_POINTS = 40;

  private static final double[][] DECAYS = new double[2 * REACH + 1][RadauBasis.STAGES];
  private static final double[][] GAINS = new double[2 * REACH + 1][RadauBasis.STAGES];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(QUADRATURE_POINTS, 0, 1);
    for (int row = 0; row < DECAYS.length; row++) {
      double product = power(row - REACH);
      double recent = Math.min(1, 1.2 * FORGOTTEN / product);
      for (int k = 0; k < RadauBasis.STAGES; k++) {
        DECAYS[row][k] = StrictMath.exp(-product * RadauBasis.NODES[k]);
      }
      for (int point = 0; point < QUADRATURE_POINTS; point++) {
        double age = recent * rule.getPoint(point);
        double weight = recent * rule.getWeight(point) * StrictMath.exp(-product * age);
        for (int k = 0; k < RadauBasis.STAGES; k++) {
          GAINS[row][k] += weight * RadauBasis.lagrange(k, 1 - age);
        }
      }
    }
  }

  private DecayTable() {}

  /** Returns {@link #RATIO} to a power. */
  static double power(int level) {
    return Math.scalb(StrictMath.pow(2, Math.floorMod(level, 6) / 6.0), Math.floorDiv(level, 6));
  }

  /** Returns the highest power of {@link #RATIO} that does not exceed a positive number. */
  static int level(double number) {
    return (int) Math.floor(6 * StrictMath.log(number) / StrictMath.log(2));
  }

  /** Returns the fraction that is left at each node, given the level of the rate times the step. */
  static double[] decays(int level) {
    return DECAYS[Math.clamp(level, -REACH, REACH) + REACH];
  }

  /** Returns the weight of each node in what a step of length 1 adds. */
  static double[] gains(int level) {
    return GAINS[Math.clamp(level, -REACH, REACH) + REACH];
  }
}
