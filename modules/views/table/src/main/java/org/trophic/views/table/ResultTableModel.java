package org.trophic.views.table;

import java.math.BigDecimal;
import java.math.MathContext;
import javax.swing.table.AbstractTableModel;
import org.jspecify.annotations.Nullable;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

/** A table's cells for Swing, read straight from its columns. An undefined one is null. */
final class ResultTableModel extends AbstractTableModel {
  private static final MathContext SHOWN = new MathContext(7);

  private final Table table;

  ResultTableModel(Table table) {
    this.table = table;
  }

  @Override
  public int getRowCount() {
    return table.size();
  }

  @Override
  public int getColumnCount() {
    return table.columns().size();
  }

  @Override
  public String getColumnName(int column) {
    return table.columns().get(column).name();
  }

  @Override
  public Class<?> getColumnClass(int column) {
    return switch (table.columns().get(column).type()) {
      case NUMBER, INTEGER -> Double.class;
      case BOOLEAN, TEXT -> String.class;
    };
  }

  @Override
  public @Nullable Object getValueAt(int row, int column) {
    double value = table.columns().get(column).number(row);
    if (Double.isNaN(value)) {
      return null;
    }
    return getColumnClass(column) == Double.class ? (Object) value : exact(row, column);
  }

  /** Returns a cell with all its digits, as in a CSV file. */
  String exact(int row, int column) {
    Column cells = table.columns().get(column);
    double value = cells.number(row);
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return switch (cells.type()) {
      case TEXT -> cells.text(row);
      case BOOLEAN -> Boolean.toString(value != 0);
      case INTEGER -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
      case NUMBER -> Double.toString(value);
    };
  }

  /** Returns a cell for reading, with a number rounded to seven digits. */
  String shown(int row, int column) {
    Column cells = table.columns().get(column);
    double value = cells.number(row);
    if (cells.type() != Column.Type.NUMBER || !Double.isFinite(value)) {
      return exact(row, column);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros();
    int power = rounded.precision() - rounded.scale() - 1;
    return power >= -4 && power < 7
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
  }
}
