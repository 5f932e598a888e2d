package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Warning;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Populations;
import org.trophic.dynamics.Regime;
import org.trophic.dynamics.sweeps.Underflow;
import org.trophic.numerics.Words;

/** What the orbit of each cell came to. */
final class Cells {
  /** An exponent counts as positive this many errors above zero. */
  private static final double CLEARLY = 4;

  /** The check is slow, so it is made on the coarse lattices alone. */
  private static final int CHECKED_FOR_UNDERFLOW = 1200;

  private final Model model;
  private final Plane plane;
  private final boolean classified;
  private final Legend legend;
  private final BitSet done = new BitSet();
  private final double[] exponents;
  private final double[] periods;
  private final byte[] regimes;
  private final int[] losses;
  private final short[] regions;
  private final Map<String, Integer> lossNumbers = new LinkedHashMap<>();
  private final double[] least;
  private int size;
  private int positive;
  private int undecided;
  private int diverged;
  private boolean underflowed;

  Cells(Model model, Plane plane, boolean classified) {
    this.model = model;
    this.plane = plane;
    this.classified = classified;
    this.legend = new Legend(model);
    exponents = new double[plane.grid().size()];
    int named = classified ? exponents.length : 0;
    periods = new double[named];
    regimes = new byte[named];
    losses = new int[named];
    regions = new short[named];
    least = new double[model.states().size()];
  }

  void add(Fate fate, int cell) {
    done.set(cell);
    size++;
    exponents[cell] = fate.spectrum().exponents()[0];
    positive += exponents[cell] > CLEARLY * fate.spectrum().errors()[0] + 1e-9 ? 1 : 0;
    boolean decided = classified ? fate.regime() != Regime.UNDECIDED : fate.spectrum().settled();
    diverged += fate.diverged() ? 1 : 0;
    underflowed =
        underflowed
            || (size <= CHECKED_FOR_UNDERFLOW
                && Underflow.spoiled(fate, model, plane.grid(), cell));
    undecided += decided || fate.diverged() ? 0 : 1;
    if (classified) {
      periods[cell] = fate.period();
      regimes[cell] = (byte) fate.regime().ordinal();
      String lost = fate.attractor().lostNames(model);
      losses[cell] =
          fate.diverged() ? -1 : lossNumbers.computeIfAbsent(lost, _ -> lossNumbers.size());
      regions[cell] = (short) legend.count(fate, lost);
      for (int i = 0; i < fate.attractor().min().length; i++) {
        least[i] = Math.min(least[i], fate.attractor().min()[i]);
      }
    }
  }

  /** Returns how many cells are done. */
  int size() {
    return size;
  }

  /** Returns the cells that are done, in rising order. */
  int[] done() {
    return done.stream().toArray();
  }

  List<Column> columns(int[] cells) {
    var columns = new ArrayList<Column>();
    columns.add(Column.numbers("lambda1", picked(exponents, cells)));
    if (classified) {
      columns.add(Column.texts("regime", picked(cells, cell -> regimes[cell]), Regime.WORDS));
      double[] period = picked(periods, cells);
      columns.add(
          model.kind() == ModelKind.MAP
              ? Column.integers("period", period)
              : Column.numbers("period", period));
      double[] lost = picked(cells, cell -> losses[cell] < 0 ? Double.NaN : losses[cell]);
      columns.add(Column.texts("extinct", lost, List.copyOf(lossNumbers.keySet())));
    }
    return columns;
  }

  private static double[] picked(double[] all, int[] cells) {
    return cells.length == all.length ? all : picked(cells, cell -> all[cell]);
  }

  static double[] picked(int[] cells, IntToDoubleFunction value) {
    return Arrays.stream(cells).mapToDouble(value).toArray();
  }

  List<Figure> figures() {
    boolean finished = size == exponents.length;
    Layer raster =
        plane
            .layer(Layer.Kind.RASTER, cell -> exponents[cell], done::get, finished)
            .with(Look.plain().labelled("lambda1"));
    Figure byExponent = plane.figure("lyapunov", "Largest Lyapunov exponent", raster);
    if (!classified) {
      return List.of(byExponent);
    }
    Layer named = plane.layer(Layer.Kind.REGIONS, cell -> regions[cell], done::get, finished);
    return List.of(plane.figure("regime", "Regimes", named.withTexts(legend.names())), byExponent);
  }

  List<String> findings() {
    if (size == 0) {
      return List.of();
    }
    return List.of(
        classified
            ? "Shares of the plane: " + legend.shares() + "."
            : positive == 0
                ? "The largest exponent is nowhere clearly positive."
                : "The largest exponent is clearly positive in "
                    + Words.percent((double) positive / size)
                    + " of the plane.");
  }

  List<Warning> warnings() {
    var warnings = new ArrayList<>(Populations.negative(model, least));
    if (underflowed) {
      warnings.add(Underflow.warning("Some orbits"));
    }
    if (diverged > 0) {
      warnings.add(
          new Warning("diverged", "The orbit diverged in " + diverged + " of " + size + " cells."));
    }
    if (undecided > 0) {
      warnings.add(
          new Warning(
              "undecided",
              "The orbit had not settled in "
                  + undecided
                  + " of "
                  + size
                  + " cells, as happens next to a bifurcation."));
    }
    return warnings;
  }
}
