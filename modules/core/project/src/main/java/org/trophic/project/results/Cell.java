package org.trophic.project.results;

import org.trophic.api.result.Column;
import org.trophic.text.NumberText;

/**
 * One value of a table.
 *
 * @param number NaN for a word, and for an undefined value
 * @param word the text of a word or a Boolean; otherwise empty
 */
public record Cell(Column.Type type, double number, String word) {
  /** A value that is undefined. */
  public static final Cell NONE = of(Double.NaN);

  /** Returns a real number. */
  public static Cell of(double number) {
    return new Cell(Column.Type.NUMBER, number + 0.0, "");
  }

  /** Returns a word. */
  public static Cell of(String word) {
    return new Cell(Column.Type.TEXT, Double.NaN, word);
  }

  /** Returns a cell of a column. */
  public static Cell of(Column column, int row) {
    double number = column.number(row);
    return switch (column.type()) {
      case TEXT -> of(column.text(row));
      case BOOLEAN ->
          new Cell(
              column.type(), number, Double.isNaN(number) ? "" : Boolean.toString(number != 0));
      case NUMBER, INTEGER -> new Cell(column.type(), number + 0.0, "");
    };
  }

  /** Tells whether this is compared as a word: a text or a Boolean. */
  public boolean isWord() {
    return type == Column.Type.TEXT || type == Column.Type.BOOLEAN;
  }

  /** Tells whether there is no value. */
  public boolean isUndefined() {
    return word.isEmpty() && Double.isNaN(number);
  }

  /** Returns the value for a reader, with a real number to so many significant digits. */
  public String shown(int digits) {
    return isWord() || isUndefined()
        ? word
        : NumberText.WIDE.rounded(number, type == Column.Type.INTEGER ? 17 : digits);
  }
}
