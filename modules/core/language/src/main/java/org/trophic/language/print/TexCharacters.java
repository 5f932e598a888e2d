package org.trophic.language.print;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns any characters into ASCII that pdflatex sets with its base fonts. A character for which it
 * has no font would stop it, so that is shown by its code point.
 */
final class TexCharacters {
  /** The accents that the default fonts can put on any letter, and their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0305\u0306\u0307\u0308\u030a\u030c\u030b\u0323\u0327";

  private static final String COMMANDS = "`'^~==u.\"rvHdc";
  private static final List<String> MATH_ACCENTS =
      List.of(
          "grave",
          "acute",
          "hat",
          "tilde",
          "bar",
          "bar",
          "breve",
          "dot",
          "ddot",
          "mathring",
          "check");

  private static final Pattern WITH_MARKS = Pattern.compile("(?s).\\p{Mn}{0,4}");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7e]");
  private static final Pattern FRACTION = Pattern.compile("(\\d+)⁄(\\d+)");
  private static final Pattern RAISED =
      Pattern.compile("SUPERSCRIPT|^MODIFIER LETTER|ORDINAL INDICATOR|^TRADE MARK|^SERVICE MARK");

  private enum Height {
    LEVEL,
    RAISED,
    LOWERED
  }

  private TexCharacters() {}

  /** Returns text for text mode, in which no character acts as a command. */
  static String ofText(String text) {
    var latex = new StringBuilder();
    Height open = Height.LEVEL;
    Matcher letters = WITH_MARKS.matcher(Normalizer.normalize(text, Form.NFC));
    while (letters.find()) {
      String letter = letters.group();
      Height height = height(letter.codePointAt(0));
      if (height != open) {
        latex.append(open == Height.LEVEL ? "" : "}").append(opening(height));
        open = height;
      }
      String set = height == Height.LEVEL ? letter(letter) : ofText(plainForm(letter));
      latex.append(wouldJoin(latex, set) ? "{}" : "").append(set);
    }
    return latex.append(open == Height.LEVEL ? "" : "}").toString();
  }

  /** Returns a formula in ASCII. Other characters occur only in its names, which are text. */
  static String ofFormula(String latex) {
    return BEYOND_ASCII
        .matcher(latex)
        .replaceAll(character -> Matcher.quoteReplacement(ofText(character.group())));
  }

  private static String opening(Height height) {
    return switch (height) {
      case LEVEL -> "";
      case RAISED -> "\\textsuperscript{";
      case LOWERED -> "\\textsubscript{";
    };
  }

  /** The fonts join two hyphens into a dash, and turn a mark over that precedes a quote. */
  private static boolean wouldJoin(CharSequence before, String next) {
    char last = before.isEmpty() ? ' ' : before.charAt(before.length() - 1);
    return (last == '-' && next.startsWith("-"))
        || ((last == '!' || last == '?') && next.startsWith("`"));
  }

  /** Java does not tell the kind of a character's decomposition, but its name does. */
  private static Height height(int character) {
    if (character < 127 || Normalizer.isNormalized(Character.toString(character), Form.NFKC)) {
      return Height.LEVEL;
    }
    String name = Objects.requireNonNullElse(Character.getName(character), "");
    if (name.contains("SUBSCRIPT")) {
      return Height.LOWERED;
    }
    return RAISED.matcher(name).find() ? Height.RAISED : Height.LEVEL;
  }

  /** Sets one character with the accents that follow it. */
  private static String letter(String letter) {
    int first = letter.codePointAt(0);
    boolean single = letter.length() == Character.charCount(first);
    Optional<String> sign = single ? TexSigns.of(first) : Optional.empty();
    if (sign.isPresent()) {
      return sign.get();
    }
    String parts = Normalizer.normalize(letter, Form.NFD);
    int base = parts.codePointAt(0);
    String marks = parts.substring(Character.charCount(base));
    if (marks.isEmpty()) {
      return character(base);
    }
    if (!marks.chars().allMatch(mark -> ACCENTS.indexOf(mark) >= 0)) {
      return single
          ? codePoint(first)
          : letter
              .codePoints()
              .mapToObj(each -> letter(Character.toString(each)))
              .collect(joining());
    }
    String latex = letter(Character.toString(base));
    for (int i = 0; i < marks.length(); i++) {
      int accent = ACCENTS.indexOf(marks.charAt(i));
      // A text accent sits only on a plain letter, not on a Greek one or on another accent.
      latex =
          latex.length() > 1 && accent < MATH_ACCENTS.size()
              ? "\\ensuremath{\\" + MATH_ACCENTS.get(accent) + "{\\mbox{" + latex + "}}}"
              : "\\" + COMMANDS.charAt(accent) + "{" + latex + "}";
    }
    return latex;
  }

  private static String character(int character) {
    String typed = Character.toString(character);
    String plain = plainForm(typed);
    if (plain.equals(typed)) {
      String escaped = character == '"' ? "''" : LatexNames.escaped(typed);
      if (!BEYOND_ASCII.matcher(escaped).find()) {
        return escaped;
      }
      // These are invisible, such as a soft hyphen or a zero-width space.
      return Character.getType(character) == Character.FORMAT ? "" : codePoint(character);
    }
    Matcher fraction = FRACTION.matcher(plain);
    if (fraction.matches()) {
      return "\\ensuremath{\\frac{" + fraction.group(1) + "}{" + fraction.group(2) + "}}";
    }
    if (Character.getType(character) == Character.OTHER_NUMBER && plain.matches("\\d+")) {
      // A circled number must not run into the digits beside it.
      return "(" + plain + ")";
    }
    // The plain form of a unit in one character, such as the square metre, has lost its power.
    String latex = ofText(plain.replaceFirst("(?<=[ms])2$", "²").replaceFirst("(?<=m)3$", "³"));
    return latex.contains("[U+") ? codePoint(character) : latex;
  }

  private static String plainForm(String text) {
    return Normalizer.normalize(text, Form.NFKC);
  }

  private static String codePoint(int character) {
    return String.format(Locale.ROOT, "{[U+%04X]}", character);
  }
}
