package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.analyzers.basins.BasinAssignment.Basin;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.orbits.Fate;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Draws the basins, or their relative sizes along a parameter. */
record BasinFigures(Model model, ParameterGrid values, Slice slice, BasinAssignment assignment) {
  private static final int LARGEST_MARKED_CYCLE = 32;

  /** A figure has at most this many cells a side, and a preview has a quarter as many. */
  private static final int DRAWN_SIDE = 2048;

  List<Figure> all(boolean isPreview) {
    int most = isPreview ? DRAWN_SIDE / 4 : DRAWN_SIDE;
    int[] drawn = spread(slice.side(), most);
    List<Basin> basins = assignment.basins();
    var byId = new TreeMap<Integer, List<Basin>>();
    basins.forEach(basin -> byId.computeIfAbsent(basin.id(), _ -> new ArrayList<>()).add(basin));
    var names = new ArrayList<>(byId.values().stream().map(this::name).toList());
    names.add("undecided");
    IntToDoubleFunction ids = assignment.ids(basins);
    IntToDoubleFunction regions =
        orbit ->
            (assignment.place(orbit) == AttractorCatalogue.OPEN
                    ? names.size()
                    : ids.applyAsDouble(orbit))
                - 1;
    if (values.sweeps().isEmpty()) {
      return List.of(
          slice.states().length == 2
              ? plane(basins, drawn, regions, names)
              : line(basins, drawn, regions, names));
    }
    var figures = new ArrayList<>(List.of(fractions(List.copyOf(byId.values()), names)));
    double[] varied = values.sweeps().getFirst().values();
    if (slice.states().length == 1
        && Arrays.equals(varied, Arrays.stream(varied).sorted().toArray())) {
      int[] across = spread(varied.length, most);
      var cells = new double[across.length * drawn.length];
      for (int i = 0; i < across.length; i++) {
        for (int j = 0; j < drawn.length; j++) {
          cells[i + j * across.length] = regions.applyAsDouble(across[i] * slice.side() + drawn[j]);
        }
      }
      double[] x = IntStream.of(across).mapToDouble(value -> varied[value]).toArray();
      Layer layer =
          Layer.of(Layer.Kind.REGIONS, x, slice.centres(0, drawn), cells).withTexts(names);
      figures.add(
          Figure.of("basins", "Basins of attraction", values.axis(0), axis(0), List.of(layer)));
    }
    return figures;
  }

  /** Returns evenly spaced indices below a count: all of them, unless they are too many. */
  private static int[] spread(int count, int most) {
    int gap = Math.ceilDiv(count, most);
    return IntStream.iterate((gap - 1) / 2, k -> k < count, k -> k + gap).toArray();
  }

  private String name(List<Basin> along) {
    Fate first = along.getFirst().entry().fate();
    String last = along.getLast().entry().fate().describe(model);
    String words =
        first.describe(model).equals(last) ? last : first.describe(model) + " to " + last;
    return first.diverged() ? words : along.getFirst().id() + ": " + words;
  }

  private Axis axis(int place) {
    int state = slice.states()[place];
    return Axis.state(model.states().get(state)).within(slice.window().get(state));
  }

  private double[] coordinates(Basin basin, int place) {
    return basin.entry().outline().stream()
        .mapToDouble(point -> point[slice.states()[place]])
        .toArray();
  }

  private Layer attractor(Basin basin, double[] x, double[] y) {
    Look ink = Look.plain().coloured(Look.INK);
    if (model.kind() == ModelKind.FLOW && x.length > 1) {
      return Layer.line(x, y).with(ink);
    }
    Layer points =
        Layer.points(x, y)
            .with(x.length <= LARGEST_MARKED_CYCLE ? ink.with(Look.Marker.FILLED) : ink);
    return x.length == 1 ? points.withTexts(List.of(Integer.toString(basin.id()))) : points;
  }

  private Figure plane(
      List<Basin> basins, int[] drawn, IntToDoubleFunction regions, List<String> names) {
    var cells = new double[drawn.length * drawn.length];
    Arrays.setAll(
        cells,
        k ->
            regions.applyAsDouble(
                drawn[k % drawn.length] + slice.side() * drawn[k / drawn.length]));
    var layers = new ArrayList<Layer>();
    layers.add(
        Layer.of(Layer.Kind.REGIONS, slice.centres(0, drawn), slice.centres(1, drawn), cells)
            .withTexts(names));
    basins.forEach(
        basin -> layers.add(attractor(basin, coordinates(basin, 0), coordinates(basin, 1))));
    return Figure.of("basins", "Basins of attraction", axis(0), axis(1), layers);
  }

  /** Each start's column has the colour of its basin, and each attractor lies on the diagonal. */
  private Figure line(
      List<Basin> basins, int[] drawn, IntToDoubleFunction regions, List<String> names) {
    Range range = slice.window().get(slice.states()[0]);
    var twice = new double[2 * drawn.length];
    Arrays.setAll(twice, k -> regions.applyAsDouble(drawn[k % drawn.length]));
    var layers = new ArrayList<Layer>();
    double[] rows = {range.at(0.25), range.at(0.75)};
    layers.add(Layer.of(Layer.Kind.REGIONS, slice.centres(0, drawn), rows, twice).withTexts(names));
    basins.forEach(
        basin -> layers.add(attractor(basin, coordinates(basin, 0), coordinates(basin, 0))));
    Axis end = Axis.of(Axis.Role.QUANTITY, axis(0).name(), "long-run").within(range);
    return Figure.of("basins", "Basins of attraction", axis(0), end, layers);
  }

  private Figure fractions(List<List<Basin>> attractors, List<String> names) {
    var layers = new ArrayList<Layer>();
    for (int k = 0; k < attractors.size(); k++) {
      double[] x =
          attractors.get(k).stream().mapToDouble(basin -> values.value(0, basin.value())).toArray();
      double[] y = attractors.get(k).stream().mapToDouble(assignment::fraction).toArray();
      Look look = Look.plain().coloured(k).labelled(names.get(k));
      layers.add(Layer.line(x, y).with(look));
      layers.add(Layer.points(x, y).with(look));
    }
    Axis fraction =
        Axis.of(Axis.Role.QUANTITY, "", "fraction of the initial states")
            .within(new Range(-0.03, 1.03));
    return Figure.of("shares", "Relative sizes of the basins", values.axis(0), fraction, layers);
  }
}
