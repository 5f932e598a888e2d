package org.trophic.workbench.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trophic.api.result.Column;
import org.trophic.text.NumberText;

/** Puts a table's cells into words. */
final class CellText {
  private CellText() {}

  /** Returns a cell as in a CSV file, with a real number rounded to a given number of digits. */
  static String text(Column column, int row, MathContext digits) {
    double value = column.number(row);
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return switch (column.type()) {
      case TEXT -> column.text(row);
      case BOOLEAN -> Boolean.toString(value != 0);
      case INTEGER -> Long.toString((long) value);
      case NUMBER -> NumberText.OPTION.exact(BigDecimal.valueOf(value).round(digits).doubleValue());
    };
  }
}
