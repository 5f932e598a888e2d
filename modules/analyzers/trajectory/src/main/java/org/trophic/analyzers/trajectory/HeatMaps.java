package org.trophic.analyzers.trajectory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.text.IndexedNames;

/** Draws many states against time, with a row of coloured cells for each. */
final class HeatMaps {
  static final String NAME = "heat-map";

  /** Up to this many states can be told apart as lines. */
  private static final int MOST_LINES = 12;

  private static final int MOST_COLUMNS = 800;

  private final Model model;
  private final RecordedOrbit orbit;

  private HeatMaps(RecordedOrbit orbit) {
    this.orbit = orbit;
    model = orbit.model();
  }

  /** Returns a figure for each indexed state, or one for all states, if there are many. */
  static List<Figure> of(RecordedOrbit orbit) {
    List<Variable> states = orbit.model().states();
    if (states.size() <= MOST_LINES || orbit.times().length < 2) {
      return List.of();
    }
    List<String> names =
        states.stream().filter(state -> !state.isLag()).map(Variable::name).toList();
    return names.size() <= MOST_LINES ? List.of() : new HeatMaps(orbit).figures(names);
  }

  private List<Figure> figures(List<String> names) {
    var figures = new ArrayList<Figure>();
    for (IndexedNames entries : IndexedNames.among(names)) {
      if (entries.size() > 2) {
        double[] places =
            entries.isMatrix()
                ? counted(entries.size())
                : entries.rows().stream().mapToDouble(row -> row).toArray();
        figures.add(
            figure(
                figures.isEmpty() ? NAME : NAME + "-" + entries.stem(),
                entries.stem(),
                entries.isMatrix() ? "entry, row by row" : "index",
                places,
                entries.names()));
      }
    }
    return figures.isEmpty()
        ? List.of(figure(NAME, "", "number of the state", counted(names.size()), names))
        : figures;
  }

  private static double[] counted(int count) {
    return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
  }

  private Figure figure(
      String name, String stem, String axis, double[] places, List<String> states) {
    double[] times = orbit.times();
    int[] rows = evenRows(times);
    var cells = new double[rows.length * states.size()];
    for (int k = 0; k < states.size(); k++) {
      double[] values = orbit.trace().states()[model.stateIndex(states.get(k))];
      for (int column = 0; column < rows.length; column++) {
        cells[k * rows.length + column] = values[rows[column]];
      }
    }
    double[] shown = IntStream.of(rows).mapToDouble(row -> times[row]).toArray();
    Layer raster =
        Layer.of(Layer.Kind.RASTER, shown, places, cells)
            .with(Look.plain().labelled(stem.isEmpty() ? "value" : stem))
            .withId("states");
    return Figure.of(
        name,
        stem.isEmpty() ? "Heat map" : "Heat map of " + stem,
        TrajectoryFigures.timeAxis(orbit),
        Axis.of(Axis.Role.QUANTITY, "", axis),
        List.of(raster));
  }

  /**
   * Chooses rows at rising times that are about evenly spaced. The gaps vary a little, since a
   * constant stride would show a map's cycle as an equilibrium.
   */
  private static int[] evenRows(double[] times) {
    double gap = Math.abs(times[times.length - 1] - times[0]) / MOST_COLUMNS;
    boolean backward = times[times.length - 1] < times[0];
    IntStream.Builder rows = IntStream.builder();
    double next = Double.NEGATIVE_INFINITY;
    for (int k = 0, taken = 0; k < times.length; k++) {
      int row = backward ? times.length - 1 - k : k;
      if (times[row] > next) {
        rows.add(row);
        next = times[row] + gap * (0.5 + (taken++ * 0.6180339887498949) % 0.5);
      }
    }
    return rows.build().toArray();
  }
}
