package org.trophic.language.print;

import java.util.Set;
import org.trophic.text.CanonicalNames;

/** Writes names and free text for LaTeX. */
final class LatexNames {
  /** The Greek letters that look like Latin ones, and so have no command. */
  private static final Set<String> WITHOUT_COMMAND =
      Set.of(
          "omicron", "Alpha", "Beta", "Epsilon", "Zeta", "Eta", "Iota", "Kappa", "Mu", "Nu",
          "Omicron", "Rho", "Tau", "Chi");

  private LatexNames() {}

  /** Returns a name for math mode, with a further subscript, such as a time, if it is not empty. */
  static String name(String name, String index) {
    int stemEnd = 0;
    while (stemEnd < name.length()
        && name.charAt(stemEnd) != '_'
        && !Character.isDigit(name.charAt(stemEnd))) {
      stemEnd++;
    }
    String stem = name.substring(0, stemEnd);
    String rest = name.substring(name.startsWith("_", stemEnd) ? stemEnd + 1 : stemEnd);
    // The entry of an indexed name.
    if (index.isEmpty() && name.matches("[A-Za-z]+(_[0-9]+){1,2}")) {
      return word(stem, "\\mathit") + "_{" + rest.replace('_', ',') + "}";
    }
    boolean split = isSymbol(stem) && !rest.isEmpty() && !rest.contains("_");
    String own = !split ? "" : rest.matches("[0-9]+") ? rest : word(rest, "\\mathrm");
    String subscript = own.isEmpty() || index.isEmpty() ? own + index : own + "," + index;
    String base = word(split ? stem : name, "\\mathit");
    return subscript.isEmpty() ? base : base + "_{" + subscript + "}";
  }

  private static boolean isSymbol(String word) {
    return word.matches("[A-Za-z]|d[BW]") || isGreek(word);
  }

  private static boolean isGreek(String word) {
    return CanonicalNames.greekLetter(word).isPresent() && !WITHOUT_COMMAND.contains(word);
  }

  private static String word(String word, String font) {
    if (isSymbol(word)) {
      return isGreek(word) ? "\\" + word : word;
    }
    return (word.matches("\\w+") ? font : "\\textit") + "{" + escaped(word) + "}";
  }

  /** Returns text for text mode, in which no character is a command. */
  static String escaped(String text) {
    var safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String typed = Character.toString(c);
      safe.append(
          switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + typed;
            case '\\' -> "$\\backslash$";
            case '^' -> "${}^\\wedge$";
            case '~' -> "$\\sim$";
            case '<', '>', '|' -> "$" + typed + "$";
            case '−' -> "$-$";
            default -> {
              if (CanonicalNames.isGreek(c)) {
                String spelled = CanonicalNames.canonical(typed);
                yield isGreek(spelled) ? "$\\" + spelled + "$" : spelled;
              }
              yield Character.isISOControl(c) ? " " : typed;
            }
          });
    }
    return safe.toString();
  }
}
