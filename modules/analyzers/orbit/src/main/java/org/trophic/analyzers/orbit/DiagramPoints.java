package org.trophic.analyzers.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.orbits.Fate;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Gathers the points of an orbit diagram into its table and figures. */
final class DiagramPoints {
  private record Sampled(int cell, int rows, boolean repeats, double[][] byState) {}

  private final Model model;
  private final ParameterGrid grid;
  private final int cycleRows;
  private final List<Sampled> gathered = new ArrayList<>();
  private int rows;

  /** Starts gathering. A cycle is repeated until it has a number of rows. */
  DiagramPoints(Model model, ParameterGrid grid, int cycleRows) {
    this.model = model;
    this.grid = grid;
    this.cycleRows = cycleRows;
  }

  void add(Fate fate, int cell) {
    double[][] byState = fate.attractor().samples();
    int longest = 0;
    for (double[] series : byState) {
      longest = Math.max(longest, series.length);
    }
    boolean repeats = longest > 0 && longest == fate.loops() && longest < cycleRows;
    gathered.add(new Sampled(cell, repeats ? cycleRows : longest, repeats, byState));
    rows += gathered.getLast().rows;
  }

  /** Returns the table and a figure for each state, given the limits of each state's axis. */
  Result result(IntFunction<Optional<Range>> limits) {
    var varied = new double[rows];
    var states = new double[model.states().size()][rows];
    int row = 0;
    for (Sampled sampled : gathered) {
      Arrays.fill(varied, row, row + sampled.rows, grid.value(0, sampled.cell));
      for (int i = 0; i < sampled.byState.length; i++) {
        double[] series = sampled.byState[i];
        System.arraycopy(series, 0, states[i], row, series.length);
        for (int k = series.length; k < sampled.rows; k++) {
          states[i][row + k] =
              sampled.repeats && series.length > 0 ? series[k % series.length] : Double.NaN;
        }
      }
      row += sampled.rows;
    }
    var columns =
        new ArrayList<>(List.of(Column.variable(grid.sweeps().getFirst().parameter(), varied)));
    var figures = new ArrayList<Figure>();
    for (int i = 0; i < states.length; i++) {
      Variable state = model.states().get(i);
      columns.add(Column.variable(state.name(), states[i]));
      if (!state.isLag()) {
        figures.add(figure(state, varied, states[i], limits.apply(i)));
      }
    }
    return Result.of(Table.of("orbit", columns)).withFigures(figures);
  }

  private Figure figure(Variable state, double[] varied, double[] values, Optional<Range> limits) {
    Layer.Kind kind = grid.isDense(0) ? Layer.Kind.DENSITY : Layer.Kind.POINTS;
    Axis axis = Axis.state(state);
    return Figure.of(
        "orbit-" + state.name(),
        "Orbit diagram of " + state.name(),
        grid.axis(0),
        limits.map(axis::within).orElse(axis),
        List.of(Layer.of(kind, varied, values).with(Look.plain())));
  }
}
