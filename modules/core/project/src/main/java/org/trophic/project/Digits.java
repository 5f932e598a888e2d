package org.trophic.project;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for readers, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** Returns the shortest text that reads back as the number. */
  public static String exact(double value) {
    return rounded(value, 17);
  }

  /** Returns a number to so many significant digits, with an exponent only if it is far from 1. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "Inf" : "-Inf";
    }
    BigDecimal shown =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = shown.precision() - shown.scale() - 1;
    return exponent >= -5 && exponent < 9
        ? shown.toPlainString()
        : shown.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
