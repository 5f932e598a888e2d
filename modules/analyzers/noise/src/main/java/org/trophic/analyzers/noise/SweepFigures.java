package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.analyzers.noise.Escapes.Fate;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

/** The figures of samples along one parameter, or over the plane of two. */
record SweepFigures(EnsembleDesign design, Result rows) {
  List<Figure> all() {
    return design.grid.sweeps().size() == 1 ? alongLine() : overPlane();
  }

  private int drawn() {
    return Math.min(design.size(), SampleFigures.MOST_DRAWN);
  }

  private double[] moment(String column, int variable) {
    return SampleFigures.cells(rows.table("moments"), column, variable, design.size());
  }

  private double[] escapes(Fate fate, String column) {
    Table table = rows.table("escapes");
    return IntStream.range(0, table.size())
        .filter(row ->
            table.column("fate").text(row).equals(fate.word())
                && table.column("variable").text(row).isEmpty())
        .mapToDouble(table.column(column)::number)
        .toArray();
  }

  private List<Fate> fatesMet() {
    return Arrays.stream(Fate.values())
        .filter(fate -> Arrays.stream(escapes(fate, "count")).sum() > 0)
        .toList();
  }

  /**
   * Returns the indices of a sweep's first values in increasing order, since a list may be
   * unsorted.
   */
  private int[] rising(int axis, int count) {
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(design.grid.sweeps().get(axis)::value))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double[] picked(double[] values, int[] places) {
    return Arrays.stream(places)
        .mapToDouble(k -> k < values.length ? values[k] : Double.NaN)
        .toArray();
  }

  private List<Figure> alongLine() {
    int[] order = rising(0, rows.table("moments").size() / design.size());
    double[] x = picked(design.grid.sweeps().getFirst().values(), order);
    Axis along = design.grid.axis(0);
    var figures = new ArrayList<Figure>();
    var spreads = new ArrayList<Figure>();
    for (int v = 0; v < drawn(); v++) {
      int variable = v;
      Function<String, double[]> column = name -> picked(moment(name, variable), order);
      String name = design.variables.get(v).name();
      figures.add(
          Figure.of(
              "quantiles-" + name,
              "Quantiles of " + name,
              along,
              design.variables.get(v).axis(),
              SampleFigures.fan(x, column)));
      spreads.add(
          Figure.of(
              "sd-" + name,
              "Standard deviation of " + name,
              along,
              Axis.of(Axis.Role.QUANTITY, name, "standard deviation of"),
              List.of(Layer.line(x, column.apply("sd")))));
    }
    figures.addAll(spreads);
    var layers = new ArrayList<Layer>();
    for (Fate fate : fatesMet()) {
      Look look = SampleFigures.look(fate);
      layers.add(
          Layer.of(
                  Layer.Kind.BAND,
                  x,
                  picked(escapes(fate, "lower"), order),
                  picked(escapes(fate, "upper"), order))
              .with(look.labelled("").with(Look.Weight.FAINT)));
      layers.add(Layer.line(x, picked(escapes(fate, "share"), order)).with(look));
    }
    if (!layers.isEmpty()) {
      figures.add(
          Figure.of(
              "escapes",
              "Escapes, with 95% intervals",
              along,
              Axis.of(Axis.Role.QUANTITY, "", "fraction of the paths"),
              layers));
    }
    return figures;
  }

  private List<Figure> overPlane() {
    var figures = new ArrayList<Figure>();
    for (String column : List.of("sd", "mean")) {
      for (int v = 0; v < drawn(); v++) {
        String name = design.variables.get(v).name();
        figures.add(raster(column + "-" + name, column + " of " + name, moment(column, v)));
      }
    }
    fatesMet()
        .forEach(fate ->
            figures.add(raster(fate.word(), "share " + fate.word(), escapes(fate, "share"))));
    return figures;
  }

  private Figure raster(String name, String label, double[] values) {
    int[] across = rising(0, design.grid.count(0));
    int[] up = rising(1, design.grid.count(1));
    int[] cells =
        Arrays.stream(up)
            .flatMap(j -> Arrays.stream(across).map(i -> j * across.length + i))
            .toArray();
    Layer layer =
        Layer.of(
            Layer.Kind.RASTER,
            picked(design.grid.sweeps().get(0).values(), across),
            picked(design.grid.sweeps().get(1).values(), up),
            picked(values, cells));
    return Figure.of(
        name,
        "The " + label,
        design.grid.axis(0),
        design.grid.axis(1),
        List.of(layer.with(Look.plain().labelled(label))));
  }
}
