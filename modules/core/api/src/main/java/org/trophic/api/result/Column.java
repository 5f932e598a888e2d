package org.trophic.api.result;

import java.util.List;
import java.util.Optional;

/**
 * A column of a table. Every cell is held as a double, and NaN is an undefined one.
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
    /** Truths, held as 1 and 0. */
    BOOLEAN,
    /** Texts, held as places in the column's {@link Column#words}. */
    TEXT
  }

  private final String name;
  private final String variable;
  private final Type type;
  private final double[] cells;
  private final List<String> words;

  Column(String name, String variable, Type type, double[] cells, List<String> words) {
    this.name = name;
    this.variable = variable;
    this.type = type;
    this.cells = cells;
    this.words = List.copyOf(words);
  }

  /** Returns a column of a state, parameter or output, whose name gives way to a fixed column's. */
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

  /** Returns a column of truths, given as 1 and 0. */
  public static Column booleans(String name, double[] cells) {
    return new Column(name, "", Type.BOOLEAN, cells, List.of());
  }

  /** Returns a column of texts, given as places in a list of words. */
  public static Column texts(String name, double[] cells, List<String> words) {
    return new Column(name, "", Type.TEXT, cells, words);
  }

  Column renamed(String newName) {
    return new Column(newName, variable, type, cells, words);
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
    return cells.length;
  }

  /** Returns a cell as a number: NaN if it is undefined. */
  public double number(int row) {
    return cells[row];
  }

  /** Returns a cell of a text column: the empty text if it is undefined. */
  public String text(int row) {
    return Double.isNaN(cells[row]) ? "" : words.get((int) cells[row]);
  }

  /** Returns the texts that a text column's cells stand for. */
  public List<String> words() {
    return words;
  }

  /** Returns a copy of the cells. */
  public double[] toArray() {
    return cells.clone();
  }
}
