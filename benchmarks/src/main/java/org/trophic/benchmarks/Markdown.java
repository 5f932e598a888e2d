package org.trophic.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints tables in the form that the manual uses. */
public final class Markdown {
  private Markdown() {}

  /** Starts a table, after an empty line. */
  public static void header(List<String> headings) {
    System.out.println();
    row(headings);
    System.out.println("|---".repeat(headings.size()) + "|");
  }

  public static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** Returns a number to three digits, with no exponent. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** Returns the word for a goal. */
  public static String verdict(boolean holds) {
    return holds ? "holds" : "**missed**";
  }
}
