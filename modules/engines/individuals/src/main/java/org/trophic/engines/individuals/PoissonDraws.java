package org.trophic.engines.individuals;

import java.util.SplittableRandom;
import org.trophic.api.model.Op;

/**
 * Poisson draws at a cost that does not grow with the mean.
 *
 * <p>Method: inversion for a small mean, and otherwise transformed rejection with a squeeze.
 *
 * <p>Source: Hörmann, Insurance: Mathematics and Economics 12 (1993), 39-45.
 */
final class PoissonDraws {
  private static final double SMALL = 10;

  private PoissonDraws() {}

  static double draw(double mean, SplittableRandom random) {
    if (!(mean > 0)) {
      return 0;
    }
    if (mean < SMALL) {
      int count = 0;
      double chance = StrictMath.exp(-mean);
      for (double left = random.nextDouble() - chance; left > 0 && chance > 0; left -= chance) {
        chance *= mean / ++count;
      }
      return count;
    }
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) {
        return count;
      }
      if (count >= 0
          && (edge >= 0.013 || v <= edge)
          && StrictMath.log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b))
              <= logChance(count, mean)) {
        return count;
      }
    }
  }

  /** Uses Stirling's series, in a form whose large terms do not cancel. */
  private static double logChance(double count, double mean) {
    if (count < 100) {
      return count * StrictMath.log(mean) - mean - StrictMath.log(Op.GAMMA.apply(count + 1, 0, 0));
    }
    return count
        - mean
        - count * StrictMath.log1p((count - mean) / mean)
        - StrictMath.log(2 * Math.PI * count) / 2
        - (1 - 1 / (30 * count * count)) / (12 * count);
  }
}
