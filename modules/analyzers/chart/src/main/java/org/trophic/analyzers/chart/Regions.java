package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.sweeps.ParameterGrid;

/** The parts of a plane that have the same counts of equilibria, numbered from the largest. */
final class Regions {
  private static final int MOST_PORTRAITS = 12;

  /** A region, with its cell that lies farthest from any other region. */
  private record Region(int equilibriumCounts, int cells, int centre) {}

  private final CellOrder plane;
  private final ParameterGrid grid;
  private final List<EquilibriumCounts> tallies;
  private final int[] countsOf;
  private final List<Region> regions;
  private final int[] numberOf;

  /** Takes, for each cell, the index of its equilibrium counts, or a negative number. */
  Regions(CellOrder plane, List<EquilibriumCounts> tallies, int[] countsOf) {
    this.plane = plane;
    this.grid = plane.grid();
    this.tallies = tallies;
    this.countsOf = countsOf;
    int[] depth = depths();
    var sizes = new int[tallies.size()];
    var centres = new int[tallies.size()];
    for (int cell = 0; cell < countsOf.length; cell++) {
      int equilibriumCounts = countsOf[cell];
      if (equilibriumCounts >= 0
          && (sizes[equilibriumCounts]++ == 0 || depth[cell] > depth[centres[equilibriumCounts]])) {
        centres[equilibriumCounts] = cell;
      }
    }
    regions =
        IntStream.range(0, sizes.length)
            .mapToObj(equilibriumCounts ->
                new Region(equilibriumCounts, sizes[equilibriumCounts], centres[equilibriumCounts]))
            .sorted(Comparator.comparingInt(region -> -region.cells))
            .toList();
    numberOf = new int[regions.size()];
    for (int k = 0; k < regions.size(); k++) {
      numberOf[regions.get(k).equilibriumCounts] = k + 1;
    }
  }

  /** Returns each cell's distance, along rows and columns, to another region or to the edge. */
  private int[] depths() {
    var depth = new int[countsOf.length];
    Arrays.fill(depth, Integer.MAX_VALUE);
    for (int direction : new int[] {1, -1}) {
      for (int k = 0; k < depth.length; k++) {
        int cell = direction > 0 ? k : depth.length - 1 - k;
        boolean onEdge = k % plane.width() == 0 || k < plane.width();
        for (int back : new int[] {direction, direction * plane.width()}) {
          boolean joined = !onEdge && countsOf[cell - back] == countsOf[cell];
          depth[cell] = Math.min(depth[cell], joined ? depth[cell - back] + 1 : 0);
        }
      }
    }
    return depth;
  }

  /** Returns the number of a cell's region, or NaN if it is not known. */
  double number(int cell) {
    return countsOf[cell] < 0 ? Double.NaN : numberOf[countsOf[cell]];
  }

  private String name(Region region) {
    return numberOf[region.equilibriumCounts]
        + ": "
        + tallies.get(region.equilibriumCounts).describe();
  }

  Figure figure() {
    Layer cells =
        plane
            .layer(Layer.Kind.REGIONS, cell -> number(cell) - 1, cell -> countsOf[cell] >= 0, true)
            .withTexts(regions.stream().map(this::name).toList());
    Layer numbers =
        Layer.points(centres(0), centres(1))
            .withTexts(
                regions.stream()
                    .map(region -> Integer.toString(numberOf[region.equilibriumCounts]))
                    .toList())
            .with(Look.plain().coloured(Look.INK));
    return plane.figure(
        "equilibria", "Regions by number and stability of equilibria", cells, numbers);
  }

  private double[] centres(int axis) {
    return regions.stream().mapToDouble(region -> grid.value(axis, region.centre)).toArray();
  }

  Table table() {
    List<String> varied = grid.sweeps().stream().map(Sweep::parameter).toList();
    var table =
        Table.builder("regions")
            .integers("region")
            .variables(varied)
            .integers(
                "equilibria",
                "stable",
                "saddle",
                "unstable",
                "non_hyperbolic",
                "interior",
                "stable_interior")
            .numbers("share");
    for (Region region : regions) {
      EquilibriumCounts equilibriumCounts = tallies.get(region.equilibriumCounts);
      table
          .row()
          .set("region", numberOf[region.equilibriumCounts])
          .set("share", (double) region.cells / grid.size());
      table
          .setVariable(varied.get(0), grid.value(0, region.centre))
          .setVariable(varied.get(1), grid.value(1, region.centre));
      table
          .set("equilibria", equilibriumCounts.total())
          .set("stable", equilibriumCounts.stable())
          .set("saddle", equilibriumCounts.saddle());
      table
          .set("unstable", equilibriumCounts.unstable())
          .set("non_hyperbolic", equilibriumCounts.nonHyperbolic());
      table
          .set("interior", equilibriumCounts.interior())
          .set("stable_interior", equilibriumCounts.stableInterior());
    }
    return table.build();
  }

  List<String> findings() {
    var findings = new ArrayList<String>();
    findings.add(
        "By the number and stability of its equilibria, the plane has "
            + Words.count(regions.size(), "region", "regions")
            + ".");
    for (Region region : regions.subList(0, Math.min(regions.size(), MOST_PORTRAITS))) {
      findings.add(
          "Region " + name(region) + ", for example at " + grid.describe(region.centre) + ".");
    }
    return findings;
  }

  Result addPortraits(Result chart, Options window, Context context) {
    var figures = new ArrayList<Figure>();
    try {
      for (Region region : regions.subList(0, Math.min(regions.size(), MOST_PORTRAITS))) {
        int number = numberOf[region.equilibriumCounts];
        String title = "Region " + number + ", at " + grid.describe(region.centre);
        context.run("portrait", grid.modelAt(region.centre), window).figures().stream()
            .limit(1)
            .forEach(
                f -> figures.add(new Figure("portrait-" + number, title, f.axes(), f.layers())));
      }
    } catch (InputException e) {
      return chart
          .withFigures(figures)
          .withWarnings(
              List.of(
                  new Warning(
                      "no-portrait", "A phase portrait could not be drawn. " + e.getMessage())));
    }
    return chart.withFigures(figures);
  }
}
