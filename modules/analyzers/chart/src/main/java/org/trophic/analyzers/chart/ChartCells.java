package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophic.analyzers.chart.ChunkOutcomes.Outcome;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Warning;
import org.trophic.files.Records;
import org.trophic.numerics.Words;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;

/** The outcome of each cell's orbit. The cells arrive, and are stored, in the order of work. */
final class ChartCells {
  private static final double[] NONE = {};

  // The fields of a cell's record. Only a classified cell has more than the first.
  private static final int EXPONENT = 0;
  private static final int PERIOD = 8;
  private static final int LABEL = 16;
  private static final int RECORD = 20;

  /**
   * What the table and the figure say of a cell. A diverged orbit is not counted as an extinction.
   */
  private record Label(Regime regime, int region, double loss) {}

  private final Model model;
  private final CellOrder plane;
  private final boolean classified;
  private final RegimeLegend legend;
  private final Records records;
  private final List<Label> labels = new ArrayList<>();
  private final Map<Label, Integer> labelNumbers = new HashMap<>();
  private final Map<String, Integer> lossNumbers = new LinkedHashMap<>();
  private final double[] least;
  private int size;
  private int positive;
  private int undecided;
  private int diverged;
  private int heteroclinic;

  ChartCells(Model model, CellOrder plane, boolean classified) {
    this.model = model;
    this.plane = plane;
    this.classified = classified;
    this.legend = new RegimeLegend(model);
    records = new Records(plane.grid().size(), classified ? RECORD : Double.BYTES);
    least = new double[model.states().size()];
  }

  void add(ChunkOutcomes strip) {
    var counts = new int[strip.outcomes().size()];
    for (double outcome : strip.outcomeOf()) {
      counts[(int) outcome]++;
    }
    var labelOf = new int[counts.length];
    Arrays.setAll(labelOf, k -> count(strip.outcomes().get(k), counts[k]));
    for (int k = 0; k < strip.exponents().length; k++, size++) {
      records.putDouble(size, EXPONENT, strip.exponents()[k]);
      if (classified) {
        records.putDouble(size, PERIOD, strip.periods()[k]);
        records.putInt(size, LABEL, labelOf[(int) strip.outcomeOf()[k]]);
      }
    }
    Arrays.setAll(least, i -> Math.min(least[i], strip.least()[i]));
  }

  /** Counts cells with the same outcome, and returns the number of their label. */
  private int count(Outcome outcome, int cells) {
    boolean escaped = outcome.regime() == Regime.DIVERGED;
    positive += outcome.positive() ? cells : 0;
    undecided += outcome.undecided() ? cells : 0;
    heteroclinic += outcome.regime() == Regime.HETEROCLINIC ? cells : 0;
    diverged += escaped ? cells : 0;
    if (!classified) {
      return 0;
    }
    String lost = outcome.lostNames(model);
    double loss = escaped ? Double.NaN : lossNumbers.computeIfAbsent(lost, _ -> lossNumbers.size());
    var label = new Label(outcome.regime(), legend.count(outcome, lost, cells), loss);
    if (labelNumbers.putIfAbsent(label, labels.size()) == null) {
      labels.add(label);
    }
    return labelNumbers.getOrDefault(label, 0);
  }

  private boolean isDone(int cell) {
    return plane.positionOf(cell) < size;
  }

  private double exponent(int cell) {
    return records.getDouble(plane.positionOf(cell), EXPONENT);
  }

  private Label label(int cell) {
    return labels.get(records.getInt(plane.positionOf(cell), LABEL));
  }

  ChartRows rows() {
    return ChartRows.of(plane, size);
  }

  List<Column> columns(ChartRows rows) {
    Column exponents = rows.column(Column.numbers("lambda1", NONE), this::exponent);
    if (!classified) {
      return List.of(exponents);
    }
    return List.of(
        exponents,
        rows.column(
            Column.texts("regime", NONE, Regime.WORDS), cell -> label(cell).regime.ordinal()),
        rows.column(
            model.kind() == ModelKind.MAP
                ? Column.integers("period", NONE)
                : Column.numbers("period", NONE),
            cell -> records.getDouble(plane.positionOf(cell), PERIOD)),
        rows.column(
            Column.texts("extinct", NONE, List.copyOf(lossNumbers.keySet())),
            cell -> label(cell).loss));
  }

  List<Figure> figures() {
    boolean finished = size == plane.grid().size();
    Layer raster =
        plane
            .layer(Layer.Kind.RASTER, this::exponent, this::isDone, finished)
            .with(Look.plain().labelled("lambda1"));
    Figure byExponent = plane.figure("lyapunov", "Largest Lyapunov exponent", raster);
    List<Figure> exponents = Orders.of(model).isEmpty() ? List.of(byExponent) : List.of();
    if (!classified) {
      return exponents;
    }
    Layer named =
        plane.layer(Layer.Kind.REGIONS, cell -> label(cell).region, this::isDone, finished);
    return Stream.concat(
            Stream.of(plane.figure("regime", "Regimes", named.withTexts(legend.names()))),
            exponents.stream())
        .toList();
  }

  List<String> findings() {
    if (size == 0 || (!classified && !Orders.of(model).isEmpty())) {
      return List.of();
    }
    return List.of(
        classified
            ? "The regimes cover these fractions of the plane: " + legend.fractions() + "."
            : positive == 0
                ? "The largest exponent is nowhere clearly positive."
                : "The largest exponent is clearly positive in "
                    + Words.percent((double) positive / size)
                    + " of the plane.");
  }

  List<Warning> warnings() {
    var warnings = new ArrayList<>(Populations.negative(model, least));
    if (heteroclinic > 0) {
      warnings.add(
          Regime.heteroclinicWarning(
              "The orbits of " + heteroclinic + " of " + size + " cells tend"));
    }
    if (diverged > 0) {
      warnings.add(
          new Warning("diverged", "The orbit diverged in " + diverged + " of " + size + " cells."));
    }
    if (undecided > 0 && (classified || Orders.of(model).isEmpty())) {
      warnings.add(
          new Warning(
              "undecided",
              "The orbit had not settled in "
                  + undecided
                  + " of "
                  + size
                  + " cells, as happens next to a bifurcation. Try a longer --transient."));
    }
    return warnings;
  }
}
