package org.trophic.language.syntax;

/** The classes of characters, with the look-alikes that papers and word processors use. */
final class Characters {
  static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
  static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₜₖ";
  static final String LOWERED_LETTERS = "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ";
  static final String DOUBLE_QUOTES = "\"“”„«»";
  private static final String UNSHIFTED = "0123456789+-ntk";

  private Characters() {}

  /** Returns the ASCII sign that a character stands for, or else the character. */
  static char plain(char c) {
    if (c < 128) {
      return c;
    }
    if (c >= '！' && c <= '～') {
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> '-';
      case '·', '×', '⋅', '∙', '∗', '•' -> '*';
      case '÷', '∕', '⁄' -> '/';
      case '′', '’', '‘', '´', 'ʹ', 'ʼ' -> '\'';
      case 'ˆ' -> '^';
      case '∣' -> '|';
      case '〖' -> '{';
      case '〗' -> '}';
      default -> c;
    };
  }

  /** Returns raised or lowered characters as ordinary ones. */
  static String unshifted(String shifted, String alphabet) {
    var plain = new StringBuilder();
    for (int i = 0; i < shifted.length(); i++) {
      plain.append(UNSHIFTED.charAt(alphabet.indexOf(shifted.charAt(i))));
    }
    return plain.toString();
  }

  static boolean isLetter(int c) {
    return Character.isLetter(c) && Character.getType(c) != Character.MODIFIER_LETTER;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean continuesName(int c) {
    return isLetter(c)
        || isDigit(c)
        || c == '_'
        || (c >= '₀' && c <= '₉')
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** A PDF draws the brace beside a system in pieces, some from a font's private characters. */
  static boolean isPartOfTallBrace(char c) {
    return (c >= '⎧' && c <= '⎭') || (c >= 0xf8f1 && c <= 0xf8f4) || (c >= 0xf8fc && c <= 0xf8fe);
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == '\r';
  }

  /** Includes no-break and zero-width spaces, and the mark with which DOS ends a file. */
  static boolean isSpace(char c) {
    return c == '\t'
        || c == '\f'
        || c == 0x1a
        || Character.getType(c) == Character.SPACE_SEPARATOR
        || Character.getType(c) == Character.FORMAT;
  }
}
