package org.trophic.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.language.Expressions;

/** Numbers as users type them in options, whatever their locale. */
public final class OptionNumbers {
  private static final int MOST_CHARACTERS = 400;

  private OptionNumbers() {}

  /**
   * Reads a finite number, or a constant expression such as {@code 8/3}.
   *
   * @throws InputException if it is neither
   */
  public static double real(String typed) {
    String text = typed.strip().replace('−', '-');
    if (text.isEmpty()) {
      throw new InputException("A number is missing.");
    }
    double value = isDecimal(text) ? Double.parseDouble(text) : expression(text);
    if (!Double.isFinite(value)) {
      throw new InputException(typed + " is not a finite number.");
    }
    return value + 0.0;
  }

  private static double expression(String text) {
    if (split(text, ',').size() > 1) {
      throw new InputException(
          "\"" + text + "\" has a comma. Write decimals with a point, and thousands with no mark.");
    }
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException("The number is too long.");
    }
    try {
      return Expressions.constant("value", text);
    } catch (InputException e) {
      throw new InputException("\"" + text + "\" is not a number, or a constant such as 8/3.");
    }
  }

  /**
   * Reads a whole number, which may be written like {@code 1e6}, with no loss of digits.
   *
   * @throws InputException if it is not one
   */
  public static long whole(String typed) {
    String text = typed.strip();
    double rough = real(text);
    if (Math.abs(rough) > 0x1p63) {
      throw new InputException(text + " is too large.");
    }
    try {
      return (isDecimal(text) ? new BigDecimal(text) : new BigDecimal(rough)).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw new InputException(
          text + (Math.abs(rough) == 0x1p63 ? " is too large." : " is not a whole number."));
    }
  }

  /** Java would also read "1d", "0x1p3" and "NaN", which no user means. */
  private static boolean isDecimal(String text) {
    if (text.length() > MOST_CHARACTERS) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.eE+-".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    try {
      Double.parseDouble(text);
      return true;
    } catch (NumberFormatException e) {
      return false;
    }
  }

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Cuts a text at each separator that is outside brackets, and strips the parts. */
  static List<String> split(String text, char separator) {
    var parts = new ArrayList<String>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == separator && depth == 0) {
        parts.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
