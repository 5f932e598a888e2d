package org.trophic.workbench.plots.canvas;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Table;
import org.trophic.figures.Extent;
import org.trophic.text.NumberText;
import org.trophic.workbench.shell.PlainText;

/**
 * What the mouse is on: a marked point if one is near, or else the place itself.
 *
 * @param plot the panel
 * @param data the two coordinates
 * @param marked whether they are those of a marked point
 * @param note the point's or the cell's text, or the empty text
 */
record Pointing(PlotPanel plot, double[] data, boolean marked, String note) {
  private static final double REACH = 8;
  private static final int MOST_MARKS = 5000;
  private static final int MOST_ROWS = 200_000;

  static Pointing at(PlotPanel plot, Point2D point) {
    double[] place = plot.dataAt(point);
    Pointing best = null;
    double nearest = REACH;
    String cell = "";
    for (Layer layer : plot.figure().layers()) {
      if (layer.kind() == Layer.Kind.RASTER || layer.kind() == Layer.Kind.REGIONS) {
        cell = cellText(layer, place);
      }
      for (int i = 0; isMarks(layer) && i < layer.arrays().getFirst().length; i++) {
        double[] data = {layer.arrays().get(0)[i], layer.arrays().get(1)[i]};
        double distance = plot.mapping().position(data).distance(point);
        if (distance <= nearest) {
          nearest = distance;
          String text = i < layer.texts().size() ? layer.texts().get(i) : layer.look().label();
          best = new Pointing(plot, data, true, text);
        }
      }
    }
    return best != null ? best : new Pointing(plot, place, false, cell);
  }

  private static boolean isMarks(Layer layer) {
    return layer.kind() == Layer.Kind.POINTS
        && (layer.look().marker() != Look.Marker.DOT || !layer.texts().isEmpty())
        && layer.arrays().getFirst().length <= MOST_MARKS;
  }

  private static String cellText(Layer layer, double[] place) {
    double[] across = layer.arrays().get(0);
    int column = cell(across, place[0]);
    int row = cell(layer.arrays().get(1), place[1]);
    double value =
        column < 0 || row < 0 ? Double.NaN : layer.arrays().get(2)[row * across.length + column];
    if (layer.kind() == Layer.Kind.REGIONS) {
      return value >= 0 && value < layer.texts().size() ? layer.texts().get((int) value) : "";
    }
    return Double.isNaN(value) ? "" : (layer.look().label() + " " + brief(value, 4)).strip();
  }

  private static int cell(double[] centres, double value) {
    double[] edges = Extent.edges(centres, false);
    for (int i = 0; i < centres.length; i++) {
      if (edges[i] <= value && value <= edges[i + 1]) {
        return i;
      }
    }
    return -1;
  }

  private static String brief(double value, int digits) {
    return NumberText.OPTION.rounded(value, digits);
  }

  /** Returns the read-out, such as "l = 0.668 x = 0.031". */
  String text() {
    var words = new StringJoiner("    ");
    for (int place = 0; place < 2; place++) {
      Axis axis = plot.figure().axes().get(place);
      String name = axis.name().isEmpty() ? axis.label() : PlainText.symbol(axis.name());
      words.add(name + " = " + brief(data[place], marked ? 7 : 16));
    }
    return (note.isEmpty() ? words : words.add(note)).toString();
  }

  /** Tells whether the panel is one of parameters, where a click moves them. */
  boolean movesParameters() {
    return plot.parameter(0).isPresent() || plot.parameter(1).isPresent();
  }

  /** Tells whether the panel is one of state space, where a click starts an orbit. */
  boolean startsOrbit() {
    return !movesParameters()
        && plot.state(0).isPresent()
        && plot.figure().y().role() != Axis.Role.TIME;
  }

  /** Returns a model at this place. A marked point also gives the states of its table's row. */
  Model applied(Model model) {
    Model moved = model;
    double[] start = model.start();
    for (int place = 0; place < 2; place++) {
      String parameter = plot.parameter(place).orElse(null);
      String state = plot.state(place).orElse(null);
      if (parameter != null) {
        moved = moved.with(parameter, data[place]);
      } else if (state != null && startsOrbit()) {
        start[model.stateIndex(state)] = data[place];
      }
    }
    return moved.withStart(wholeCounts(model, marked ? statesOfRow(model).orElse(start) : start));
  }

  /** Rounds the states that count individuals, which must start at whole numbers. */
  private static double[] wholeCounts(Model model, double[] start) {
    Rates rates = Rates.of(model);
    return IntStream.range(0, start.length)
        .mapToDouble(i -> rates.isCount(i) ? Math.max(0, Math.rint(start[i])) : start[i])
        .toArray();
  }

  private Optional<double[]> statesOfRow(Model model) {
    return plot.parts().stream()
        .flatMap(part -> part.result().tables().stream())
        .filter(table -> table.size() <= MOST_ROWS)
        .filter(table -> model.states().stream().allMatch(s -> column(table, s.name()).isPresent()))
        .flatMap(table -> row(table).stream().mapToObj(row -> table.state(model, row)))
        .filter(state -> Arrays.stream(state).allMatch(Double::isFinite))
        .findFirst();
  }

  /** Finds the point in the columns that its axes name. One of them may be in no table. */
  private OptionalInt row(Table table) {
    Optional<Column> x = column(table, plot.figure().x().name());
    Optional<Column> y = column(table, plot.figure().y().name());
    return IntStream.range(0, x.isEmpty() ? 0 : table.size())
        .filter(row -> x.orElseThrow().number(row) == data[0])
        .filter(row -> y.isEmpty() || y.get().number(row) == data[1])
        .findFirst();
  }

  private static Optional<Column> column(Table table, String variable) {
    return table.columns().stream()
        .filter(column -> column.variableName().equals(Optional.of(variable)))
        .findFirst();
  }
}
