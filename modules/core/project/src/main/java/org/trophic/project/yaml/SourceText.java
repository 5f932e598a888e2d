package org.trophic.project.yaml;

import org.trophic.api.InputException;

/** A named text, which turns offsets into the lines and columns that messages show. */
record SourceText(String name, String text) {
  private static final int WIDEST_EXCERPT = 160;

  /** Returns an error that starts {@code name:line:column:} and shows the line. */
  InputException fault(int start, int end, String message) {
    InputException.Place place = place(start, end);
    int from = Math.min(start, text.length());
    int shownFrom = Math.max(lineStart(from), from - WIDEST_EXCERPT / 2);
    int shownTo = Math.min(lineEnd(from), shownFrom + WIDEST_EXCERPT);
    String line = text.substring(shownFrom, shownTo).replaceAll("\\p{Cntrl}", " ");
    String pointer =
        " ".repeat(from - shownFrom)
            + "^".repeat(Math.max(1, Math.min(place.length(), shownTo - from)));
    String excerpt = line.isBlank() ? "" : "\n  " + line + "\n  " + pointer;
    int fix = message.indexOf('\n');
    return new InputException(
        place,
        prefix(place)
            + (fix < 0
                ? message + excerpt
                : message.substring(0, fix) + excerpt + message.substring(fix)));
  }

  static String prefix(InputException.Place place) {
    return place.source() + ":" + place.line() + ":" + place.column() + ": ";
  }

  InputException.Place place(int start, int end) {
    int from = Math.min(start, text.length());
    int line = 1;
    for (int i = 0; i < from; i++) {
      boolean loneReturn = text.charAt(i) == '\r' && !text.startsWith("\n", i + 1);
      line += text.charAt(i) == '\n' || loneReturn ? 1 : 0;
    }
    int length = Math.max(1, Math.min(end, lineEnd(from)) - from);
    return new InputException.Place(name, line, from - lineStart(from) + 1, length);
  }

  int lineStart(int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  int nextLine(int offset) {
    int end = lineEnd(offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
