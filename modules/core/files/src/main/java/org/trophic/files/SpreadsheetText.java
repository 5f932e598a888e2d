package org.trophic.files;

/** Keeps a text a text when a spreadsheet opens it or has it pasted in. */
public final class SpreadsheetText {
  private SpreadsheetText() {}

  /** Returns a text as a cell: quoted if need be, and behind an apostrophe if like a formula. */
  public static String cell(String text) {
    String start = text.stripLeading();
    String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    // Spreadsheets in many countries also split at semicolons and tabs.
    boolean plain = safe.chars().noneMatch(c -> c < ' ' || c == ',' || c == '"' || c == ';');
    return plain ? safe : "\"" + safe.replace("\"", "\"\"") + "\"";
  }
}
