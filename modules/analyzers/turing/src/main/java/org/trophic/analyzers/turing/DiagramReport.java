package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Words;
import org.trophic.orbits.sweeps.ParameterGrid;

/** The tables and the figure of a diagram in two parameters. */
final class DiagramReport {
  private final Model model;
  private final ParameterGrid grid;
  private final double[] regions;
  private final Map<Crossing.Type, ThresholdCurves> curves;
  private final List<Crossing> meetings;
  private final List<String> names;

  /** Takes the index in {@link Region#ALL} of each node's region, and the Turing-Hopf points. */
  DiagramReport(
      Model model,
      ParameterGrid grid,
      double[] regions,
      Map<Crossing.Type, ThresholdCurves> curves,
      List<Crossing> meetings) {
    this.model = model;
    this.grid = grid;
    this.regions = regions;
    this.curves = curves;
    this.meetings = meetings;
    names = grid.sweeps().stream().map(Sweep::parameter).toList();
  }

  private double value(Crossing crossing, int axis) {
    return crossing.at().parameters()[model.parameterIndex(names.get(axis))];
  }

  private double[] values(List<Crossing> points, int axis) {
    return points.stream().mapToDouble(each -> value(each, axis)).toArray();
  }

  private TableBuilder table(String name) {
    return Table.builder(name)
        .texts("type")
        .variables(names)
        .numbers("wavenumber", "frequency")
        .states(model);
  }

  private TableBuilder add(TableBuilder table, String type, Crossing point) {
    double k = point.type() == Crossing.Type.WAVE ? point.wavenumber() : 0;
    return table
        .row()
        .set("type", type)
        .setVariable(names.getFirst(), value(point, 0))
        .setVariable(names.getLast(), value(point, 1))
        .set("wavenumber", point.wavenumber())
        .setStates(point.at().state())
        .set(
            "frequency",
            type.equals("turing")
                ? 0
                : point.at().dispersion().oscillating(k).map(Complex::im).orElse(Double.NaN));
  }

  Result result() {
    TableBuilder points = table("points");
    TableBuilder lines = table("curves").integers("curve");
    var findings = new ArrayList<String>();
    List<Region> met =
        DoubleStream.of(regions)
            .distinct()
            .sorted()
            .mapToObj(index -> Region.ALL.get((int) index))
            .toList();
    findings.add(
        "The regions of the plane are: "
            + met.stream()
                .map(region ->
                    region.title
                        + " ("
                        + Words.percent(
                            DoubleStream.of(regions)
                                    .filter(index -> index == Region.ALL.indexOf(region))
                                    .count()
                                / (double) regions.length)
                        + ")")
                .collect(Collectors.joining(", "))
            + ".");
    var layers =
        new ArrayList<>(
            List.of(
                Layer.of(
                        Layer.Kind.REGIONS,
                        grid.sweeps().getFirst().values(),
                        grid.sweeps().getLast().values(),
                        DoubleStream.of(regions)
                            .map(index -> met.indexOf(Region.ALL.get((int) index)))
                            .toArray())
                    .withId("regions")
                    .withTexts(met.stream().map(region -> region.title).toList())
                    .withRegionLooks(
                        met.stream()
                            .map(region -> Look.plain().labelled(region.title).withRgb(region.rgb))
                            .toList())));
    int number = 0;
    for (var entry : curves.entrySet()) {
      Crossing.Type type = entry.getKey();
      for (List<Crossing> curve : entry.getValue().curves()) {
        number++;
        for (Crossing point : curve) {
          add(lines, type.word(), point).set("curve", number);
        }
        Look look =
            switch (type) {
              case TURING -> Look.plain();
              case HOPF -> Look.plain().coloured(1).with(Look.Dash.DASHED);
              case WAVE -> Look.plain().coloured(2).with(Look.Dash.DOTTED);
            };
        layers.add(
            Layer.line(values(curve, 0), values(curve, 1))
                .with(look.labelled(type.title + " curve")));
      }
    }
    for (Crossing meeting : meetings) {
      add(points, "turing-hopf", meeting);
      findings.add(
          "The Turing and Hopf curves meet at %s = %s, %s = %s, with the wavenumber %s."
              .formatted(
                  names.getFirst(),
                  Words.number(value(meeting, 0)),
                  names.getLast(),
                  Words.number(value(meeting, 1)),
                  Words.number(meeting.wavenumber())));
    }
    findings.add(
        "Where several equilibria coexist, the diagram is of the one with the most species that is no saddle, and of those the largest.");
    if (!meetings.isEmpty()) {
      layers.add(
          Layer.points(values(meetings, 0), values(meetings, 1))
              .withId("turing-hopf")
              .with(
                  Look.plain()
                      .labelled("Turing-Hopf point")
                      .coloured(Look.INK)
                      .with(Look.Marker.DIAMOND)));
    }
    layers.add(labels(met));
    var columns = new ArrayList<>(grid.columns(regions.length, node -> node));
    columns.add(Column.texts("region", regions, Region.ALL.stream().map(Region::word).toList()));
    return Result.of(points.build(), lines.build(), Table.of("regions", columns))
        .withFindings(findings)
        .withFigures(
            List.of(Figure.of("diagram", "Turing and Hopf curves", axis(0), axis(1), layers)));
  }

  private Axis axis(int axis) {
    return grid.axis(axis)
        .within(new Range(grid.sweeps().get(axis).from(), grid.sweeps().get(axis).to()));
  }

  /** Names each region at the node with the most room around it, if its name fits there. */
  private Layer labels(List<Region> met) {
    int columns = grid.count(0);
    int rows = grid.count(1);
    var places = new ArrayList<Integer>();
    var texts = new ArrayList<String>();
    for (Region region : met) {
      int index = Region.ALL.indexOf(region);
      double width = 0.012 * region.title.length() * columns;
      double height = 0.035 * rows;
      IntToDoubleFunction room =
          node -> {
            double scale = 0.5;
            while (scale < 8
                && fits(
                    node, (int) Math.ceil(width * scale), (int) Math.ceil(height * scale), index)) {
              scale *= 1.1;
            }
            return scale;
          };
      IntStream.range(0, regions.length)
          .filter(node -> regions[node] == index)
          .boxed()
          .collect(Collectors.groupingBy(room::applyAsDouble, TreeMap::new, Collectors.toList()))
          .tailMap(0.9)
          .sequencedValues()
          .reversed()
          .stream()
          .findFirst()
          .ifPresent(best -> {
            places.add(best.get(best.size() / 2));
            texts.add(region.title);
          });
    }
    double[] halves = DoubleStream.generate(() -> 0.5).limit(places.size()).toArray();
    return Layer.of(
            Layer.Kind.TEXT,
            places.stream().mapToDouble(node -> grid.value(0, node)).toArray(),
            places.stream().mapToDouble(node -> grid.value(1, node)).toArray(),
            halves,
            halves)
        .withTexts(texts)
        .withId("names")
        .with(Look.plain().withRgb(0x202020));
  }

  /** Tells whether the corners and the middles of the sides of a box lie in a region. */
  private boolean fits(int node, int across, int up, int region) {
    int columns = grid.count(0);
    return IntStream.range(0, 9)
        .allMatch(k -> {
          int column = node % columns + (k % 3 - 1) * across;
          int row = node / columns + (k / 3 - 1) * up;
          return column >= 0
              && column < columns
              && row >= 0
              && row < grid.count(1)
              && regions[row * columns + column] == region;
        });
  }
}
