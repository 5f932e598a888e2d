package org.trophic.data;

import java.util.Locale;
import java.util.Set;

/** Tells what a cell holds. */
final class Cells {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "missing", "nd", "n.d.",
          "-", "--", "–", "—", ".", "?");

  private Cells() {}

  static boolean isMissing(String cell) {
    return cell.length() < 8 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Tells whether it is a number in either notation, or a date. */
  static boolean isValue(String cell) {
    return DecimalMark.POINT.reads(cell) || DecimalMark.COMMA.reads(cell) || Dates.isDate(cell);
  }

  static boolean isText(String cell) {
    return !isMissing(cell) && !isValue(cell);
  }
}
