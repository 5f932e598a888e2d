package org.trophic.analyzers.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Gathers the regime of each orbit of a diagram into a table, sentences and warnings. */
final class Regimes {
  /** Undecided orbits this many times wider than the others are left off the figures' scale. */
  private static final double OUTLYING = 10;

  private final Model model;
  private final ParameterGrid grid;
  private final TableBuilder table;
  private final String[] minColumns;
  private final String[] maxColumns;
  private final RegimeIntervals stretches;
  private final int[] counts = new int[Regime.values().length];

  /** The least and the greatest value of each state: on decided orbits, and on all. */
  private final double[][] least;

  private final double[][] greatest;
  private int onRepellers;

  Regimes(Model model, ParameterGrid grid) {
    this.model = model;
    this.grid = grid;
    this.stretches = new RegimeIntervals(grid);
    table =
        Table.builder("regimes")
            .variables(List.of(grid.sweeps().getFirst().parameter()))
            .texts("regime");
    (model.kind() == ModelKind.MAP ? table.integers("period") : table.numbers("period"))
        .texts("extinct");
    minColumns = model.states().stream().map(state -> "min_" + state.name()).toArray(String[]::new);
    maxColumns = model.states().stream().map(state -> "max_" + state.name()).toArray(String[]::new);
    least = new double[2][minColumns.length];
    greatest = new double[2][minColumns.length];
    for (int i = 0; i < minColumns.length; i++) {
      table.numbers(minColumns[i], maxColumns[i]);
    }
    table.booleans("unstable");
    for (int kind = 0; kind < 2; kind++) {
      Arrays.fill(least[kind], Double.POSITIVE_INFINITY);
      Arrays.fill(greatest[kind], Double.NEGATIVE_INFINITY);
    }
  }

  void add(Fate fate, int cell) {
    table.row().setVariable(grid.sweeps().getFirst().parameter(), grid.value(0, cell));
    table.set("regime", fate.regime().word()).set("period", fate.period());
    Attractor attractor = fate.attractor();

    for (int i = 0; i < attractor.min().length; i++) {
      table.set(minColumns[i], attractor.min()[i]).set(maxColumns[i], attractor.max()[i]);
      for (int kind = fate.regime() == Regime.UNDECIDED ? 1 : 0; kind < 2; kind++) {
        least[kind][i] = Math.min(least[kind][i], attractor.min()[i]);
        greatest[kind][i] = Math.max(greatest[kind][i], attractor.max()[i]);
      }
    }
    if (!fate.diverged()) {
      table.set("extinct", attractor.lostNames(model));
    }
    if (fate.loops() > 0) {
      table.set("unstable", fate.unstable());
    }
    counts[fate.regime().ordinal()]++;
    onRepellers += fate.unstable() ? 1 : 0;
    stretches.add(fate.describe(model), cell);
  }

  Table table() {
    return table.build();
  }

  List<String> findings() {
    return stretches.sentences();
  }

  /** Returns the limits of a state's axis, if orbits on their way to infinity would spoil it. */
  Optional<Range> limits(int state) {
    double width = greatest[0][state] - least[0][state];
    double size = Math.max(width, Math.max(-least[0][state], greatest[0][state]));
    boolean outliers = greatest[1][state] - least[1][state] > OUTLYING * size;
    double margin = 0.05 * (width > 0 ? width : size);
    return outliers && margin > 0
        ? Optional.of(new Range(least[0][state] - margin, greatest[0][state] + margin))
        : Optional.empty();
  }

  List<Warning> warnings() {
    var warnings = new ArrayList<>(Populations.negative(model, least[1]));
    String ofAll = " of " + Arrays.stream(counts).sum() + " orbits ";
    int diverged = counts[Regime.DIVERGED.ordinal()];
    int undecided = counts[Regime.UNDECIDED.ordinal()];
    if (diverged > 0) {
      warnings.add(new Warning("diverged", diverged + ofAll + "diverged, and are not drawn."));
    }
    if (undecided > 0) {
      warnings.add(
          new Warning(
              "undecided",
              undecided
                  + ofAll
                  + "had not settled, as happens next to a bifurcation. Try a longer --transient."));
    }
    int heteroclinic = counts[Regime.HETEROCLINIC.ordinal()];
    if (heteroclinic > 0) {
      warnings.add(Regime.heteroclinicWarning(heteroclinic + ofAll + "tend"));
    }
    if (onRepellers > 0) {
      warnings.add(
          new Warning(
              "landed-on-repeller",
              onRepellers
                  + ofAll
                  + "ended on an unstable equilibrium or cycle, which only a special initial state"
                  + " or an exact hit can reach. A slightly different initial state leads away"
                  + " from it."));
    }
    return warnings;
  }
}
