package org.trophic.orbits.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.numerics.Words;

/**
 * Every combination of the values of some sweeps, numbered with the first sweep running fastest.
 * With no sweep it has one cell: the model's own values.
 */
public final class ParameterGrid {
  private static final int MOST_TABULATED = 100_000;

  private final Model model;
  private final List<Sweep> sweeps;
  private final double[] values;
  private final int[] places;
  private final int size;

  /**
   * Lays out a grid.
   *
   * @param defaultCount how many values a sweep gets if the user gave no count
   * @throws InputException if there would be more than the most cells
   */
  public ParameterGrid(Model model, List<Sweep> vary, int defaultCount, long mostCells) {
    this.model = model;
    this.sweeps = vary.stream().map(sweep -> sweep.orCount(defaultCount)).toList();
    this.values = model.values();
    this.places = sweeps.stream().mapToInt(s -> model.parameterIndex(s.parameter())).toArray();
    long cells = 1;
    for (int axis = 0; axis < sweeps.size(); axis++) {
      cells *= count(axis);
    }
    if (cells > mostCells) {
      throw new InputException(
          "That is %s%s values to follow, and this analysis takes at most %s."
              .formatted(
                  sweeps.size() == 2 ? count(0) + " by " + count(1) + " = " : "",
                  cells,
                  mostCells));
    }
    this.size = (int) cells;
  }

  /** Returns the sweeps, thinned to a number of values where they have more: for a draft. */
  public static List<Sweep> thinned(List<Sweep> vary, int most) {
    return vary.stream()
        .map(sweep ->
            sweep.count().orElse(most + 1) > most && sweep.from() < sweep.to()
                ? Sweep.over(sweep.parameter(), new Range(sweep.from(), sweep.to()), most)
                : sweep)
        .toList();
  }

  public List<Sweep> sweeps() {
    return sweeps;
  }

  public int size() {
    return size;
  }

  /** Returns how many values one sweep has. */
  public int count(int axis) {
    return sweeps.get(axis).count().orElseThrow();
  }

  /** Returns the value of one sweep's parameter in a cell. */
  public double value(int axis, int cell) {
    int index = cell;
    for (int earlier = 0; earlier < axis; earlier++) {
      index /= count(earlier);
    }
    return sweeps.get(axis).value(index % count(axis));
  }

  /** Returns the values of all the model's parameters in a cell. */
  public double[] parameters(int cell) {
    double[] parameters = values.clone();
    for (int axis = 0; axis < places.length; axis++) {
      parameters[places[axis]] = value(axis, cell);
    }
    return parameters;
  }

  /** Returns the model with a cell's values. */
  public Model modelAt(int cell) {
    Model varied = model;
    for (int axis = 0; axis < places.length; axis++) {
      varied = varied.with(sweeps.get(axis).parameter(), value(axis, cell));
    }
    return varied;
  }

  /** Returns a window that suits the model in the first, the middle and the last cell. */
  public DefaultWindow window(Window given, Context context) {
    List<Model> variants =
        IntStream.of(0, size / 2, size - 1).distinct().mapToObj(this::modelAt).toList();
    return DefaultWindow.of(variants, given, context::checkpoint);
  }

  /** Returns a column for each sweep, whose cells are worked out as they are read. */
  public List<Column> columns(int rows, IntUnaryOperator cellOf) {
    var columns = new ArrayList<Column>();
    int gap = 1;
    for (Sweep sweep : sweeps) {
      int count = sweep.count().orElseThrow();
      int stride = gap;
      double[] known = count <= MOST_TABULATED ? sweep.values() : new double[0];
      columns.add(
          Column.variable(sweep.parameter(), known)
              .withCells(
                  rows,
                  row -> {
                    int index = cellOf.applyAsInt(row) / stride % count;
                    return index < known.length ? known[index] : sweep.value(index);
                  }));
      gap *= count;
    }
    return columns;
  }

  /** Returns the axis of one sweep, over its whole range. */
  public Axis axis(int axis) {
    Sweep sweep = sweeps.get(axis);
    Axis open = Axis.parameter(model, sweep.parameter());
    return isDense(axis) ? open.within(new Range(sweep.from(), sweep.to())) : open;
  }

  /** Tells whether a sweep has enough values, in rising order, to be drawn as a continuum. */
  public boolean isDense(int axis) {
    Sweep sweep = sweeps.get(axis);
    return count(axis) >= 50 && sweep.value(0) == sweep.from() && sweep.from() < sweep.to();
  }

  /** Returns a cell in words, such as "r = 3.2". */
  public String describe(int cell) {
    var parts = new String[places.length];
    Arrays.setAll(
        parts, axis -> sweeps.get(axis).parameter() + " = " + Words.number(value(axis, cell)));
    return String.join(", ", parts);
  }

  /** Returns the option {@code vary} with every count filled in. */
  public Options options() {
    Options options = Options.none();
    for (Sweep sweep : sweeps) {
      options = options.with("vary", sweep.toString());
    }
    return options;
  }
}
