package org.trophic.analyzers.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.orbits.sweeps.ParameterGrid;
import org.trophic.quantities.Quantities;

/**
 * The orbits from one start at several values of the parameters, in one table and shared figures.
 */
final class VariedTrajectories {
  private static final int MOST_ORBITS = 100;
  private static final int MOST_IN_LEGEND = 12;
  private static final long MOST_NUMBERS = 50_000_000;

  private final Model model;
  private final Trajectory.Settings settings;
  private final Quantities quantities;
  private final Context context;
  private final ParameterGrid grid;

  VariedTrajectories(
      Model model, Trajectory.Settings settings, Quantities quantities, Context context) {
    this.model = model;
    this.settings = settings;
    this.quantities = quantities;
    this.context = context;
    grid =
        new ParameterGrid(model, settings.vary(), settings.vary().size() == 1 ? 5 : 3, MOST_ORBITS);
  }

  Result result() {
    List<RecordedOrbit> orbits = follow(OptionalDouble.empty());
    Options chosen = orbits.getFirst().trace().chosen();
    if (model.kind() == ModelKind.FLOW && settings.run().time().isEmpty()) {
      // Each orbit chose a length of its own, and they are compared over a typical one.
      double[] lengths =
          orbits.stream()
              .flatMap(orbit -> orbit.trace().chosen().get("time").stream())
              .mapToDouble(Double::parseDouble)
              .sorted()
              .toArray();
      double length = lengths[lengths.length / 2];
      orbits = follow(OptionalDouble.of(length));
      chosen = chosen.without("time").with("time", length);
    }
    for (String option : List.copyOf(chosen.names())) {
      List<String> first = orbits.getFirst().trace().chosen().get(option);
      boolean shared =
          orbits.stream().allMatch(orbit -> orbit.trace().chosen().get(option).equals(first));
      chosen = shared ? chosen : chosen.without(option);
    }
    Result result =
        Result.of(table(orbits))
            .withFigures(figures(orbits))
            .withFindings(
                Orders.noCycles(model, settings.vary().stream().map(Sweep::parameter).toList()))
            .withSettings(chosen.overriddenBy(grid.options()));
    for (int cell = 0; cell < orbits.size(); cell++) {
      RecordedOrbit orbit = orbits.get(cell);
      String place = "With " + grid.describe(cell) + ". ";
      UnaryOperator<Warning> placed =
          warning -> new Warning(warning.code(), place + warning.message());
      result = result.withWarnings(orbit.warnings().stream().map(placed).toList());
      if (orbits.size() <= MOST_IN_LEGEND) {
        result = result.withFindings(orbit.ending().map(place::concat).stream().toList());
      }
      result = orbit.trace().stop().map(placed).map(result::cutShort).orElse(result);
    }
    return result;
  }

  private List<RecordedOrbit> follow(OptionalDouble length) {
    var orbits = new ArrayList<RecordedOrbit>();
    long numbers = 0;
    for (int cell = 0; cell < grid.size(); cell++) {
      context.checkpoint();
      context.progress("Following orbits", (double) cell / grid.size());
      orbits.add(RecordedOrbit.of(grid.modelAt(cell), settings, quantities, length, context));
      numbers += (long) orbits.getLast().times().length * orbits.getLast().columns().size();
      if (numbers / (cell + 1) * grid.size() > MOST_NUMBERS) {
        throw new InputException(
            "%s orbits of this length exceed the limit of %s numbers in a table. Use fewer values, or a shorter run."
                .formatted(grid.size(), MOST_NUMBERS));
      }
    }
    return orbits;
  }

  private Table table(List<RecordedOrbit> orbits) {
    List<List<Column>> parts = orbits.stream().map(RecordedOrbit::columns).toList();
    var columns = new ArrayList<Column>();
    for (Column heading : parts.getFirst()) {
      int index = columns.size();
      double[] cells =
          parts.stream()
              .flatMapToDouble(part -> Arrays.stream(part.get(index).toArray()))
              .toArray();
      columns.add(heading.withCells(cells.length, row -> cells[row]));
    }
    int[] cellOf =
        IntStream.range(0, orbits.size())
            .flatMap(cell -> IntStream.range(0, orbits.get(cell).times().length).map(_ -> cell))
            .toArray();
    columns.addAll(grid.columns(cellOf.length, row -> cellOf[row]));
    return Table.of("trajectory", columns);
  }

  /** Lays the orbits' figures over each other, with a colour for each value. */
  private List<Figure> figures(List<RecordedOrbit> orbits) {
    var byName = new LinkedHashMap<String, Figure>();
    for (int cell = 0; cell < orbits.size(); cell++) {
      String label = orbits.size() <= MOST_IN_LEGEND ? grid.describe(cell) : "";
      for (Figure figure : new TrajectoryFigures(orbits.get(cell), quantities).all()) {
        // The figures of all the states together already use colour, and so are left out.
        boolean together =
            figure.name().startsWith(HeatMaps.NAME)
                || (figure.name().equals("series") && figure.y().role() != Axis.Role.STATE);
        if (!together) {
          var layers =
              new ArrayList<>(
                  byName.getOrDefault(figure.name(), figure.withLayers(List.of())).layers());
          for (Layer layer : figure.layers()) {
            boolean joins = layer.look().weight() == Look.Weight.FAINT;
            layers.add(layer.with(layer.look().coloured(cell).labelled(joins ? "" : label)));
          }
          byName.put(figure.name(), figure.withLayers(layers));
        }
      }
    }
    return byName.values().stream()
        .sorted(Comparator.comparing(figure -> figure.name().startsWith("phase")))
        .toList();
  }
}
