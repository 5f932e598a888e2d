package org.trophic.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.result.Column;
import org.trophic.text.NumberText;

/** The cells of a column as text. Numbers are rounded, and line up at their decimal points. */
final class ColumnText {
  private static final int USUAL_DIGITS = 6;
  private static final int MOST_DIGITS = 10;

  /**
   * Numbers whose relative difference is below this differ only by rounding or by a solver's
   * tolerance.
   */
  private static final double SAME = 1e-8;

  /** In a longer column, close values occur by chance, and do not call for more digits. */
  private static final int MOST_COMPARED = 40;

  private ColumnText() {}

  static List<String> of(Column column, int[] rows) {
    var values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      values[i] = column.number(rows[i]);
    }
    int digits = column.type() == Column.Type.NUMBER ? digits(values) : USUAL_DIGITS;
    var cells = new ArrayList<String>();
    for (int i = 0; i < rows.length; i++) {
      cells.add(
          Double.isNaN(values[i])
              ? ""
              : switch (column.type()) {
                case TEXT -> column.text(rows[i]).replace('\n', ' ').replace('\t', ' ');
                case BOOLEAN -> values[i] != 0 ? "yes" : "no";
                case INTEGER ->
                    Double.isFinite(values[i])
                        ? Long.toString((long) values[i])
                        : number(values[i], digits);
                case NUMBER -> number(values[i], digits);
              });
    }
    return column.type() == Column.Type.NUMBER ? aligned(cells) : cells;
  }

  /** Returns enough digits for different numbers to look different. */
  private static int digits(double[] values) {
    if (values.length > MOST_COMPARED) {
      return USUAL_DIGITS;
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int digits = USUAL_DIGITS;
    for (int i = 1; i < sorted.length; i++) {
      boolean different = sorted[i] - sorted[i - 1] > SAME * Math.abs(sorted[i]);
      while (different
          && digits < MOST_DIGITS
          && number(sorted[i], digits).equals(number(sorted[i - 1], digits))) {
        digits++;
        i = 1;
        different = sorted[i] - sorted[i - 1] > SAME * Math.abs(sorted[i]);
      }
    }
    return digits;
  }

  static String number(double value, int digits) {
    return new NumberText(-4, digits - 1).rounded(value, digits);
  }

  private static List<String> aligned(List<String> cells) {
    int longest = 0;
    for (String cell : cells) {
      longest = Math.max(longest, tail(cell));
    }
    var aligned = new ArrayList<String>();
    for (String cell : cells) {
      aligned.add(cell + " ".repeat(longest - tail(cell)));
    }
    return aligned;
  }

  /** Counts the characters that follow the whole part. */
  private static int tail(String cell) {
    int end = cell.indexOf('.') >= 0 ? cell.indexOf('.') : cell.indexOf('e');
    return end < 0 ? 0 : cell.length() - end;
  }
}
