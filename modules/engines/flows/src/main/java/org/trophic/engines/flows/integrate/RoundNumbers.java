package org.trophic.engines.flows.integrate;

import org.trophic.text.NumberText;

/** Numbers as a person would choose and write them. */
public final class RoundNumbers {
  private RoundNumbers() {}

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least a positive number. */
  public static double above(double number) {
    int power = (int) Math.floor(StrictMath.log10(number));
    for (int digit : new int[] {1, 2, 5}) {
      double round = Double.parseDouble(digit + "e" + power);
      if (round >= number) {
        return round;
      }
    }
    return Double.parseDouble("1e" + (power + 1));
  }

  /** Writes a number to seven digits. */
  public static String text(double number) {
    return NumberText.BRIEF.rounded(number, 7);
  }
}
