package org.trophic.analyzers.formulas.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.trophic.algebra.PolynomialRing;
import org.trophic.algebra.Ratio;

/** Recovers the fraction that a number of a model stands for: 0.1 is 1/10, and 8/3 is 8/3. */
final class Decimals {
  private static final int MOST_DIGITS = 13;
  private static final int MOST_PLACES = 30;
  private static final long LARGEST_DENOMINATOR = 1_000_000;

  private Decimals() {}

  /** Returns nothing for a number such as pi, which is then a symbol of its own. */
  static Optional<Ratio> exact(double value, PolynomialRing algebra) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("Not a finite number");
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    if (decimal.precision() <= MOST_DIGITS && Math.abs(decimal.scale()) <= MOST_PLACES) {
      BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
      return Optional.of(
          Ratio.of(
              algebra.constant(plain.unscaledValue()),
              algebra.constant(BigInteger.TEN.pow(plain.scale()))));
    }
    // The parser has folded 8/3 or 3*0.1 into one rounded number. Its continued fraction finds it.
    double rest = value;
    double below = 1;
    double before = 0;
    while (below <= LARGEST_DENOMINATOR && Math.abs(value * below) < 1e12) {
      double above = Math.rint(value * below);
      if (Math.abs(above / below - value) <= 4 * Math.ulp(value)) {
        return Optional.of(
            Ratio.of(algebra.constant((long) above), algebra.constant((long) below)));
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * below + before;
      before = below;
      below = next;
    }
    return Optional.empty();
  }
}
