package org.trophic.language.print;

import java.math.BigDecimal;

/** Writes a finite number with the fewest digits that read back as the same number. */
public final class Numerals {
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e9;

  private Numerals() {}

  /** Returns text such as {@code 3}, {@code 0.002} or {@code 1.5e-9}. */
  public static String text(double value) {
    double size = Math.abs(value);
    if (size == 0 || (size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      return withoutExponent(value);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** Returns the digits in full, however many zeros that takes. */
  static String withoutExponent(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
