package org.trophic.export;

import java.util.regex.Pattern;

/** How a shell is given a word as it is. */
public enum Quoting {
  POSIX,
  /** That of the command prompt, which runs {@code trophic.cmd}. */
  WINDOWS;

  private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.,:=+/@%-]+");

  /** PowerShell splits at commas, and a batch file at equals signs too. */
  private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[\\p{L}\\p{N}_.:+/\\\\-]+");

  /** Returns that of this system. */
  public static Quoting current() {
    return System.getProperty("os.name", "").startsWith("Windows") ? WINDOWS : POSIX;
  }

  public String quoted(String word) {
    return switch (this) {
      case POSIX -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
      case WINDOWS -> PLAIN_ON_WINDOWS.matcher(word).matches() ? word : inDoubleQuotes(word);
    };
  }

  /**
   * A doubled quote keeps the prompt inside the quotation, and backslashes escape only before a
   * quote. A command is one line, so a line's end becomes a space.
   */
  private static String inDoubleQuotes(String word) {
    String escaped =
        word.replaceAll("\\R", " ").replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"");
    return '"' + escaped + '"';
  }
}
