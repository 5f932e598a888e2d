package org.trophic.project.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;

/** A table whose columns are created as cells are put in them. */
final class CellGrid {
  private static final int MOST_COLUMNS = 500;

  private static final class Cells {
    final Map<String, Integer> words = new LinkedHashMap<>();
    Column.Type type = Column.Type.NUMBER;
    boolean anyDefined;
    double[] values = new double[0];

    double[] resized(int size) {
      double[] copy = Arrays.copyOf(values, size);
      Arrays.fill(copy, Math.min(values.length, size), size, Double.NaN);
      return copy;
    }
  }

  private final Map<String, Cells> columns = new LinkedHashMap<>();
  private int rows;

  int addRow() {
    return rows++;
  }

  /** Puts a cell, and tells whether its place was free. */
  boolean put(int row, String heading, Cell cell) {
    Cells cells = columns.computeIfAbsent(heading, _ -> new Cells());
    if (columns.size() > MOST_COLUMNS) {
      throw new InputException("the table would have more than " + MOST_COLUMNS + " columns");
    }
    if (cell.isUndefined()) {
      return true;
    }
    boolean isText = cell.type() == Column.Type.TEXT;
    if (cells.anyDefined && isText != (cells.type == Column.Type.TEXT)) {
      throw new InputException("the column " + heading + " would hold both words and numbers");
    }
    cells.type = !cells.anyDefined || cells.type == cell.type() ? cell.type() : Column.Type.NUMBER;
    cells.anyDefined = true;
    if (cells.values.length <= row) {
      cells.values = cells.resized(2 * row + 1);
    }
    double value =
        isText ? cells.words.computeIfAbsent(cell.word(), _ -> cells.words.size()) : cell.number();
    boolean free = Double.isNaN(cells.values[row]) || cells.values[row] == value;
    cells.values[row] = value;
    return free;
  }

  Table build(String name) {
    var built = new ArrayList<Column>();
    columns.forEach((heading, cells) -> {
      double[] values = cells.resized(rows);
      built.add(
          switch (cells.type) {
            case NUMBER -> Column.numbers(heading, values);
            case INTEGER -> Column.integers(heading, values);
            case BOOLEAN -> Column.booleans(heading, values);
            case TEXT -> Column.texts(heading, values, List.copyOf(cells.words.keySet()));
          });
    });
    return Table.of(name, built);
  }
}
