package org.trophic.settings;

import org.trophic.text.NumberText;

/**
 * The values that a setting allows.
 *
 * @param lower the lower end, which may be infinite
 * @param lowerIncluded whether the lower end is allowed
 * @param upper the upper end, which may be infinite
 * @param upperIncluded whether the upper end is allowed
 */
public record AllowedValues(
    double lower, boolean lowerIncluded, double upper, boolean upperIncluded) {
  /** No limits. */
  public static final AllowedValues NONE =
      new AllowedValues(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  /** Reads an interval such as {@code (0, 1]} or {@code [1, inf)}; the empty text sets no limit. */
  static AllowedValues parse(String declared) {
    String text = declared.strip();
    if (text.isEmpty()) {
      return NONE;
    }
    int comma = text.indexOf(',');
    char last = text.charAt(text.length() - 1);
    if (comma < 0 || "[(".indexOf(text.charAt(0)) < 0 || "])".indexOf(last) < 0) {
      throw new IllegalArgumentException("the range " + declared + " is not like (0, 1]");
    }
    return new AllowedValues(
        end(text.substring(1, comma).strip()),
        text.charAt(0) == '[',
        end(text.substring(comma + 1, text.length() - 1).strip()),
        last == ']');
  }

  private static double end(String text) {
    return switch (text) {
      case "inf", "Inf", "∞" -> Double.POSITIVE_INFINITY;
      case "-inf", "-Inf", "-∞" -> Double.NEGATIVE_INFINITY;
      default -> Double.parseDouble(text);
    };
  }

  /** Tells whether a value is allowed. */
  public boolean contains(double value) {
    return (lowerIncluded ? value >= lower : value > lower)
        && (upperIncluded ? value <= upper : value < upper);
  }

  /** Returns the limits in words, such as "above 0 and at most 1", or the empty text. */
  public String inWords() {
    boolean bounded = Double.isFinite(lower) && Double.isFinite(upper);
    if (bounded && lowerIncluded && upperIncluded) {
      return lower == upper
          ? NumberText.OPTION.exact(lower)
          : "from " + NumberText.OPTION.exact(lower) + " to " + NumberText.OPTION.exact(upper);
    }
    String below =
        Double.isFinite(lower)
            ? (lowerIncluded ? "at least " : "above ") + NumberText.OPTION.exact(lower)
            : "";
    String above =
        Double.isFinite(upper)
            ? (upperIncluded ? "at most " : "below ") + NumberText.OPTION.exact(upper)
            : "";
    return below + (bounded ? " and " : "") + above;
  }
}
