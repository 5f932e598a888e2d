package org.trophic.api.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

/** A named, flat table. */
public final class Table {
  private final String name;
  private final List<Column> columns;

  private Table(String name, List<Column> columns) {
    this.name = name;
    this.columns = columns;
  }

  /**
   * Returns a table of columns of one length. A model's name that clashes with a fixed column gets
   * a trailing underscore.
   */
  public static Table of(String name, List<Column> columns) {
    var fixed = new HashSet<String>();
    var taken = new HashSet<String>();
    for (Column column : columns) {
      if (column.size() != columns.getFirst().size()) {
        throw new IllegalArgumentException("Column " + column.name() + " has another length");
      }
      if (column.variableName().isEmpty() && !fixed.add(column.name())) {
        throw new IllegalArgumentException("Two columns are called " + column.name());
      }
      taken.add(column.name());
    }
    var named = new ArrayList<Column>();
    for (Column column : columns) {
      String heading = column.name();
      if (column.variableName().isPresent() && fixed.contains(heading)) {
        while (!taken.add(heading)) {
          heading += "_";
        }
      }
      named.add(column.renamed(heading));
    }
    return new Table(name, List.copyOf(named));
  }

  /** Starts a table that is filled row by row. */
  public static TableBuilder builder(String name) {
    return new TableBuilder(name);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the columns, in order. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the number of rows. */
  public int size() {
    return columns.isEmpty() ? 0 : columns.getFirst().size();
  }

  /**
   * Returns the column with this heading.
   *
   * @throws InputException if there is none
   */
  public Column column(String heading) {
    for (Column column : columns) {
      if (column.name().equals(heading)) {
        return column;
      }
    }
    throw missing(heading);
  }

  /**
   * Returns the column of a state, parameter or output, whatever its heading became.
   *
   * @throws InputException if there is none
   */
  public Column variable(String variable) {
    for (Column column : columns) {
      if (column.variableName().filter(variable::equals).isPresent()) {
        return column;
      }
    }
    throw missing(variable);
  }

  /** Returns the values of a model's states in one row. */
  public double[] state(Model model, int row) {
    return model.states().stream().mapToDouble(s -> variable(s.name()).number(row)).toArray();
  }

  /** Returns the rows in which a text column holds a word, such as {@code stable}. */
  public int[] rowsWhere(String heading, String word) {
    Column column = column(heading);
    return IntStream.range(0, size()).filter(row -> column.text(row).equals(word)).toArray();
  }

  /** Returns the name, the size and the headings, as a summary for an interactive shell. */
  @Override
  public String toString() {
    return name + ": " + size() + " x " + columns.stream().map(Column::name).toList();
  }

  private InputException missing(String heading) {
    String known = columns.stream().map(Column::name).collect(Collectors.joining(", "));
    return new InputException(
        "The table " + name + " has no column \"" + heading + "\". Its columns are: " + known);
  }
}
