package org.trophic.cli;

/** Lines of text for a terminal. */
final class TerminalText {
  /** Stands for a space at which {@link #wrapped} does not break. */
  static final String NO_BREAK = "\u00a0";

  private TerminalText() {}

  /**
   * Returns a paragraph, ending in a line break.
   *
   * @param start what comes before the first word
   * @param indent the number of spaces before each later line
   */
  static String wrapped(String paragraph, String start, int indent, int width) {
    var text = new StringBuilder(start);
    int lineStart = 0;
    boolean first = true;
    for (String word : paragraph.split(" ")) {
      if (!first && text.length() - lineStart + 1 + word.length() > width) {
        lineStart = text.append('\n').length();
        text.repeat(' ', indent);
      } else if (!first) {
        text.append(' ');
      }
      text.append(word.replace(NO_BREAK, " "));
      first = false;
    }
    return text.toString().stripTrailing() + "\n";
  }

  /** Returns a term with its meaning beside it, or below if the term is too long. */
  static String entry(String term, String meaning, int column, int width) {
    String start = "  " + term + "  ";
    return start.length() > column
        ? start.stripTrailing() + "\n" + wrapped(meaning, " ".repeat(column), column, width)
        : wrapped(meaning, padded(start, column), column, width);
  }

  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  static String clipped(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - 3) + "...";
  }
}
