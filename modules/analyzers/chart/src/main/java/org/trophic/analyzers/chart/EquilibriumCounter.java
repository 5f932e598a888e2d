package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Window;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.numerics.Vectors;

/**
 * Counts the equilibria in each cell. A search costs far more than an orbit, so on the default grid
 * a cell of a finer lattice is searched only where the coarser cells around it differ.
 */
final class EquilibriumCounter {
  static final String STAGE = "Counting equilibria";
  private static final int CELLS_PER_CHUNK = 16;
  private static final double EFFORT = 0.05;
  private static final int UNKNOWN = -1;

  private final Model model;
  private final CellOrder plane;
  private final Context context;
  private final List<EquilibriumCounts> tallies = new ArrayList<>();
  private final BitSet searched = new BitSet();
  private int[] countsOf = new int[0];
  private Options window = Options.none();
  private int unproven;

  EquilibriumCounter(Model model, CellOrder plane, Context context) {
    this.model = model;
    this.plane = plane;
    this.context = context;
  }

  /**
   * Searches the cells for equilibria, or infers a cell's counts from its neighbours where allowed.
   */
  void take(Window given, boolean infers) {
    if (model.kind() == ModelKind.FLOW && model.dependsOnTime()) {
      throw new InputException(
          "A flow that depends on time has no equilibria to count. Use --show regime.");
    }
    DefaultWindow found = plane.grid().window(given, context);
    window = window.with("window", found.asWindow(model).toString());
    double[] ends =
        found.ranges().stream()
            .flatMapToDouble(r -> Arrays.stream(new double[] {r.from(), r.to()}))
            .toArray();
    countsOf = new int[plane.grid().size()];
    Arrays.fill(countsOf, UNKNOWN);
    for (int spacing = plane.coarsest(); spacing >= 1; spacing /= 2) {
      var open = new ArrayList<Integer>();
      for (int y = 0; y < plane.height(); y += spacing) {
        for (int x = 0; x < plane.width(); x += spacing) {
          int cell = x + plane.width() * y;
          if (countsOf[cell] == UNKNOWN && infers && spacing < plane.coarsest()) {
            countsOf[cell] = agreed(x, y, 2 * spacing);
          }
          if (countsOf[cell] == UNKNOWN) {
            open.add(cell);
          }
        }
      }
      search(open, ends);
    }
  }

  /** Returns the equilibrium counts of the coarser cells near a cell, if they all have the same. */
  private int agreed(int x, int y, int spacing) {
    int common = countsOf[x / spacing * spacing + plane.width() * (y / spacing * spacing)];
    int reach = 3 * spacing / 2;
    for (int j = Math.ceilDiv(Math.max(0, y - reach), spacing) * spacing;
        j <= y + reach && j < plane.height();
        j += spacing) {
      for (int i = Math.ceilDiv(Math.max(0, x - reach), spacing) * spacing;
          i <= x + reach && i < plane.width();
          i += spacing) {
        if (countsOf[i + plane.width() * j] != common) {
          return UNKNOWN;
        }
      }
    }
    return common;
  }

  private void search(List<Integer> cells, double[] ends) {
    double[] input = Vectors.join(ends, cells.stream().mapToDouble(cell -> cell).toArray());
    context.chunks(
        Work.of(STAGE, Math.ceilDiv(cells.size(), CELLS_PER_CHUNK), input),
        (data, index) -> {
          for (int k = 0; k * (EquilibriumCounts.NUMBERS + 1) < data.length; k++) {
            EquilibriumCounts equilibriumCounts =
                EquilibriumCounts.of(data, k * (EquilibriumCounts.NUMBERS + 1));
            if (!tallies.contains(equilibriumCounts)) {
              tallies.add(equilibriumCounts);
            }
            int cell = cells.get(index * CELLS_PER_CHUNK + k);
            countsOf[cell] = tallies.indexOf(equilibriumCounts);
            searched.set(cell);
            unproven += (int) data[k * (EquilibriumCounts.NUMBERS + 1) + EquilibriumCounts.NUMBERS];
          }
          context.preview(() -> Result.of().withFigures(List.of(regions().figure())));
        });
  }

  /** Returns each cell's equilibrium counts, and 1 if its search was not proven complete. */
  double[] chunk(Work work, int index) {
    double[] input = work.input();
    int states = model.states().size();
    List<Range> ranges =
        IntStream.range(0, states)
            .mapToObj(i -> new Range(input[2 * i], input[2 * i + 1]))
            .toList();
    var data = new double[0];
    int first = 2 * states + index * CELLS_PER_CHUNK;
    for (int k = first; k < Math.min(input.length, first + CELLS_PER_CHUNK); k++) {
      Equilibria found =
          EquilibriumSearch.of(plane.grid().modelAt((int) input[k]), ranges)
              .effort(EFFORT)
              .checkpoint(context::checkpoint)
              .run();
      data =
          Vectors.join(
              data,
              Vectors.join(EquilibriumCounts.of(found).numbers(), found.isComplete() ? 0 : 1));
    }
    return data;
  }

  private Regions regions() {
    return new Regions(plane, tallies, countsOf);
  }

  List<Column> columns(ChartRows rows) {
    return List.of(
        rows.column(Column.integers("region", new double[0]), regions()::number),
        counts("equilibria", rows, EquilibriumCounts::total),
        counts("stable", rows, EquilibriumCounts::stable),
        rows.column(
            Column.booleans("inferred", new double[0]), cell -> searched.get(cell) ? 0 : 1));
  }

  private Column counts(String name, ChartRows rows, ToIntFunction<EquilibriumCounts> count) {
    return rows.column(
        Column.integers(name, new double[0]),
        cell ->
            countsOf[cell] == UNKNOWN ? Double.NaN : count.applyAsInt(tallies.get(countsOf[cell])));
  }

  /** Adds the regions: their table, their figure, and a portrait of each. */
  Result addTo(Result chart) {
    Regions regions = regions();
    Result result =
        chart
            .withTables(List.of(regions.table()))
            .withFigures(List.of(regions.figure()))
            .withFindings(regions.findings())
            .withSettings(window);
    result = context.isDraft() ? result : regions.addPortraits(result, window, context);
    return unproven == 0
        ? result
        : result.incomplete(
            new Warning(
                "search-incomplete",
                "In %s of the %s cells searched, it is not proven that every equilibrium was found."
                    .formatted(unproven, searched.cardinality())));
  }
}
