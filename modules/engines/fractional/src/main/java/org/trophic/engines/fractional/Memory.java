package org.trophic.engines.fractional;

import java.util.Arrays;

/**
 * What one state's past adds to its future: its start, plus the integral of its right side against
 * the kernel t^(q - 1) / gamma(q). The room and work for a step grow only with the logarithm of the
 * run's length.
 *
 * <p>Method: the kernel is an integral of exponentials over their rate, and the trapezoid rule in
 * the logarithm of the rate turns that into a sum. Rates too slow to act within the run are merged
 * into a constant, and into the slowest that is kept. Rates so fast that they remember only the
 * last step are made from that step when a shorter one needs them.
 *
 * <p>Source: Jiang, Zhang, Zhang and Zhang, Communications in Computational Physics 21 (2017),
 * 650-678.
 */
final class Memory {
  /** How closely the sum follows the kernel. */
  enum Fit {
    /** To about 1e-6 of its value. */
    ROUGH(6, 1e-2),
    /** To about 1e-9. */
    CLOSE(4, 1e-4),
    /** To about 1e-12. */
    FINE(3, 1e-6),
    /** To rounding. */
    FULL(2, 1e-8);

    /** The levels between neighbouring rates. */
    private final int spacing;

    /** The slowest rate, times the length of the run. */
    private final double slowest;

    Fit(int spacing, double slowest) {
      this.spacing = spacing;
      this.slowest = slowest;
    }
  }

  /** The level of the fastest rate times the step, for a rate that lasts until the first node. */
  private static final int FASTEST = DecayTable.level(DecayTable.FORGOTTEN / RadauBasis.NODES[0]);

  private static final int STAGES = RadauBasis.STAGES;

  private final boolean ordinary;
  private final int spacing;
  private final int slowestLevel;
  private final double slowestWeight;
  private final double weightRatio;
  private final double lastingWeight;

  /** The start, and the part of the past that is never forgotten. */
  private double lasting;

  private double[] weights = new double[0];
  private double[] terms = new double[0];

  /** The number of terms that are up to date. */
  private int current;

  private final double[] lastRates = new double[STAGES];
  private int lastLevel;
  private double lastStep;

  /** Starts with no past, for a run up to a given time. */
  Memory(double order, double start, double horizon, Fit fit) {
    ordinary = order == 1;
    lasting = start;
    spacing = fit.spacing;
    slowestLevel = DecayTable.level(fit.slowest / horizon);
    double gap = spacing * StrictMath.log(DecayTable.RATIO);
    double rest = 1 - order;
    double weight =
        gap
            * StrictMath.sin(Math.PI * rest)
            / Math.PI
            * StrictMath.pow(DecayTable.power(slowestLevel), rest);
    // The rates below the slowest are geometric series, whose sum and first moment are kept.
    double merged = weight / StrictMath.expm1(gap * (1 + rest));
    slowestWeight = weight;
    weightRatio = StrictMath.exp(gap * rest);
    lastingWeight = ordinary ? 1 : weight / StrictMath.expm1(gap * rest) - merged;
    if (!ordinary) {
      weights = new double[] {weight + merged};
      terms = new double[1];
    }
  }

  /** Writes the past's part in the state at each node of a step, whose length has a given level. */
  void recall(int level, double[] atNodes) {
    int needed = termsFor(level);
    extendTo(needed);
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double a4 = 0;
    double a5 = 0;
    for (int k = 0; k < needed; k++) {
      double[] decays = DecayTable.decays(slowestLevel + spacing * k + level);
      double term = terms[k];
      a0 += decays[0] * term;
      a1 += decays[1] * term;
      a2 += decays[2] * term;
      a3 += decays[3] * term;
      a4 += decays[4] * term;
      a5 += decays[5] * term;
    }
    atNodes[0] = lasting + a0;
    atNodes[1] = lasting + a1;
    atNodes[2] = lasting + a2;
    atNodes[3] = lasting + a3;
    atNodes[4] = lasting + a4;
    atNodes[5] = lasting + a5;
  }

  /** Adds the step that was last recalled, given the right side at its nodes. */
  void add(int level, double step, double[] rates) {
    System.arraycopy(rates, 0, lastRates, 0, STAGES);
    lastLevel = level;
    lastStep = step;
    current = termsFor(level);
    lasting += lastingWeight * gained(Integer.MIN_VALUE);
    for (int k = 0; k < current; k++) {
      int product = slowestLevel + spacing * k + level;
      terms[k] = DecayTable.decays(product)[STAGES - 1] * terms[k] + weights[k] * gained(product);
    }
  }

  private double gained(int product) {
    double[] gains = DecayTable.gains(product);
    double sum = 0;
    for (int i = 0; i < STAGES; i++) {
      sum += gains[i] * lastRates[i];
    }
    return lastStep * sum;
  }

  private int termsFor(int level) {
    return ordinary ? 0 : Math.max(1, (FASTEST - level - slowestLevel) / spacing + 1);
  }

  private void extendTo(int needed) {
    int known = weights.length;
    if (needed > known) {
      weights = Arrays.copyOf(weights, needed);
      terms = Arrays.copyOf(terms, needed);
      for (int k = known; k < needed; k++) {
        weights[k] = weightRatio * (k == 1 ? slowestWeight : weights[k - 1]);
      }
    }
    for (; current < needed; current++) {
      terms[current] = weights[current] * gained(slowestLevel + spacing * current + lastLevel);
    }
  }
}
