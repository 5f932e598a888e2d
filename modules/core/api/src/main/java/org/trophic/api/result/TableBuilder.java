package org.trophic.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Model;

/**
 * Builds a table: first its columns, then its rows. A cell that is not set is undefined.
 *
 * {@snippet :
 * var table = Table.builder("recovery").states(model).integers("steps").texts("status");
 * table.row().setStates(state).set("steps", 12).set("status", "ok");
 * }
 */
public final class TableBuilder {
  private record Heading(String name, boolean isVariable) {}

  private static final class Cells {
    final Column.Type type;
    final Map<String, Integer> words = new LinkedHashMap<>();
    double[] values = new double[0];

    Cells(Column.Type type) {
      this.type = type;
    }

    double[] resized(int size) {
      double[] copy = Arrays.copyOf(values, size);
      Arrays.fill(copy, Math.min(values.length, size), size, Double.NaN);
      return copy;
    }
  }

  private final String name;
  private final Map<Heading, Cells> columns = new LinkedHashMap<>();
  private final List<String> states = new ArrayList<>();
  private int rows;

  TableBuilder(String name) {
    this.name = name;
  }

  /** Adds a column for each of a model's states. */
  public TableBuilder states(Model model) {
    model.states().forEach(state -> states.add(state.name()));
    return variables(states);
  }

  /** Adds columns for parameters or outputs, under the model's own names. */
  public TableBuilder variables(List<String> names) {
    names.forEach(each -> columns.put(new Heading(each, true), new Cells(Column.Type.NUMBER)));
    return this;
  }

  /** Adds columns of real numbers. */
  public TableBuilder numbers(String... names) {
    return add(Column.Type.NUMBER, names);
  }

  /** Adds columns of whole numbers. */
  public TableBuilder integers(String... names) {
    return add(Column.Type.INTEGER, names);
  }

  /** Adds columns of booleans. */
  public TableBuilder booleans(String... names) {
    return add(Column.Type.BOOLEAN, names);
  }

  /** Adds columns of texts. */
  public TableBuilder texts(String... names) {
    return add(Column.Type.TEXT, names);
  }

  private TableBuilder add(Column.Type type, String... names) {
    for (String each : names) {
      columns.put(new Heading(each, false), new Cells(type));
    }
    return this;
  }

  /** Starts a row, which the setters then fill. */
  public TableBuilder row() {
    rows++;
    return this;
  }

  /** Sets the states in the present row. */
  public TableBuilder setStates(double[] state) {
    for (int i = 0; i < states.size(); i++) {
      setVariable(states.get(i), state[i]);
    }
    return this;
  }

  /** Sets a state, a parameter or an output in the present row. */
  public TableBuilder setVariable(String variable, double value) {
    return put(cells(variable, true), value);
  }

  /** Sets a number in the present row. */
  public TableBuilder set(String column, double value) {
    return put(cells(column, false), value);
  }

  /** Sets a boolean in the present row. */
  public TableBuilder set(String column, boolean value) {
    return set(column, value ? 1 : 0);
  }

  /** Sets a text in the present row. */
  public TableBuilder set(String column, String value) {
    Cells cells = cells(column, false);
    return put(cells, cells.words.computeIfAbsent(value, _ -> cells.words.size()));
  }

  private Cells cells(String column, boolean isVariable) {
    Cells cells = columns.get(new Heading(column, isVariable));
    if (cells == null) {
      throw new IllegalArgumentException("The table " + name + " has no column " + column);
    }
    return cells;
  }

  private TableBuilder put(Cells cells, double value) {
    if (cells.values.length < rows) {
      cells.values = cells.resized(2 * rows);
    }
    cells.values[rows - 1] = value;
    return this;
  }

  /** Returns the table as it stands. */
  public Table build() {
    var built = new ArrayList<Column>();
    columns.forEach((heading, cells) ->
        built.add(
            new Column(
                heading.name(),
                heading.isVariable() ? heading.name() : "",
                cells.type,
                cells.resized(rows),
                List.copyOf(cells.words.keySet()))));
    return Table.of(name, built);
  }
}
