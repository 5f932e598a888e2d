package org.trophic.api.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A column of a table. Every cell is a double, and NaN is an undefined one.
 *
 * <p>A column keeps the array that it is given, so that a large result is never held twice. Do not
 * change the array afterwards.
 */
public final class Column {
  /** What the cells are. */
  public enum Type {
    /** Real numbers. */
    NUMBER,
    /** Whole numbers. */
    INTEGER,
    /** Booleans, held as 1 and 0. */
    BOOLEAN,
    /** Texts, held as indices into the column's {@link Column#words}. */
    TEXT
  }

  private final String name;
  private final String variable;
  private final Type type;
  private final int size;
  private final IntToDoubleFunction cells;
  private final List<String> words;

  Column(String name, String variable, Type type, double[] cells, List<String> words) {
    this(name, variable, type, cells.length, new Held(cells), words);
  }

  private record Held(double[] cells) implements IntToDoubleFunction {
    @Override
    public double applyAsDouble(int row) {
      return cells[row];
    }
  }

  private Column(
      String name,
      String variable,
      Type type,
      int size,
      IntToDoubleFunction cells,
      List<String> words) {
    this.size = size;
    this.name = name;
    this.variable = variable;
    this.type = type;
    this.cells = cells;
    this.words = List.copyOf(words);
  }

  /**
   * Returns a column of a state, parameter or output. It is renamed if its name clashes with a
   * fixed column's.
   */
  public static Column variable(String name, double[] cells) {
    return new Column(name, name, Type.NUMBER, cells, List.of());
  }

  /** Returns a column of real numbers. */
  public static Column numbers(String name, double[] cells) {
    return new Column(name, "", Type.NUMBER, cells, List.of());
  }

  /** Returns a column of whole numbers. */
  public static Column integers(String name, double[] cells) {
    return new Column(name, "", Type.INTEGER, cells, List.of());
  }

  /** Returns a column of booleans, given as 1 and 0. */
  public static Column booleans(String name, double[] cells) {
    return new Column(name, "", Type.BOOLEAN, cells, List.of());
  }

  /** Returns a column of texts, given as indices into a list of words. */
  public static Column texts(String name, double[] cells, List<String> words) {
    return new Column(name, "", Type.TEXT, cells, words);
  }

  /**
   * Returns a column with this one's heading, type and words, whose cells are computed or fetched
   * as they are read. So a table can be larger than the memory.
   *
   * @param ofRow always gives the same cell for a row, on any thread
   */
  public Column withCells(int rows, IntToDoubleFunction ofRow) {
    return new Column(name, variable, type, rows, ofRow, words);
  }

  Column renamed(String newName) {
    return new Column(newName, variable, type, size, cells, words);
  }

  /** Returns the heading. */
  public String name() {
    return name;
  }

  /** Returns the model's name for this column, if it holds a state, a parameter or an output. */
  public Optional<String> variableName() {
    return variable.isEmpty() ? Optional.empty() : Optional.of(variable);
  }

  /** Returns what the cells are. */
  public Type type() {
    return type;
  }

  /** Returns the number of cells. */
  public int size() {
    return size;
  }

  /** Returns a cell as a number: NaN if it is undefined. */
  public double number(int row) {
    return cells.applyAsDouble(Objects.checkIndex(row, size));
  }

  /** Returns a cell of a text column: the empty text if it is undefined. */
  public String text(int row) {
    double place = number(row);
    return Double.isNaN(place) ? "" : words.get((int) place);
  }

  /** Returns the texts that a text column's cells stand for. */
  public List<String> words() {
    return words;
  }

  /** Returns a copy of the cells. */
  public double[] toArray() {
    var copy = new double[size];
    Arrays.setAll(copy, cells);
    return copy;
  }
}
