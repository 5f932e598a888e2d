package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.analyzers.noise.EnsembleDesign.Measured;
import org.trophic.analyzers.noise.Escapes.Fate;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Table;
import org.trophic.orbits.paths.StepSchedule;

/** The figures of one sample. */
record SampleFigures(Ensemble ensemble, SampleStatistics statistics, Table bands) {
  /** The most variables that get figures. */
  static final int MOST_DRAWN = 12;

  private static final int MOST_IN_CLOUDS = 3;
  private static final int CURVE_POINTS = 200;

  List<Figure> all() {
    var figures = new ArrayList<Figure>();
    int drawn = Math.min(ensemble.design().size(), MOST_DRAWN);
    for (int v = 0; v < drawn && bands.size() > 0; v++) {
      figures.add(bands(v));
    }
    for (int v = 0; v < drawn; v++) {
      histogram(statistics.sample, v, "histogram-", "").ifPresent(figures::add);
    }
    for (int v = 0;
        v < drawn
            && statistics.survivors.isPresent()
            && statistics.escapes.of(Fate.EXTINCT).moments.count() > 0;
        v++) {
      histogram(statistics.survivors.get(), v, "survivors-", " among the survivors")
          .ifPresent(figures::add);
    }
    for (int v = 0; v < Math.min(drawn, MOST_IN_CLOUDS) && statistics.cloud[0].length > 0; v++) {
      for (int w = v + 1; w < Math.min(drawn, MOST_IN_CLOUDS); w++) {
        figures.add(cloud(v, w));
      }
    }
    if (Arrays.stream(Fate.values())
        .anyMatch(fate -> statistics.escapes.of(fate).moments.count() > 0)) {
      figures.add(escapes());
    }
    for (int v = 0; v < drawn; v++) {
      if (statistics.bursts.get(v).count > 0 && statistics.shown[v].length > 0) {
        figures.add(bursts(v));
      }
    }
    return figures;
  }

  private Measured variable(int v) {
    return ensemble.design().variables.get(v);
  }

  /** Returns one variable's cells of a column, in a table with a row for each variable in turn. */
  static double[] cells(Table table, String column, int variable, int variables) {
    double[] all = table.column(column).toArray();
    return IntStream.range(0, all.length / variables)
        .mapToDouble(k -> all[k * variables + variable])
        .toArray();
  }

  /** Returns the bands of 90% and of 50%, the median and the mean. */
  static List<Layer> fan(double[] x, Function<String, double[]> column) {
    Look look = Look.plain();
    return List.of(
        Layer.of(Layer.Kind.BAND, x, column.apply("q05"), column.apply("q95"))
            .with(look.with(Look.Weight.FAINT).labelled("5% to 95%")),
        Layer.of(Layer.Kind.BAND, x, column.apply("q25"), column.apply("q75"))
            .with(look.labelled("25% to 75%")),
        Layer.line(x, column.apply("median")).with(look.labelled("median")),
        Layer.line(x, column.apply("mean"))
            .with(look.coloured(1).with(Look.Dash.DASHED).labelled("mean")));
  }

  private Figure bands(int v) {
    Function<String, double[]> column = name -> cells(bands, name, v, ensemble.design().size());
    String name = variable(v).name();
    return Figure.of(
        "bands-" + name,
        "Quantile bands of " + name,
        Axis.time(),
        variable(v).axis(),
        fan(column.apply("t"), column));
  }

  private Optional<Figure> histogram(Sample sample, int v, String prefix, String among) {
    Distribution.Histogram bars = ensemble.design().histogram(sample, v);
    if (bars.counts().length <= 1) {
      return Optional.empty();
    }
    double area = Arrays.stream(bars.counts()).sum() * (bars.edges()[1] - bars.edges()[0]);
    double[] density = Arrays.stream(bars.counts()).map(count -> count / area).toArray();
    String name = variable(v).name();
    return Optional.of(
        Figure.of(
            prefix + name,
            "Histogram of " + name + among,
            variable(v).axis(),
            Axis.of(Axis.Role.QUANTITY, "", "probability density"),
            List.of(Layer.of(Layer.Kind.BARS, bars.edges(), density))));
  }

  private Figure cloud(int v, int w) {
    String first = variable(v).name();
    String second = variable(w).name();
    return Figure.of(
        "cloud-" + first + "-" + second,
        "Cloud of " + first + " and " + second,
        variable(v).axis(),
        variable(w).axis(),
        List.of(Layer.of(Layer.Kind.DENSITY, statistics.cloud[v], statistics.cloud[w])));
  }

  private Figure escapes() {
    StepSchedule table = ensemble.table();
    double end = table.time((double) table.total());
    var layers = new ArrayList<Layer>();
    for (Fate fate : Fate.values()) {
      Escapes.Times times = statistics.escapes.of(fate);
      int points = (int) Math.min(times.moments.count(), CURVE_POINTS);
      double rise = times.moments.count() / (double) statistics.escapes.paths() / points;
      var x = new double[2 * points + 2];
      var y = new double[x.length];
      for (int k = 0; k < points; k++) {
        x[2 * k + 1] =
            table.dt() * times.distribution.quantile(k / Math.max(1.0, points - 1)).value();
        x[2 * k + 2] = x[2 * k + 1];
        y[2 * k + 2] = (k + 1) * rise;
        y[2 * k + 3] = y[2 * k + 2];
      }
      x[x.length - 1] = end;
      if (points > 0) {
        layers.add(Layer.line(x, y).with(look(fate)));
      }
    }
    return Figure.of(
        "escapes",
        "Escapes over time",
        Axis.time().within(new Range(0, end)),
        Axis.of(Axis.Role.QUANTITY, "", "fraction of the paths"),
        layers);
  }

  static Look look(Fate fate) {
    return Look.plain().labelled(fate.word()).coloured(List.of(Fate.values()).indexOf(fate));
  }

  private Figure bursts(int v) {
    double[] path = statistics.shown[v];
    StepSchedule table = ensemble.table();
    var times = new double[path.length];
    var bursting = new double[path.length];
    for (int k = 0; k < path.length; k++) {
      times[k] = table.time((double) (table.dropped() + (k + 1) * ensemble.burstStride()));
      boolean leadsIn = k + 1 < path.length && statistics.marks[v][k + 1] > 0;
      bursting[k] = statistics.marks[v][k] > 0 || leadsIn ? path[k] : Double.NaN;
    }
    String name = variable(v).name();
    return Figure.of(
        "bursts-" + name,
        "Bursts of " + name + " on one path",
        Axis.time(),
        variable(v).axis(),
        List.of(
            Layer.line(times, path).with(Look.plain().labelled("quiet")),
            Layer.line(times, bursting).with(Look.plain().coloured(1).labelled("burst"))));
  }
}
