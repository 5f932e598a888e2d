package org.trophic.files;

/** Escapes text so that a spreadsheet does not split it or run it as a formula. */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  /**
   * Returns a text as a cell: quoted if necessary, and prefixed with an apostrophe if it looks like
   * a formula.
   */
  public static String cell(String text) {
    String start = text.stripLeading();
    String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    // Spreadsheets in many countries also split at semicolons and tabs.
    boolean plain = safe.chars().noneMatch(c -> c < ' ' || c == ',' || c == '"' || c == ';');
    return plain ? safe : "\"" + safe.replace("\"", "\"\"") + "\"";
  }
}
